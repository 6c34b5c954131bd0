// What the words after an arrow, or in a comment, claim.
import type { Line, Range } from './text.js';

export type ClaimKind = 'arrow' | 'transcript' | 'prints' | 'returns' | 'error';

/** What a page says that a command does. */
export interface Claim {
  kind: ClaimKind;
  expected: string;
  /** Where each line of `expected` is. Never empty. */
  lines: Range[];
  /** Set where the wording has the text between delimiters, as in `prints "a"`; or has none, as in `Empty return`. */
  form?: 'quoted' | 'implied';
  /** All the words after an arrow, when `expected` is only a part: a result may happen to start with "error". */
  literal?: string;
  /** All the words after the verb, when `expected` is what is between their quotes: those may be part of the value. */
  withQuotes?: string;
  /** The words before the value, such as `Result: `, which the command may print too. */
  label?: string;
  /** Its arrow has nothing beside it. */
  isBelowArrow?: boolean;
  /** As in `gives 3`, which authors also say of what `puts` prints. */
  mayBeOutput?: boolean;
  /** It is about this variable, not about the command's result. */
  variable?: string;
  /** What goes before a further line of `expected`, after its indent: `# `, or an arrow. */
  lead: string;
  /** All of it, with its arrow or comment mark. */
  whole: Range;
}

export type Wording = Omit<Claim, 'lead' | 'whole'>;

/** A verb, and what may stand between it and the value. `weak` verbs count only before what is plainly a value. */
function verbs(strong: string, weak: string): RegExp {
  const value = `(?=["'{\\d-])`;
  const gap = String.raw`\s*:\s*|\s+the (?:string|list|value|number|text|line) ${value}|\s+|$`;
  return new RegExp(`^(?:(?:this|it|which) )?(?:${strong}|(?:${weak})(?= +${value}))(?:${gap})`, 'i');
}

