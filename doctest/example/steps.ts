// A block's text, as commands and what is claimed of each.

import { commandEnd, commentEnd, firstWord, tailOf, withoutRoot } from '../../interp/internal.js';
import { followsGap, isArrow } from './arrows.js';
import { type BlockSoFar, bareLines, continuation, leadingArrow, linesBelow, transcriptLines } from './extent.js';
import { type Shown, shownIn } from './shown/shown.js';
import { afterMark, type Line, lineAt, lineStart, linesFrom, type Range } from './text.js';
import {
  arrowWording,
  type Claim,
  commentWording,
  furtherWording,
  isPlainValue,
  isProse,
  verbatim,
  type Wording,
} from './wording.js';

/** One line of commands, which may be a long one. */
export interface Step extends Range {
  code: string;
  /** What the page marks as its results. */
  claims: Claim[];
  /** What the page may only imply to be its results. */
  shown: Shown[];
}

/**
 * Another way to read a block, which a run has shown to be the one that is meant. `bare-results` is a transcript with no
 * prompts. With `value-to-end`, all that is below a lone arrow is its value.
 */
export type Layout = 'bare-results' | 'value-to-end';

/** What the text of a block does not tell by itself. */
export interface BlockHints {
  /** The texts that the page sets beside a command as its result. */
  results?: string[];
  layout?: Layout;
  /** The commands that the block calls and another example of its page defines. */
  defined?: string[];
  documented?: { name: string }[];
}

export interface Block {
  steps: Step[];
  prompts: Range[];
}

interface State extends BlockSoFar, Block {
  /** Texts that are a command's result where they stand in a column beside it. */
  results: string[];
  layout?: Layout;
  /** The indent of the last command's first line. */
  indent: number;
  /** The offset of the line after the last command or claim. */
  below: number;
  /** A comment that is about the command below it. */
  leading?: Claim;
}

