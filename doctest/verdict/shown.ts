// Results that a page implies, held against the real ones. One that is the real result is a claim. One that is not is
// false if it is plainly a value and nothing makes it doubtful; else it is unread, or only a remark.
import { hasWord, topCalls } from '../../interp/internal.js';
import { readCode } from '../example/code.js';
import type { Shown } from '../example/shown/shown.js';
import type { Step } from '../example/steps.js';
import { isProse } from '../example/wording.js';
import type { CheckedClaim, Unread, UnreadReason } from '../result.js';
import { checkClaim, type Leniency, lineCount, type Observed, subjectsOf, unquote } from './compare.js';
import { isNumeric, isPermutation, resemblance } from './likeness.js';
import { withoutIndents } from './match.js';

/** An implied result beside the real one. */
export interface Compared {
  shown: Shown;
  checked: CheckedClaim;
  step: Step;
  /** The step needs nothing from outside it, so its result cannot depend on what the page leaves to the reader. */
  isSelfContained: boolean;
}

/** Texts at least so alike are two versions of one value. Blocks of code are alike by nature, and need more. */
const ALIKE = { comment: 0.6, lines: 0.6, sentence: 0.6, block: 0.8 };
/** An announced block that is less like the result than this is about something else, such as a file. */
const RELATED = 0.3;
const LONGEST_REMARK_OF_A_VALUE = 3;
const remark = /^(?:[.,;:]?$|[,;:]\s|\s+(?:[-–—(]|i\.e\.|e\.g\.))/;
const truths: Record<string, string> = { true: '1', yes: '1', false: '0', no: '0' };

/** Prose gives bytes as Tcl's backslash escapes. */
function withEscapesRead(text: string): string | undefined {
  return text.includes('\\') ? topCalls(readCode(`list "${text}"`))[0]?.words[1]?.text : undefined;
}

/** Hexadecimal shows the bits of a number, also of a negative one. */
function isSameBits(hex: string, decimal: string): boolean {
  if (!/^0x[\da-f]+$/i.test(hex) || !/^-?\d+$/.test(decimal)) return false;
  return BigInt(hex) === BigInt(decimal) || BigInt.asIntN(4 * (hex.length - 2), BigInt(hex)) === BigInt(decimal);
}

/** Allowances for a result that the author did not write to be tested. */
function isAsGoodAs({ expected, source }: Shown, actual: string): boolean {
  const text = actual.trim();
  if (text === '') return false;
  if (withEscapesRead(expected) === actual || truths[expected.toLowerCase()] === text) return true;
  if (isSameBits(expected, text)) return true;
  if (source === 'comment' && expected.startsWith(text) && remark.test(expected.slice(text.length))) return true;
  // A sentence is filled, and JSON or a nested list may be laid out for reading.
  const squeezed = (one: string): string =>
    one
      .trim()
      .replace(/\s+/g, ' ')
      .replace(/ ?([[\]{}]|(?<="):|,(?= ?["{[\d])) ?/g, '$1');
  return source !== 'lines' && [expected, unquote(expected)].some((one) => one && squeezed(one) === squeezed(text));
}

/** Comments that go on after the value are about something else. */
function cutToLines(shown: Shown, count: number): Shown {
  if (shown.source !== 'comment' || shown.lines.length <= count) return shown;
  return { ...shown, lines: shown.lines.slice(0, count), expected: shown.expected.split('\n', count).join('\n') };
}

/** `others` are further texts that it may stand for. Of those that it is not, the most like it is reported. */
export function checkShown(whole: Shown, seen: Observed, leniency: Leniency, others: string[] = []): CheckedClaim {
  const lenient = { ...leniency, strict: false, digits: true };
  if (whole.kind === 'error') return { ...checkClaim(whole, seen, lenient), isImplied: true };
  const totals = others.map((actual) => ({ actual, from: 'output' as const }));
  // A block of output is that of the whole example sooner than that of its last command.
  const isOfAll = whole.source === 'block' && seen.output !== '' && !seen.trouble;
  const subjects = isOfAll ? [...totals, ...subjectsOf(whole, seen)] : [...subjectsOf(whole, seen), ...totals];
  const pairs = subjects.map((subject) => {
    const shown = cutToLines(whole, lineCount(subject.actual));
    const alone = { ...seen, result: subject.actual, output: '', backlog: '', trouble: undefined };
    // Dots alone stand for code that is left out.
    const isSaid = /[^\s.…]/.test(shown.expected) && (subject.actual !== '' || shown.isAnnounced);
    const own = checkClaim({ ...shown, kind: 'arrow' }, alone, lenient);
    const ok = !!isSaid && (own.ok || isAsGoodAs(shown, subject.actual));
    const actual = own.ok ? own.actual : subject.actual;
    return { ...own, actual, from: subject.from, ok, note: undefined, isImplied: true };
  });
  const likeness = ({ expected, actual }: CheckedClaim): number => (actual === '' ? -1 : resemblance(expected, actual));
  return pairs.find(({ ok }) => ok) ?? pairs.reduce((best, one) => (likeness(one) > likeness(best) + 0.2 ? one : best));
}

function wordCount(text: string): number {
  return text.trim().split(/\s+/).length;
}

/** Whether a differing text can only be meant as the value. `isHabit` says that others like it in the block are. */
function isPlainValue({ shown, checked: { expected, actual, from }, step }: Compared, isHabit: boolean): boolean {
  const inner = unquote(expected);
  const value = (inner ?? expected).replace(/\s+\(.*\)$/, '');
  if (isNumeric(actual) && (isNumeric(value) || (shown.variable && /^-?\d\S*$/.test(value)))) return true;
  if (value.toLowerCase() in truths && /^([01]|true|false)$/.test(actual.trim())) return true;
  const likeness = Math.max(resemblance(expected, actual), resemblance(value, actual));
  if (shown.source === 'block') {
    if (!shown.isAnnounced) return likeness >= ALIKE.block && lineCount(expected) === lineCount(actual);
    const isExcerpt =
      lineCount(expected) < lineCount(actual) && withoutIndents(actual).includes(withoutIndents(expected));
    return !isExcerpt && (from === 'output' || likeness >= RELATED || lineCount(expected) === 1);
  }
  if (shown.source === 'sentence') return true;
  // "Print Hello" ends in the value, and is a remark.
  const isAbout =
    wordCount(value) > wordCount(actual) && hasWord(value, actual.trim()) && !value.startsWith(actual.trim());
  const isSameLength =
    Math.abs(wordCount(value) - wordCount(actual)) <= Number(!isProse(value) && wordCount(actual) > 1);
  const isTiny = value.length <= 2 && actual.trim().length <= 2 && /^\w+$/.test(value);
  if (isAbout) return false;
  if (isTiny || (likeness >= ALIKE[shown.source] && isSameLength)) return true;
  // A comment may give only the part of the result that the command is about.
  const isPart = value !== '' && (hasWord(actual, value) || (!shown.variable && hasWord(step.code, value)));
  if (shown.source === 'lines') return isHabit;
  if (inner !== undefined) return !isPart || shown.variable !== undefined;
  return !isPart && !isProse(value) && !!shown.isAnnounced && wordCount(value) === wordCount(actual);
}

/** Whether a reader would take it for a result at all. */
function mayBeValue({ shown, checked: { expected, actual, from } }: Compared): boolean {
  if (shown.isAnnounced || shown.source === 'lines') return shown.kind !== 'error';
  if (shown.source === 'block') return actual !== '' && resemblance(expected, actual) >= ALIKE.comment;
  if (actual === '' || !/\w/.test(expected) || isProse(expected)) return false;
  const isShort = wordCount(expected) <= LONGEST_REMARK_OF_A_VALUE && !/^[A-Z][a-z]/.test(expected);
  return /^["'{\d-]/.test(expected) || hasWord(expected, actual.trim()) || (from === 'output' && isShort);
}

/** `;# 1`, `;# 2` and so on number the lines for the text below. */
function areCallouts(all: Compared[]): boolean {
  const numbers = all.filter(({ shown }) => shown.source === 'comment' && /^\d+$/.test(shown.expected));
  const isCounting = numbers.length > 1 && numbers.every(({ shown }, index) => Number(shown.expected) === index + 1);
  return isCounting && numbers.filter(({ checked }) => checked.ok).length * 2 < numbers.length;
}

export function unreadOf({ expected, actual, ok, start, end }: CheckedClaim, reason: UnreadReason): Unread {
  return { reason, expected, actual, agrees: ok || undefined, start, end };
}

function doubtOf({ shown, checked, isSelfContained }: Compared, hasPremise: boolean): UnreadReason | undefined {
  const isAfter = shown.source === 'sentence' || shown.source === 'block';
  if (shown.doubt || (isAfter && hasPremise && !isSelfContained)) return shown.doubt ?? 'conditional';
  if (checked.ok || shown.kind === 'error') return undefined;
  // With nothing to show for it, the page must mean a later call, or a state that it only describes.
  const isEmpty = checked.actual === '' && !isSelfContained;
  const isReordered = /\s/.test(checked.actual) && !isSelfContained && isPermutation(checked.expected, checked.actual);
  return isEmpty || isReordered ? 'unclear' : undefined;
}

/** Sorts the implied results of one run into claims, true or false, and what is not read. */
export function weighShown(all: Compared[], hasPremise = false): { claims: CheckedClaim[]; unread: Unread[] } {
  const [claims, unread]: [CheckedClaim[], Unread[]] = [[], []];
  const isCallout = areCallouts(all);
  const holds = all.filter(({ checked }) => checked.ok);
  for (const one of all) {
    const { shown, checked } = one;
    // One comment may be read both as the result and as the value of a variable.
    const rivals = all.filter((other) => other !== one && other.step === one.step && other.checked.end === checked.end);
    if (rivals.some((other) => (other.checked.ok !== checked.ok ? other.checked.ok : other.shown.variable))) continue;
    if (isCallout && shown.source === 'comment' && /^\d+$/.test(shown.expected)) continue;
    const doubt = doubtOf(one, hasPremise);
    const isHabit = holds.some((other) => other.shown.source === shown.source);
    if (!doubt && (checked.ok || shown.kind === 'error' || isPlainValue(one, isHabit))) claims.push(checked);
    else if (checked.ok || mayBeValue(one)) unread.push(unreadOf(checked, doubt ?? 'unclear'));
  }
  return { claims, unread };
}
