// The change to a page's source that makes one claim say what is true.
import type { Code } from 'mdast';
import type { Page } from '../../roff/index.js';
import { codePlace, printable, sourceOf, spanAt } from '../../roff/internal.js';
import type { Shown } from '../example/shown/shown.js';
import { columnOf, lineAt, lineStart, type Range } from '../example/text.js';
import type { Claim } from '../example/wording.js';
import { unquote } from '../verdict/compare.js';
import { spellDoctools } from './doctools.js';
import { withSameDots } from './ellipsis.js';

/** Offsets are in the source of `file`: the page's own, or one that it includes. */
export interface Edit extends Range {
  file: string;
  text: string;
}

interface Target {
  page: Page;
  node: Code;
  claim: Claim;
}

function sourceStart({ page, node }: Target, offset: number): number {
  return codePlace(page, node, offset).offset;
}

/** The source of a range, without the font changes around it. */
function sourceRange(target: Target, { start, end }: Range): Range {
  const span = target.node.data?.spans?.findLast((one) => one.start < end);
  const exact = span && span.end - span.start === span.sourceEnd - span.sourceStart;
  const sourceEnd = !span ? sourceStart(target, end) : exact ? span.sourceStart + end - span.start : span.sourceEnd;
  return { start: start === end ? sourceEnd : sourceStart(target, start), end: sourceEnd };
}

function fontAt({ node }: Target, offset: number): string {
  const run = node.data?.fonts?.find(({ start, end }) => start <= offset && offset < end);
  return run?.bold && run.italic ? '\\f(BI' : run?.bold ? '\\fB' : run?.italic ? '\\fI' : '\\fR';
}