/** `%`, as tclsh and tkcon show it. With no space and no word after it, it is a format. */
const tclPrompt = /^(?:(?:\(\S*\) \d+ )?%(?:\s+|$|(?=\w*::|[a-z]{3,} ))|(?:tclsh[\d.]*|tcl|wish)[>%](?:\s+|$))/;
/** The shell's line that opens a transcript. */
const startsTclsh = /^\s*(?:\S*[$#>] )?tclsh[\d.]*[ \t]*\n(?=\s*% )/;
/** Text from the web may have no-break spaces round an arrow. */
const spacedArrow = /\u00a0{0,40}(?:[→⇒⟶]|==?>)\u00a0{0,40}/g;
const anglePrompt = /^>(?:\s+|$)/;
const secondPrompt = /(?<=\n[ \t]*)> ?/g;
const silentCommand = /^(set|proc|package|namespace|array|variable|oo::\w+)$/;
const runsItsBody = /^(for|foreach|lmap|while|if|switch|dict|try)$/;
const definition = /^(proc|method|oo::\w+)$/;

function scanCommand({ block, results }: State, start: number): ReturnType<typeof commandEnd> {
  const isResult = (at: number): boolean =>
    at > start && followsGap(block, at) && results.includes(lineAt(block, at).text);
  return commandEnd(block, start, (at) => isArrow(block, start, at) || (results.length > 0 && isResult(at)));
}

function isPrintedLine({ kind, form }: Wording): boolean {
  return kind === 'prints' && form === 'quoted';
}

/** Several `prints "…"` below one command are the lines of its output. */
function joined(first: Claim, next: Claim): Partial<Claim> {
  const whole = { start: first.whole.start, end: next.whole.end };
  return {
    expected: `${first.expected}\n${next.expected}`,
    lines: [...first.lines, ...next.lines],
    whole,
    withQuotes: undefined,
  };
}

function addClaim(state: State, wording: Wording, lead: string, whole: Range): void {
  const further =
    isPrintedLine(wording) && furtherWording(lineAt(state.block, wording.lines[wording.lines.length - 1].end));
  const claim = { ...wording, lead, whole: further ? { ...whole, end: further.start } : whole };
  const claims = state.steps.at(-1)?.claims ?? [];
  const above = claims.findLast((one) => one.whole.start >= (state.steps.at(-1)?.start ?? 0));
  if (claim.variable) state.steps.push({ code: `::set {${claim.variable}}`, ...whole, claims: [claim], shown: [] });
  else if (above && isPrintedLine(above) && isPrintedLine(claim)) Object.assign(above, joined(above, claim));
  else claims.push(claim);
  if (further) addClaim(state, further.wording, lead, { ...whole, start: further.start });
}

/** Output of several lines may have an arrow before each. */
function repeatedArrows(block: string, first: Line): Line[] {
  const values: Line[] = [];
  if (arrowWording([first]).kind !== 'arrow') return values;
  for (const line of linesFrom(block, first.next)) {
    const value = afterMark(block, line, leadingArrow);
    if (!leadingArrow.test(line.text) || !value.text || arrowWording([value]).kind !== 'arrow') break;
    values.push(value);
  }
  return values;
}

/** Each reader gives the offset of the first line that it leaves. */
function readArrow(state: State, arrow: Line): number {
  const beside = afterMark(state.block, arrow, leadingArrow);
  const repeated = beside.text ? repeatedArrows(state.block, beside) : [];
  let lines: Line[];
  if (beside.text) lines = [beside, ...(repeated.length > 0 ? repeated : continuation(state, arrow, state.indent))];
  else if (state.layout === 'value-to-end') lines = [...linesFrom(state.block, arrow.next)].filter(({ text }) => text);
  else lines = linesBelow(state, arrow, state.indent);
  const last = lines.at(-1) ?? beside;
  const lead = repeated.length > 0 ? state.block.slice(arrow.start, beside.start) : '';
  const whole = { start: arrow.start, end: Math.max(last.end, arrow.end) };
  addClaim(state, { ...arrowWording(lines.length > 0 ? lines : [beside]), isBelowArrow: !beside.text }, lead, whole);
  state.below = last.next;
  return last.next;
}

/** The comment lines that carry on `first`: those indented beyond it, or all of them if it only introduces them. */
function commentLines(block: string, first: Line): Line[] {
  const lines = [first];
  const introduces = /^((?:expected )?(?:output|prints|result|returns) ?:|[→⇒=>-]+)$/i.test(first.text);
  for (const line of linesFrom(block, first.next)) {
    const words = afterMark(block, line, /^;?\s*#+/);
    if (words.start === line.start || !words.text || (!introduces && words.indent <= first.indent)) break;
    if (leadingArrow.test(words.text) || commentWording([words])) break;
    lines.push(words);
  }
  return lines;
}

function commentClaim(block: string, [first, ...more]: Line[]): Wording | undefined {
  if (!leadingArrow.test(first.text)) return commentWording([first, ...more]);
  const value = afterMark(block, first, leadingArrow);
  if (first.text.startsWith('-') && isProse(value.text)) return undefined;
  return arrowWording(value.text || more.length === 0 ? [value, ...more] : more);
}

/** A comment on a line of its own may as well describe the code below it. */
function looksBack(state: State, comment: Line, wording: Wording, next: number): boolean {
  const [following] = linesFrom(state.block, next);
  const step = state.steps.at(-1);
  // An author who puts one such comment above its command does so with the next.
  if (!step || (step.claims[0]?.whole.start < step.start && following?.text)) return false;
  const name = withoutRoot(firstWord(step.code));
  const isLastWord = !following?.text && lineStart(state.block, comment.start) === state.below;
  if (wording.kind === 'error' && wording.form !== 'quoted' && !wording.literal && !isLastWord) return false;
  if (definition.test(name) && !wording.variable && wording.kind !== 'arrow') return false;
  if (!following?.text || following.text.startsWith('#')) return true;
  if (lineStart(state.block, comment.start) !== state.below) return false;
  if (wording.kind === 'arrow' || wording.variable) return true;
  return !definition.test(firstWord(following.text)) && !(wording.kind === 'prints' && silentCommand.test(name));
}

/** Whether the comment stands right above one command of its own, which does at once what it does. */
function looksAhead(state: State, wording: Wording, next: number): boolean {
  const { block, prompt } = state;
  const [line] = linesFrom(block, next);
  if (!line?.text || line.text.startsWith('#') || prompt.test(line.text) || !isPlainValue(wording)) return false;
  const { stop, by } = scanCommand(state, line.start);
  const [following] = linesFrom(block, stop + 1);
  const name = withoutRoot(firstWord(line.text));
  const isLater = /^(after|trace|interp)$/.test(name) || (stop > line.next && !runsItsBody.test(name));
  return by === 'line' && /^(#|$)/.test(following?.text ?? '') && !silentCommand.test(name) && !isLater;
}

function readComment(state: State, comment: Line, codeEnd?: number): number {
  const { block } = state;
  const end = commentEnd(block, comment.start);
  if (end >= comment.next) return end + 1;
  const first = afterMark(block, comment, /^#+/);
  const lines = leadingArrow.test(first.text) || /^[a-z]/i.test(first.text) ? commentLines(block, first) : [first];
  const last = lines.at(-1) ?? first;
  const wording = commentClaim(block, lines);
  if (!wording) return comment.next;
  const whole = { start: codeEnd ?? comment.start, end: last.end };
  if (codeEnd === undefined && !looksBack(state, comment, wording, last.next)) {
    if (looksAhead(state, wording, last.next)) state.leading = { ...wording, mayBeOutput: true, lead: '#', whole };
    return comment.next;
  }
  addClaim(state, wording, '#', whole);
  state.below = last.next;
  return last.next;
}

function withoutSecondPrompts(state: State, code: string, start: number): string {
  const found = [...code.matchAll(secondPrompt)];
  if (found.length !== code.split('\n').length - 1) return code;
  for (const { index, 0: text } of found)
    state.prompts.push({ start: start + index, end: start + index + text.length });
  return code.replace(secondPrompt, '');
}

function readCommand(state: State, { start }: Line, isPrompted: boolean): number {
  const { block } = state;
  const { stop, by } = scanCommand(state, start);
  const upToStop = block.slice(start, stop);
  // A backslash may quote the last blank.
  const trimmed = by === 'comment' ? upToStop.trimEnd().replace(/;$/, '').trimEnd() : upToStop.trimEnd();
  const text = trimmed.endsWith('\\') ? upToStop : trimmed;
  const end = start + text.length;
  const claims = state.leading ? [state.leading] : [];
  state.leading = undefined;
  const code = isPrompted ? withoutSecondPrompts(state, text, start) : text;
  state.steps.push({ code, start, end, claims, shown: [] });
  state.commands.add(withoutRoot(firstWord(text)));
  const rest = lineAt(block, stop);
  state.below = rest.next;
  if (by === 'word') return readArrow(state, rest);
  return by === 'comment' ? readComment(state, rest, end) : rest.next;
}

function readExchange(state: State, line: Line): number {
  const command = afterMark(state.block, line, state.prompt);
  state.prompts.push({ start: line.start, end: command.start });
  if (!command.text || command.text.startsWith('#')) return line.next;
  const next = readCommand(state, command, true);
  const lines = transcriptLines(state, next);
  const last = lines.at(-1);
  if (!last || /^(→|=>)/.test(lines[0].text)) return next;
  addClaim(state, verbatim('transcript', lines), '', { start: lines[0].start, end: last.end });
  return last.next;
}

function readBareExchange(state: State, line: Line): number {
  const next = readCommand(state, line, false);
  const step = state.steps[state.steps.length - 1];
  const lines = step.claims.length === 0 ? bareLines(state, next) : [];
  if (lines.length > 0) step.shown.push({ ...shownIn('lines', lines), kind: 'transcript' });
  return lines.at(-1)?.next ?? next;
}

function readLine(state: State, line: Line): number {
  if (line.text === '') return line.next;
  if (/^;?\s*#/.test(line.text)) return readComment(state, afterMark(state.block, line, /^;/));
  if (leadingArrow.test(line.text) && state.steps.length > 0) return readArrow(state, line);
  state.indent = line.indent;
  if (state.prompt.test(line.text)) return readExchange(state, line);
  return state.layout === 'bare-results' ? readBareExchange(state, line) : readCommand(state, line, false);
}

/** Reads what is marked. `readSteps` adds what is implied. */
export function readBlock(
  text: string,
  { results = [], layout, defined = [], documented = [] }: BlockHints = {},
): Block {
  const block = text.replace(spacedArrow, (arrow) => arrow.replaceAll('\u00a0', ' '));
  const known = [...defined, ...documented.flatMap(({ name }) => [name, tailOf(name)])];
  const commands = new Set(layout === 'bare-results' ? known : []);
  const prompt = /^\s*> /.test(block) ? anglePrompt : tclPrompt;
  const state: State = { block, prompt, results, layout, commands, steps: [], prompts: [], indent: 0, below: 0 };
  const opening = startsTclsh.exec(block)?.[0].length ?? 0;
  if (opening > 0) state.prompts.push({ start: 0, end: opening });
  for (let at = opening; at < block.length; ) at = readLine(state, lineAt(block, at));
  return { steps: state.steps, prompts: state.prompts };
}
