import { CharSet, codeOf, namedClass } from './charset.js';
import { RegexError } from './error.js';
import { readEscape } from './escape.js';
import type { Reader } from './reader.js';

/** POSIX's names for characters, in runs of consecutive codes; `/` separates the names of one character. */
const nameRuns: Record<number, string> = {
  0: `NUL SOH STX ETX EOT ENQ ACK BEL/alert BS/backspace HT/tab LF/newline VT/vertical-tab FF/form-feed
    CR/carriage-return SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC IS4/FS IS3/GS IS2/RS IS1/US space
    exclamation-mark quotation-mark number-sign dollar-sign percent-sign ampersand apostrophe left-parenthesis
    right-parenthesis asterisk plus-sign comma hyphen/hyphen-minus period/full-stop slash/solidus zero one two three
    four five six seven eight nine colon semicolon less-than-sign equals-sign greater-than-sign question-mark
    commercial-at`,
  91: `left-square-bracket backslash/reverse-solidus right-square-bracket circumflex/circumflex-accent
    underscore/low-line grave-accent`,
  123: 'left-brace/left-curly-bracket vertical-line right-brace/right-curly-bracket tilde DEL',
};

function collatingElement(reader: Reader, name: string): number {
  if (name.length === 1) return name.charCodeAt(0);
  reader.note('LOCALE');
  for (const [first, run] of Object.entries(nameRuns)) {
    const index = run.split(/\s+/).findIndex((names) => names.split('/').includes(name));
    if (index >= 0) return Number(first) + index;
  }
  throw new RegexError('ECOLLATE');
}

/** Reads the rest of `[.name.]`, `[=name=]` or `[:name:]`. */
function readName(reader: Reader, mark: string): string {
  const end = reader.source.indexOf(`${mark}]`, reader.at);
  if (end < 0) throw new RegexError('EBRACK');
  const name = reader.source.slice(reader.at, end);
  reader.at = end + 2;
  return name;
}

/** Reads one member. A character that may bound a range is returned; anything else is added to the set. */
function readMember(reader: Reader, set: CharSet, groups: number): number | undefined {
  if (reader.done) throw new RegexError('EBRACK');
  if (reader.take('[.')) return collatingElement(reader, readName(reader, '.'));
  if (reader.take('[=')) {
    reader.note('LOCALE');
    set.add(collatingElement(reader, readName(reader, '=')));
  } else if (reader.take('[:')) {
    reader.note('LOCALE');
    const members = namedClass(readName(reader, ':'), reader.has('nocase'));
    if (!members) throw new RegexError('ECTYPE');
    set.addClass(members);
  } else if (reader.take('\\')) {
    reader.note('BBS');
    if (reader.flavor !== 'advanced') return 92;
    reader.note('NONPOSIX');
    const escaped = readEscape(reader, groups);
    if (escaped.kind === 'char') return escaped.code;
    if (escaped.kind !== 'class' || escaped.negated) throw new RegexError('EESCAPE');
    set.addClass(escaped.members);
  } else {
    return codeOf(reader.next());
  }
  return undefined;
}

/** Reads a bracket expression, from after its `[`. */
export function readBracket(reader: Reader, groups: number): CharSet {
  const set = new CharSet(reader.has('nocase'));
  if (reader.take('^')) set.negate(reader.has('lineStop'));
  const start = reader.at;
  const seesRange = (): boolean => reader.sees('-') && !reader.sees('-]');
  do {
    if (reader.at > start && seesRange()) throw new RegexError('ERANGE');
    const first = readMember(reader, set, groups);
    if (first === undefined) continue;
    let last: number | undefined = first;
    if (seesRange()) {
      reader.at++;
      last = reader.sees('[:') || reader.sees('[=') ? undefined : readMember(reader, set, groups);
    }
    if (last === undefined || last < first) throw new RegexError(reader.done ? 'EBRACK' : 'ERANGE');
    if (last > first) reader.note('UNPORT');
    set.add(first, last);
  } while (!reader.take(']'));
  return set;
}
