// How many arguments a documented call takes. The notation is loose, so a call may have several readings.

export interface Arity {
  min: number;
  max: number;
}

interface Reading {
  /** `args` and `options` stand for any number of words, not for one. */
  isPlural: boolean;
  /** `name ...` may be no name at all. */
  mayBeEmpty: boolean;
  /** `[name]` is optional, not grouped. */
  hasOptionalBrackets: boolean;
}

const readings: Reading[] = Array.from({ length: 8 }, (_, bits) => ({
  isPlural: (bits & 1) > 0,
  mayBeEmpty: (bits & 2) > 0,
  hasOptionalBrackets: (bits & 4) > 0,
}));

const plural = /^-?(\w*args|arguments|options?|opts|switches|flags|params|parameters)$/i;
const dots = /\.{2,}|…/;
/** Prose, a choice between phrases, a value, or a result. */
const unreadable = /(^| )(of|the|or|and|\||=>|->|→|-|—|\*\??)( |$)|[$(),;#]|\|.* .*\||[^\s?]\?\|\?/;

/** Words, and the marks that open and close optional parts. Undefined if they do not pair off. */
function tokensOf(text: string, { hasOptionalBrackets }: Reading): string[] | undefined {
  let flat = text.replace(/"[^"]*"|<[^<>]*>/g, 'word');
  for (let depth = 0; depth < 4; depth++) flat = flat.replace(/\{[^{}]*\}/g, 'word');
  const tokens: string[] = [];
  let depth = 0;
  for (const word of flat.split(' ').filter(Boolean)) {
    const [, before, core, after] = /^([?[]*)(.*?)([?\]]*(?:\.{2,}|…)?[?\]]*)$/.exec(word) ?? [];
    const isClosing = core === '' && depth > 0 && !before.includes('[') && !dots.test(after);
    const marks = (part: string, mark: string): string[] =>
      [...(hasOptionalBrackets ? part : part.replace(/[[\]]/g, ''))]
        .filter((one) => /[?[\]]/.test(one))
        .map(() => mark);
    const [opened, closed] = isClosing ? [[], marks(word, ')')] : [marks(before, '('), marks(after, ')')];
    const repeats = dots.test(core + after) ? ['...'] : [];
    depth += opened.length - closed.length;
    if (depth < 0) return undefined;
    tokens.push(...opened, ...(core ? [core] : []), ...repeats, ...closed);
  }
  return depth === 0 ? tokens : undefined;
}

function count(tokens: string[], { isPlural, mayBeEmpty }: Reading): Arity {
  const arity = { min: 0, max: 0 };
  let depth = 0;
  for (const [index, token] of tokens.entries()) {
    if (token === '(' || token === ')') depth += token === '(' ? 1 : -1;
    else if (token === '...' || (isPlural && plural.test(token))) arity.max = Infinity;
    else {
      arity.max++;
      if (depth === 0 && !(mayBeEmpty && tokens[index + 1] === '...')) arity.min++;
    }
  }
  return arity;
}

/** The most literal reading first. None if the text is not in a notation that can be counted. */
export function aritiesOf(text: string): Arity[] {
  if (unreadable.test(text)) return [];
  const all = readings.map((reading) => ({ reading, tokens: tokensOf(text, reading) }));
  return all.flatMap(({ reading, tokens }) => (tokens ? [count(tokens, reading)] : []));
}
