// The order in which tclsh lists a hash table, which pages print. Its table starts with 4 buckets and grows
// fourfold at 3 entries a bucket; a new entry goes first in its bucket, and each growth reverses the buckets.

export interface HashEntry {
  name: string;
  /** How often the table had grown when the entry was added. */
  generation: number;
}

export function tableGeneration(generation: number, size: number): number {
  return size >= 12 << (2 * generation) ? generation + 1 : generation;
}

export function hash(name: string): number {
  let result = 0;
  for (let i = 0; i < name.length; i++) {
    const code = name.charCodeAt(i);
    if (code > 0 && code < 0x80) result = (result * 9 + code) | 0;
    else for (const byte of wideBytes(code)) result = (result * 9 + byte) | 0;
  }
  return result;
}

/** UTF-8, with Tcl's two bytes for NUL. */
function wideBytes(code: number): number[] {
  const last = 0x80 | (code & 0x3f);
  return code < 0x800 ? [0xc0 | (code >> 6), last] : [0xe0 | (code >> 12), 0x80 | ((code >> 6) & 0x3f), last];
}

/** `entries` are in the order of their insertion. */
export function inHashOrder(entries: readonly HashEntry[], generation: number): string[] {
  const mask = (4 << (2 * generation)) - 1;
  // Each bucket is a chain of positions in `entries`, counted from 1.
  const [first, last, next] = [mask, mask, entries.length].map((most) => new Array<number>(most + 1).fill(0));
  for (let at = 1; at <= entries.length; at++) {
    const entry = entries[at - 1];
    const bucket = hash(entry.name) & mask;
    if (first[bucket] === 0) first[bucket] = last[bucket] = at;
    else if ((generation - entry.generation) % 2 === 0) {
      next[at] = first[bucket];
      first[bucket] = at;
    } else {
      next[last[bucket]] = at;
      last[bucket] = at;
    }
  }
  const names: string[] = [];
  for (let bucket = 0; bucket <= mask; bucket++)
    for (let at = first[bucket]; at > 0; at = next[at]) names.push(entries[at - 1].name);
  return names;
}

/** The same for a table that kept no history, taken as never having lost an entry. */
export function hashOrder(names: Iterable<string>): string[] {
  const entries: HashEntry[] = [];
  let generation = 0;
  for (const name of names) {
    entries.push({ name, generation });
    generation = tableGeneration(generation, entries.length);
  }
  return inHashOrder(entries, generation);
}
