// Reads the format string of `scan`.
import type { Dialect } from '../../../values/dialect.js';
import { Memo } from '../../../values/memo.js';
import { PerDialect } from '../../../values/per-dialect.js';
import { type CodeTest, isUnicodeSpace } from '../../../values/unicode.js';
import { MAX_VALUE_SIZE } from '../bulk.js';
import { formatError, mixedSpecifiers, positionOutOfRange } from '../format-errors.js';

export interface Conversion {
  type: string;
  /** Which result it gives, or undefined under `*`. */
  slot: number | undefined;
  /** The most characters to read. */
  width: number;
  /** The size of an integer, which is Infinity for `ll`. */
  bits: number;
  /** What `%s` and `%[` read. */
  accepts: CodeTest;
}

/** A string is one character to match, or stands for any amount of white space if it is a space. */
export type Step = Conversion | string;

export interface Pattern {
  steps: Step[];
  /** The slots in use. `%n$` may leave gaps below `size`. */
  slots: Set<number>;
  size: number;
  positional: boolean;
}

const TYPES = 'cdioxXbueEfgGns[';

const syntaxes = new PerDialect(({ scanSizes }) => {
  const sizes = Object.keys(scanSizes).join('|');
  return new RegExp(String.raw`%%|%(?:(\*)|(\d+)\$)?(\d*)(${sizes})(\[(?=(\^?\]?))\6[^\]]*\]|.?)|.`, 'gs');
});

function isNotSpace(code: number): boolean {
  return !isUnicodeSpace(code);
}

/** `members` is what stands between the brackets. A `-` at either end is itself, and a range may run backwards. */
function characterSet(members: string, { hasWideCharacters }: Dialect): CodeTest {
  const negated = members[0] === '^';
  const range = hasWideCharacters ? /(.)(?:-(.))?/gsu : /(.)(?:-(.))?/gs;
  const ranges = Array.from(members.slice(negated ? 1 : 0).matchAll(range), ([, first, last = first]) =>
    [first, last].map((char) => char.codePointAt(0) as number).sort((a, b) => a - b),
  );
  return (code) => ranges.some(([first, last]) => code >= first && code <= last) !== negated;
}

function check(width: string, size: string, specifier: string): void {
  const type = specifier[0] ?? '\0';
  if (!TYPES.includes(type)) throw formatError(`bad scan conversion character "${type}"`, 'BADTYPE');
  if (type === 'c' && width !== '') throw formatError('field width may not be specified in %c conversion', 'BADWIDTH');
  if ('cns['.includes(type) && size !== '' && size !== 'h') {
    throw formatError(`field size modifier may not be specified in %${type} conversion`, 'BADSIZE');
  }
  if (type === 'u' && size === 'll') throw formatError('unsigned bignum scans are invalid', 'BADUNSIGNED');
  if (specifier === '[') throw formatError('unmatched [ in format string', 'BRACKET');
}

function parsePattern(text: string, variables: number, dialect: Dialect): Pattern {
  const pattern: Pattern = { steps: [], slots: new Set(), size: 0, positional: false };
  for (const [whole, suppressed, position, width, size, specifier] of text.matchAll(syntaxes.current)) {
    if (specifier === undefined) {
      pattern.steps.push(isUnicodeSpace(whole.charCodeAt(0)) ? ' ' : whole[0]);
      continue;
    }
    const slot = suppressed === undefined ? claimSlot(pattern, position, variables || MAX_VALUE_SIZE) : undefined;
    check(width, size, specifier);
    const accepts = specifier[0] === '[' ? characterSet(specifier.slice(1, -1), dialect) : isNotSpace;
    pattern.steps.push({
      type: specifier[0],
      slot,
      width: Number(width) || Infinity,
      bits: dialect.scanSizes[size],
      accepts,
    });
  }
  if (pattern.slots.size < variables)
    throw formatError('variable is not assigned by any conversion specifiers', 'UNASSIGNED');
  return pattern;
}

function claimSlot(pattern: Pattern, position: string | undefined, limit: number): number {
  if (pattern.slots.size > 0 && pattern.positional !== (position !== undefined)) throw mixedSpecifiers();
  pattern.positional = position !== undefined;
  const slot = position === undefined ? pattern.slots.size : Number(position) - 1;
  if (slot < 0 || slot >= limit) {
    throw pattern.positional
      ? positionOutOfRange()
      : formatError('different numbers of variable names and field specifiers', 'FIELDVARMISMATCH');
  }
  if (pattern.slots.has(slot)) {
    throw formatError('variable is assigned by multiple "%n$" conversion specifiers', 'POLYASSIGNED');
  }
  pattern.slots.add(slot);
  pattern.size = Math.max(pattern.size, slot + 1);
  return slot;
}

/** By the number of variables, which decides what faults a pattern has. */
const memos = new PerDialect((dialect) => ({ dialect, patterns: [] as Memo<Pattern>[] }));

export function toPattern(text: string, variables: number): Pattern {
  const { dialect, patterns } = memos.current;
  patterns[variables] ??= new Memo((source) => parsePattern(source, variables, dialect));
  return patterns[variables].get(text);
}
