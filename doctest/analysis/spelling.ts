// Whether one name is another with a slip of the fingers in it.

/**
 * A `sure` slip is one that nobody makes on purpose. A `possible` one is also how people make up related names. A
 * `faint` one is in a name of a letter or two, where it tells only together with other evidence.
 */
export type Slip = 'sure' | 'possible' | 'faint';

export interface NearMiss {
  meant: string[];
  slip: Slip;
}

/** A slip may be copied a few times. A name that is used more often is meant. */
export const MOST_REPEATS = 3;

const MOST_SUGGESTIONS = 3;
/** Among shorter names, too many are one letter apart. */
const SHORTEST = { dropped: 4, changed: 5, possible: 3 };

const KEYBOARD = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'];

function areNeighbours(a: string, b: string): boolean {
  return KEYBOARD.some((row) => row.includes(a + b) || row.includes(b + a));
}

function commonStart(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return at;
}

/** What it takes to type `typed` for `known`, if that is one edit. */
export function slipBetween(typed: string, known: string): Slip | undefined {
  if (typed === known || !typed || !known || Math.abs(typed.length - known.length) > 1) return undefined;
  const at = commonStart(typed, known);
  const [ours, theirs] = [typed.slice(at), known.slice(at)];
  const isSwap = ours[0] === theirs[1] && ours[1] === theirs[0] && ours.slice(2) === theirs.slice(2);
  const [isAdded, isDropped] = [ours.slice(1) === theirs, ours === theirs.slice(1)];
  if (!isSwap && !isAdded && !isDropped && ours.slice(1) !== theirs.slice(1)) return undefined;
  // `md4` is no slip for `md5`, nor `x2` for `x`.
  const edited = isAdded ? ours[0] : isDropped ? theirs[0] : ours[0] + theirs[0];
  if (/^\d+$/.test(edited)) return undefined;
  if (isSwap || (isAdded && typed[at - 1] === ours[0])) return typed.length > 2 ? 'sure' : 'possible';
  if (Math.max(typed.length, known.length) < SHORTEST.possible) {
    return isAdded || isDropped || areNeighbours(ours[0], theirs[0]) ? 'faint' : undefined;
  }
  // `dputs`, `Error`, `names` and `lineB` are names in their own right.
  const isFirst = at === 0 || (at === 1 && isDropped && known[0] === edited) || !/[a-z]/i.test(typed[at - 1]);
  const isSuffix = at >= Math.max(typed.length, known.length) - 1 && (!isDropped || /[sA-Z]/.test(edited));
  const isLong = typed.length >= (isDropped ? SHORTEST.dropped : SHORTEST.changed);
  return isLong && !isFirst && !isSuffix ? 'sure' : 'possible';
}

/** The nearest of `candidates`. */
export function nearMiss(typed: string, candidates: Iterable<string>, takesFaint = false): NearMiss | undefined {
  const found = { sure: new Set<string>(), possible: new Set<string>(), faint: new Set<string>() };
  for (const known of candidates) {
    const slip = slipBetween(typed, known);
    if (slip) found[slip].add(known);
  }
  const slip = found.sure.size > 0 ? 'sure' : found.possible.size > 0 || !takesFaint ? 'possible' : 'faint';
  return found[slip].size > 0 ? { meant: [...found[slip]].slice(0, MOST_SUGGESTIONS), slip } : undefined;
}