const printsVerb = verbs(
  '(?:prints|outputs|(?:will|should) (?:print|output))(?: out)?|(?:expected )?output(?= ?:)',
  'displays',
);
const returnsVerb = verbs('returns|(?:will|should) return', 'evaluates to');
const resultVerb = verbs('(?:expected )?result(?= ?:)', 'yields|gives|(?:the )?result is');
const andReturns = /^["'](?:,|,? and)(?: then)? (?=returns )/;
const raisesError =
  /^(?:(?:raises|throws|causes|generates)(?: an)? error\b(?!\s*[:"]|.*\b(?:if|when|unless)\b)|error!)/i;
const errorVerb = /^(?:(?:raises|throws)(?: an)? )?error(\s*:\s*|\s+(?=["'])|$)/i;
const variableValue = /^(?:the )?value of \$?([\w:]+(?:\(\w+\))?) is(?: now)?:?\s+(?=["{\d-])/i;
const emptyResult = /^\(?(?:empty (?:return|result)|returns (?:nothing|(?:an |the )?empty(?: string| list)?))\)?\.?$/i;
const emptyOutput = /^\(?(?:no output|prints nothing)\)?\.?$/i;
const emptyValue = /^(?:[(<](?:an |the )?(?:empty(?: string| list)?|nothing)[)>]|(?:an |the )?empty (?:string|list))$/i;

const quotedText = /(["'])(.*?)\1(?=$|[\s,.;)])/y;
const conjunction = /\s*(?:,\s*)?(?:and\s+)?(?:then\s+)?(?=["'])/y;
const LONGEST_PROSE = 200;
const proseWords =
  /\b(?:the|an|a [a-z]{3,}|of|if|or|and|then|just|when|which|that|its?|all|each|every|to|in|on|as|is|from|for|with|some\w*|[a-z]{4,}ly)\b(?!\S*[=:])/i;

/** Whether unquoted words describe a value, as in `# Prints the whole string`, instead of giving it. */
export function isProse(text: string): boolean {
  // A short word alone, such as `on`, is a value.
  return (
    (text.includes(' ') || text.length > 5) &&
    proseWords.test(
      text
        .slice(0, LONGEST_PROSE)
        .replace(/\s+\(.*\)$/, '')
        .replace(/\{.*\}|\S*[\d/_=]\S*/g, ''),
    )
  );
}

/** Whether it is output or a result, and can be nothing but a value: all in quotes or braces, or without letters. */
export function isPlainValue({ kind, variable, expected, withQuotes }: Wording): boolean {
  const isOfCommand = (kind === 'prints' || kind === 'returns') && !variable;
  return isOfCommand && /^(["'].*["']\.?|\{.*\}|[^a-z]+)$/is.test(withQuotes ?? expected);
}

export function verbatim(kind: ClaimKind, lines: Line[]): Wording {
  const ranges = lines.map(({ start, end }) => ({ start, end }));
  return { kind, expected: lines.map((line) => line.text).join('\n'), lines: ranges };
}

function implied(kind: ClaimKind, line: Line): Wording {
  return { ...verbatim(kind, [line]), expected: '', form: 'implied' };
}

/** `"a"`, or for output `"a" and "b"`. What follows is prose. */
function quoted(kind: ClaimKind, line: Line, from: number): Wording | undefined {
  const texts: string[] = [];
  const lines: Range[] = [];
  quotedText.lastIndex = from;
  for (let found = quotedText.exec(line.text); found; found = quotedText.exec(line.text)) {
    const start = line.start + found.index + 1;
    texts.push(found[2]);
    lines.push({ start, end: start + found[2].length });
    conjunction.lastIndex = quotedText.lastIndex;
    if (kind !== 'prints' || !conjunction.test(line.text)) break;
    quotedText.lastIndex = conjunction.lastIndex;
  }
  return lines.length > 0 ? { kind, expected: texts.join('\n'), lines, form: 'quoted' } : undefined;
}

function afterVerb(kind: ClaimKind, verb: RegExpExecArray, [line, ...more]: Line[]): Wording | undefined {
  const from = verb[0].length;
  const hasColon = verb[0].includes(':');
  const rest = { ...line, start: line.start + from, text: line.text.slice(from) };
  // After a colon, quotes may be part of the output.
  const isDelimited = more.length === 0 && (!hasColon || /^"[^"]*"$/.test(rest.text));
  const inQuotes = isDelimited && !/" or /.test(rest.text) ? quoted(kind, line, from) : undefined;
  if (inQuotes) return { ...inQuotes, withQuotes: rest.text };
  if (rest.text === '')
    return more.length > 0 ? verbatim(kind, more) : kind === 'error' ? implied(kind, line) : undefined;
  const isExact = kind === 'error' || (kind === 'prints' && hasColon);
  return isExact || !isProse(rest.text) ? { ...verbatim(kind, [rest, ...more]), label: verb[0] } : undefined;
}

function stated(lines: Line[]): Wording | undefined {
  const { text } = lines[0];
  if (emptyResult.test(text)) return implied('returns', lines[0]);
  if (raisesError.test(text)) return implied('error', lines[0]);
  if (emptyOutput.test(text)) return implied('prints', lines[0]);
  const result = resultVerb.exec(text);
  const vague = result && afterVerb('returns', result, lines);
  if (vague) return { ...vague, mayBeOutput: true };
  for (const [kind, pattern] of [
    ['prints', printsVerb],
    ['returns', returnsVerb],
    ['error', errorVerb],
  ] as const) {
    const verb = pattern.exec(text);
    if (verb) return afterVerb(kind, verb, lines);
  }
  return undefined;
}

export function arrowWording(lines: Line[]): Wording {
  const value = verbatim('arrow', lines);
  const other = emptyValue.test(value.expected) ? implied('arrow', lines[0]) : stated(lines);
  return other ? { ...other, literal: value.expected } : value;
}

/** `lines` are without their comment marks. Most comments claim nothing. */
export function commentWording(lines: Line[]): Wording | undefined {
  const about = variableValue.exec(lines[0].text);
  const wording = about ? afterVerb('returns', about, lines) : stated(lines);
  return wording && about ? { ...wording, variable: about[1] } : wording;
}

/** The second claim of `prints "a" and returns "b"`, given the line from the first's closing quote. */
export function furtherWording(rest: Line): { start: number; wording: Wording } | undefined {
  const skipped = andReturns.exec(rest.text)?.[0].length;
  if (skipped === undefined) return undefined;
  const start = rest.start + skipped;
  const wording = stated([{ ...rest, start, text: rest.text.slice(skipped) }]);
  return wording && { start, wording };
}
