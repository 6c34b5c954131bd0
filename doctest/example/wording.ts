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
  /** It is about this variable, not about the command's result. */
  variable?: string;
  /** What goes before a further line of `expected`, after its indent: `# `, or an arrow. */
  lead: string;
  /** All of it, with its arrow or comment mark. */
  whole: Range;
}

export type Wording = Omit<Claim, 'lead' | 'whole'>;

const printsVerb = /^(?:prints|outputs|(?:will|should) (?:print|output)|output(?= ?:))(?: out)?(\s*:\s*|\s+|$)/i;
const returnsVerb =
  /^(?:returns|(?:will|should) return|result(?= ?:)|(?:yields|gives|evaluates to|(?:the )?result is)(?= +["{\d-]))(\s*:\s*|\s+|$)/i;
const raisesError =
  /^(?:(?:raises|throws|causes|generates)(?: an)? error\b(?!\s*[:"]|.*\b(?:if|when|unless)\b)|error!)/i;
const errorVerb = /^(?:(?:raises|throws)(?: an)? )?error(\s*:\s*|\s+(?=")|$)/i;
const variableValue = /^(?:the )?value of \$?([\w:]+(?:\(\w+\))?) is(?: now)?:?\s+(?=["{\d-])/i;
const emptyResult = /^\(?(?:empty (?:return|result)|returns (?:nothing|(?:an |the )?empty(?: string| list)?))\)?\.?$/i;
const emptyOutput = /^\(?(?:no output|prints nothing)\)?\.?$/i;
const emptyValue = /^(?:[(<](?:an |the )?(?:empty(?: string| list)?|nothing)[)>]|(?:an |the )?empty (?:string|list))$/i;

const quotedText = /"(.*?)"(?=$|[\s,.;)])/dy;
const conjunction = /\s*(?:,\s*)?(?:and\s+)?(?:then\s+)?(?=")/y;
const LONGEST_PROSE = 200;
const proseWords =
  /\b(?:the|an|a [a-z]{3,}|of|if|or|and|then|just|when|which|that|its?|all|each|every|to|in|on|as|is|from|for|with|some\w*|[a-z]{4,}ly)\b(?!\S*[=:])/i;

/** Whether unquoted words describe a value, as in `# Prints the whole string`, instead of giving it. */
export function isProse(text: string): boolean {
  return proseWords.test(
    text
      .slice(0, LONGEST_PROSE)
      .replace(/\s+\(.*\)$/, '')
      .replace(/\{.*\}|\S*[\d/_=]\S*/g, ''),
  );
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
    texts.push(found[1]);
    lines.push({ start, end: start + found[1].length });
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
  if (inQuotes) return inQuotes;
  if (rest.text === '')
    return more.length > 0 ? verbatim(kind, more) : kind === 'error' ? implied(kind, line) : undefined;
  const isExact = kind === 'error' || (kind === 'prints' && hasColon);
  return isExact || !isProse(rest.text) ? verbatim(kind, [rest, ...more]) : undefined;
}

function stated(lines: Line[]): Wording | undefined {
  const { text } = lines[0];
  if (emptyResult.test(text)) return implied('returns', lines[0]);
  if (raisesError.test(text)) return implied('error', lines[0]);
  if (emptyOutput.test(text)) return implied('prints', lines[0]);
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
