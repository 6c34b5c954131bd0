// Which of the lines below a command are expected text, and where the code goes on.
import { braceBalance, builtinSignatures, firstWord, topCalls, withoutRoot } from '../../interp/internal.js';
import { builtin, readCode } from './code.js';
import { type Line, linesFrom, wordSet } from './text.js';

/** What is known of a block so far, as it is read from the top. */
export interface BlockSoFar {
  block: string;
  prompt: RegExp;
  /** The first word of each command so far. */
  commands: Set<string>;
}

export const leadingArrow = /^(?:[→⇒⟶]|==?>|--?>(?=\s|$))/;

/** Commands that seldom start a line of output, as `error`, `file` and `after` do. */
const statements = wordSet('set puts proc foreach package namespace lassign lappend expr incr unset rename close');

function isArrowAt(block: string, offset: number): boolean {
  const [line] = linesFrom(block, offset);
  return line !== undefined && leadingArrow.test(line.text);
}

function isCode({ block, commands }: BlockSoFar, line: Line): boolean {
  const name = withoutRoot(firstWord(line.text));
  if (isArrowAt(block, line.next)) return true;
  if (!/\s/.test(line.text)) return false;
  if (commands.has(name) || statements.has(name) || /^(\$\w+|(\w+::)+[a-z_]\w*)$/i.test(name)) return true;
  return builtinSignatures().get(name) !== undefined && /[$[{]/.test(line.text);
}

function isAside(line: Line): boolean {
  return line.text === '' || /^#( |$)/.test(line.text);
}

/**
 * Lines from `offset` up to a prompt, an arrow or one that `ends` them, without the comments and blank lines that
 * lead up to that. `gap` says that a blank line came before.
 */
function linesUntil(soFar: BlockSoFar, offset: number, ends: (line: Line, gap: boolean) => boolean): Line[] {
  const taken: Line[] = [];
  let asides: Line[] = [];
  let depth = 0;
  for (const line of linesFrom(soFar.block, offset)) {
    if (isAside(line)) {
      asides.push(line);
      continue;
    }
    const gap = asides.some(({ text }) => text === '');
    if (soFar.prompt.test(line.text) || (depth <= 0 && ends(line, gap))) return withoutLeadingBlanks(taken);
    for (const one of [...asides, line]) taken.push(one);
    asides = [];
    depth += braceBalance(line.text);
  }
  // At the end of the block, what looks like a comment leads up to nothing and so is text.
  const blank = asides.findIndex(({ text }) => text === '');
  return withoutLeadingBlanks([...taken, ...(blank < 0 ? asides : asides.slice(0, blank))]);
}

function withoutLeadingBlanks(lines: Line[]): Line[] {
  const first = lines.findIndex(({ text }) => text !== '');
  return first < 0 ? [] : lines.slice(first);
}

/** What a transcript shows after a command. */
export function transcriptLines(soFar: BlockSoFar, offset: number): Line[] {
  return linesUntil(soFar, offset, (line, gap) => gap && isCode(soFar, line));
}

/** Without prompts, only a line that could be a call is code. */
function couldBeCall(soFar: BlockSoFar, line: Line): boolean {
  const name = withoutRoot(firstWord(line.text));
  const [call] = topCalls(readCode(line.text));
  if (builtin(name)) return !call?.match?.mismatch;
  return soFar.commands.has(name) || isCode(soFar, line);
}

/** What a transcript with no prompts shows after a command. */
export function bareLines(soFar: BlockSoFar, offset: number): Line[] {
  const lines = linesUntil(soFar, offset, (line) => couldBeCall(soFar, line) || leadingArrow.test(line.text));
  return lines.every(isAside) ? [] : lines.slice(lines.findIndex((line) => !isAside(line)));
}

/** The value below an arrow that has none beside it. */
export function linesBelow(soFar: BlockSoFar, arrow: Line, commandIndent: number): Line[] {
  const indented = continuation(soFar, arrow, commandIndent);
  if (indented.length > 0) return indented;
  const [first] = linesFrom(soFar.block, arrow.next);
  if (!first?.text || isArrowAt(soFar.block, first.next)) return [];
  if (first.indent < arrow.indent && isCode(soFar, first)) return [];
  return linesUntil(soFar, arrow.next, (line) => {
    const startsCode = line.indent <= commandIndent && isCode(soFar, line);
    return line.start !== first.start && (startsCode || leadingArrow.test(line.text));
  });
}

/** The lines that close the braces which `value` opens, if any do. */
function closingLines({ block }: BlockSoFar, value: Line): Line[] {
  const lines: Line[] = [];
  let depth = braceBalance(value.text);
  for (const line of depth > 0 ? linesFrom(block, value.next) : []) {
    if (line.text === '' || leadingArrow.test(line.text)) break;
    lines.push(line);
    depth += braceBalance(line.text);
    if (depth <= 0) return lines;
  }
  return [];
}

/** The lines that carry on the value after `arrow`: those indented beyond it, unlike the command. */
export function continuation(soFar: BlockSoFar, arrow: Line, commandIndent: number): Line[] {
  const lines = closingLines(soFar, arrow);
  for (const line of linesFrom(soFar.block, (lines.at(-1) ?? arrow).next)) {
    const isIndented = line.text !== '' && line.indent > arrow.indent && line.indent !== commandIndent;
    if (!isIndented || leadingArrow.test(line.text) || soFar.prompt.test(line.text)) break;
    lines.push(line);
  }
  return lines;
}