/** Text as this page would spell it. */
function spell({ page }: Target, text: string, startsLine: boolean, old: string): string {
  if (page.format !== 'roff') return text;
  const backslash = page.source.includes('\\e') || !page.source.includes('\\\\\\') ? '\\e' : '\\\\';
  let spelled = text.replaceAll('\\', backslash).replaceAll('→', '\\(->');
  if (old.includes('\\-')) spelled = spelled.replace(/(?<!\\\()-/g, '\\-');
  if (/\\&\./.test(old)) spelled = spelled.replaceAll('.', '\\&.');
  // groff reads a page as Latin-1 unless it is told otherwise.
  if (!/[^\0-\x7f]/.test(page.source)) {
    const named = (char: string): string => `\\[u${char.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}]`;
    spelled = spelled.replace(/[^\0-\x7f]/gu, named);
  }
  return startsLine && /^[.']/.test(spelled) ? `\\&${spelled}` : spelled;
}

function newlineAfter(source: string, offset: number): string {
  return /\r\n|\r|\n/.exec(source.slice(offset))?.[0] ?? '\n';
}

function replaceInDoctools(target: Target, range: Range, lines: string[]): Edit {
  const { file, quoting = 'text' } = spanAt(target.node, range.start - Number(range.start === range.end)) ?? {};
  const path = file ?? target.page.path;
  const source = sourceRange(target, range);
  const newline = newlineAfter(sourceOf(target.page, path), source.end);
  return { file: path, ...source, text: spellDoctools(lines.join('\n'), quoting).replaceAll('\n', newline) };
}

function replace(target: Target, range: Range, lines: string[]): Edit {
  const { page, node } = target;
  if (page.format === 'doctools') return replaceInDoctools(target, range, lines);
  const source = sourceRange(target, range);
  const old = page.source.slice(source.start, source.end);
  const before = page.source.slice(lineStart(page.source, source.start), source.start);
  // In Markdown, lists and quotes put something before each line of a fence.
  const firstOfLine = sourceStart(target, lineStart(node.value, range.start));
  const margin = page.format === 'roff' ? '' : page.source.slice(lineStart(page.source, firstOfLine), firstOfLine);
  const newline = newlineAfter(page.source, source.end);
  const text = lines.map((line, index) => spell(target, line, index > 0 || before === '', old)).join(newline + margin);
  // What follows must stay in the font that the old text ended in.
  const [first, last] = [range.start, range.end - 1].map((offset) => fontAt(target, offset));
  const font = page.format === 'roff' && range.end > range.start && first !== last ? last : '';
  return { file: page.path, ...source, text: text + font };
}

/** What goes before the second and later lines of a claim's text. */
function continuationPrefix({ node: { value: block }, claim }: Target): string {
  const [first, second] = claim.lines;
  if (second) return block.slice(lineStart(block, second.start), second.start);
  const before = block.slice(lineStart(block, first.start), first.start);
  if (claim.lead !== '#') return before.trim() === '' ? before : ' '.repeat(columnOf(block, first.start));
  const mark = columnOf(block, lineStart(block, first.start) + before.lastIndexOf('#'));
  return `${' '.repeat(mark)}#${' '.repeat(Math.max(2, columnOf(block, first.start) - mark - 1))}`;
}

/** Each quoted text takes one line of output, and the last takes the rest. */
function quotedEdits(target: Target, actual: string): Edit[] {
  const { lines: old, kind } = target.claim;
  const quote = target.node.value[old[0].start - 1];
  const lines = kind === 'prints' ? actual.split('\n') : [actual.replaceAll('\n', '\\n')];
  const last = Math.min(old.length, lines.length) - 1;
  const rest = { start: old[last].start, end: old[old.length - 1].end };
  return [
    ...old.slice(0, last).map((range, index) => replace(target, range, [lines[index]])),
    replace(target, rest, [lines.slice(last).join(`${quote} and ${quote}`)]),
  ];
}

/** The ways to write `actual` in the claim's place, the one most like the page's own first. */
function spellings({ claim }: Target, actual: string, strict: boolean): string[] {
  const { kind, expected, form } = claim;
  if (kind === 'transcript') return [actual];
  const verb = form !== 'implied' || kind === 'arrow' ? '' : kind === 'prints' ? 'Prints ' : 'Returns ';
  const [braced, quoted] = [`{${actual}}`, `"${actual}"`];
  if (verb) return [verb + quoted];
  const isQuoting = !strict && unquote(expected) !== undefined && unquote(actual) === undefined;
  if (isQuoting) return expected.startsWith('{') ? [braced, actual] : [quoted, actual];
  return actual === '' && !strict ? [braced, actual] : [actual, quoted, braced];
}

function linesEdit(target: Target, text: string): Edit[] {
  const { node, claim } = target;
  const { lines: old } = claim;
  const lines = text.replace(/^\n+|\s+$/g, '').split('\n');
  if (text === '' && claim.kind === 'transcript') {
    // A transcript shows nothing as no line at all.
    return [replace(target, { start: lineStart(node.value, old[0].start) - 1, end: old[old.length - 1].end }, [''])];
  }
  const prefix = continuationPrefix(target);
  const shared = Math.min(old.length, lines.length);
  return old.slice(0, shared).flatMap((range, index) => {
    const isLast = index === shared - 1;
    const added = isLast ? lines.slice(shared).map((line) => (prefix + line).trimEnd()) : [];
    const end = isLast ? old[old.length - 1].end : range.end;
    const line = lines[index].trim();
    if (added.length === 0 && node.value.slice(range.start, end) === line) return [];
    const gap =
      range.start === range.end && line && lineAt(node.value, lineStart(node.value, range.start)).text ? ' ' : '';
    return [replace(target, { start: range.start, end }, [gap + line, ...added])];
  });
}

/** A value in a sentence stays on one line, and bytes stay escapes. Markdown prose may need escapes of its own. */
function sentenceEdits(target: Target, actual: string): Edit[][] {
  const { expected, lines } = target.claim;
  const byte = (char: string): string => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`;
  const text = actual.replace(/^(\\x[\da-f]{2})+$/i.test(expected) ? /[\0-\xff]/g : /[^ -~\xa0-\uffff]/g, byte);
  const texts = target.page.format === 'markdown' ? [text, text.replace(/[\\`*_[\]<&~]/g, '\\$&')] : [text];
  return texts.map((one) => [replace(target, lines[0], [one])]);
}

/** Candidates, each a set of edits. Whether one reads back as true is for the caller to check. */
export function rewritings(page: Page, node: Code, claim: Claim | Shown, actual: string, strict: boolean): Edit[][] {
  const target = { page, node, claim };
  if ('source' in claim && claim.source === 'sentence') return sentenceEdits(target, actual);
  const lines = actual.replace(/\r(?=\n|$)/g, '');
  // A page shows no control character, and no encoding holds half a surrogate pair.
  if (printable(lines) !== lines || /\p{Cs}/u.test(lines)) return [];
  const shortened = withSameDots(
    claim.form === 'quoted' ? claim.expected : (unquote(claim.expected) ?? claim.expected),
    lines,
  );
  return [...(shortened === undefined ? [] : [shortened]), lines].flatMap((value) => {
    if (claim.form === 'quoted') return [quotedEdits(target, value)];
    return spellings(target, value, strict).map((text) => linesEdit(target, text));
  });
}

export function applyEdits(source: string, edits: Edit[]): string {
  let result = '';
  let from = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    result += source.slice(from, start) + text;
    from = end;
  }
  return result + source.slice(from);
}
