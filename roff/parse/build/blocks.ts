// Opens and closes blocks as macros ask. One leaf takes text at a time, inside a stack of frames.
import type { Heading, Node } from 'mdast';
import { isHeadingOf } from '../../info.js';
import { limits } from '../../limits.js';
import type { RawIndent } from '../../structure/entries.js';
import type { DefinitionDescription, DefinitionItem } from '../../tree.js';
import {
  type Block,
  type Frame,
  type Leaf,
  ROMAN,
  type Run,
  refuse,
  type State,
  type TermDetails,
  warn,
  warnUnclosed,
} from '../state.js';
import { textBlocks } from './leaves.js';
import { phrasingBlock } from './phrasing.js';

/** The macros that come in pairs. */
export const closers = new Map(
  'CS:CE EX:EE DS:DE SO:SE TS:TE SY:YS UR:UE MT:ME BS:BE VS:VE'
    .split(' ')
    .map((pair) => [pair.slice(0, 2), pair.slice(3)]),
);

export function top(state: State): Frame {
  return state.frames.at(-1) ?? state.page;
}

export function append(state: State, block: Block): void {
  top(state).children.push(block);
}

/** Where the line of the current macro is. */
function here(state: State): Node['position'] {
  return state.locator.position(state.line.start, state.line.end);
}

export function endLeaf(state: State): void {
  const { leaf } = state;
  state.leaf = undefined;
  state.joined = false;
  if (leaf?.kind === 'label') state.traps.length = 0;
  leaf?.finish(leaf.runs);
  state.textEnd = leaf?.runs.at(-1)?.end ?? state.textEnd;
}

export function startLeaf(state: State, kind: Leaf['kind'], finish: Leaf['finish']): Leaf {
  if (state.leaf) endLeaf(state);
  state.leaf = { kind, runs: [], finish, tabStops: undefined };
  return state.leaf;
}

function startText(state: State): Leaf {
  const leaf = startLeaf(state, state.fill ? 'paragraph' : 'display', () => {
    for (const block of textBlocks(state, leaf)) append(state, block);
  });
  leaf.tabStops = state.tabStops;
  return leaf;
}

export function put(state: State, text: string, start: number, end: number, exact: boolean): void {
  const { runs, kind } = state.leaf ?? startText(state);
  const { font, url, since } = state;
  const last = kind === 'paragraph' && runs.length > 0 && text !== '\n' ? runs[runs.length - 1] : undefined;
  if (last && last.font === font && last.url === url && last.since === since && last.text !== '\n') {
    last.text += text;
    last.end = end;
  } else runs.push({ text, font, url, since, start, end, exact });
}

/** Spaces at the start of a line, which filling keeps. */
export function putIndent(state: State, columns: number): void {
  const { start } = state.line;
  put(state, (state.leaf?.kind === 'code' ? ' ' : '\u00a0').repeat(columns), start, start, false);
}

function putNewline(state: State): void {
  const { end, exact } = state.line;
  const { input } = state;
  const lineEnd = exact && !input.origin ? input.index : end;
  put(state, '\n', end, lineEnd, input.text[end] === '\n' && lineEnd === end + 1);
}

/** A line of text has ended: a space when filling, or else a new line. */
export function endLine(state: State): void {
  const kind = state.leaf?.kind;
  if (state.unfilledLines > 0 && state.unfilledLines-- && kind === 'paragraph') lineBreak(state);
  else if (state.table?.fill === false) lineBreak(state);
  else if (kind === 'paragraph' || kind === 'label') put(state, ' ', state.line.end, state.line.end, false);
  else if (kind) putNewline(state);
}

export function lineBreak(state: State): void {
  const last = state.leaf?.runs.at(-1);
  state.joined = false;
  if (last && last.text !== '\n') put(state, '\n', last.end, last.end, false);
}

/** Whether an example or a table is open, which the macros for layout must not end. */
export function isRigid(state: State): boolean {
  return state.table !== undefined || state.leaf?.kind === 'code' || state.leaf?.kind === 'options';
}

export function blankLine(state: State): void {
  const kind = state.leaf?.kind;
  if (kind === 'code' || kind === 'display') {
    lineBreak(state);
    putNewline(state);
  } else if (isRigid(state)) lineBreak(state);
  else if (kind !== 'label') endLeaf(state);
}

export function setFill(state: State, fill: boolean): void {
  lineBreak(state);
  if (state.table) state.table.fill = fill;
  if (isRigid(state) || fill === state.fill) return;
  if (state.leaf?.kind !== 'label') endLeaf(state);
  state.fill = fill;
}

export function resetFont(state: State): void {
  state.font = ROMAN;
  state.previousFont = ROMAN;
}

export function openPair(state: State, opener: string): void {
  abandonPair(state, opener);
  state.open.set(opener, state.line.start);
}

/** False, with a warning, if the pair is not open. */
export function closePair(state: State, opener: string): boolean {
  if (state.open.delete(opener)) return true;
  warn(state, 'unbalanced-block', `.${closers.get(opener)} has no .${opener}`);
  return false;
}

function abandonPair(state: State, opener: string): boolean {
  const start = state.open.get(opener);
  if (start !== undefined) warnUnclosed(state, `.${opener}`, `.${closers.get(opener)}`, start);
  return state.open.delete(opener);
}

/** Ends the leaf, and with a warning any example, table or link that is still open. */
export function endBlock(state: State): void {
  if (state.open.size > 0) {
    if (abandonPair(state, 'TS')) state.table?.end(state);
    for (const opener of ['CS', 'EX', 'SO']) abandonPair(state, opener);
    if (state.url !== undefined) for (const opener of ['UR', 'MT']) abandonPair(state, opener);
    state.url = undefined;
  }
  endLeaf(state);
}

function pushFrame(state: State, kind: Frame['kind'], children: Block[]): void {
  if (state.frames.length >= limits.depth) refuse(state, `blocks nest deeper than the limit of ${limits.depth}`);
  state.frames.push({ kind, children, start: state.line.start });
}

export function startIndent(state: State, kind: 'inset' | 'indent', tagged?: RawIndent['tagged']): void {
  // After a tag, `.RS` moves the margin to where the text already is: it continues the item.
  if (kind === 'inset' && top(state).kind === 'item') return void startFlushInset(state);
  endLeaf(state);
  const indent: RawIndent = { type: 'indent', children: [], position: here(state), tagged };
  append(state, indent);
  pushFrame(state, kind, indent.children);
}

/** An `.RS` whose blocks stay among those around it. */
export function startFlushInset(state: State): void {
  endLeaf(state);
  pushFrame(state, 'inset', top(state).children);
}

/** Back to the margin of the innermost `.RS`. */
export function closeItem(state: State): void {
  endBlock(state);
  while (top(state).kind === 'item' || top(state).kind === 'indent') state.frames.pop();
  resetFont(state);
}

/** Ends the innermost `.RS`, or all down to a positive `level`, where the page's margin is 1. */
export function endInset(state: State, level: number): void {
  endLeaf(state);
  const insets = state.frames.filter((frame) => frame.kind === 'inset');
  const ended = insets[level - 1] ?? insets.at(-1);
  if (ended) state.frames.length = state.frames.indexOf(ended);
  else {
    warn(state, 'unbalanced-block', '.RE has no .RS');
    closeItem(state);
  }
}

/** Takes the next line of text as a tag or heading. */
function startLabel(state: State, finish: (runs: Run[]) => void): void {
  startLeaf(state, 'label', (runs) => {
    finish(runs);
    resetFont(state);
  });
  state.traps.push(() => endLeaf(state));
}

/** Starts an indented paragraph. With `tag`, the next line of text is its term. */
export function startItem(state: State, tag?: TermDetails): void {
  closeItem(state);
  const description: DefinitionDescription = { type: 'definitionDescription', children: [] };
  const item: DefinitionItem = { type: 'definitionItem', children: [description], position: here(state) };
  const last = top(state).children.at(-1);
  if (last?.type === 'definitionList') last.children.push(item);
  else append(state, { type: 'definitionList', children: [item] });
  pushFrame(state, 'item', description.children);
  if (!tag) return;
  const { start } = state.line;
  let hasLine = false;
  startLabel(state, (runs) => {
    if (!hasLine && runs.length === 0) warn(state, 'missing-tag', '.TP has no tag', start);
    const term = phrasingBlock(state, 'definitionTerm', runs, 'label');
    if (term) item.children = [Object.assign(term, tag), description];
  });
  state.traps.push(() => {
    hasLine = true;
  });
}

function closeSection(state: State): void {
  endBlock(state);
  for (const opener of ['DS', 'SY']) abandonPair(state, opener);
  for (const frame of state.frames.splice(0))
    if (frame.kind === 'inset') warnUnclosed(state, '.RS', '.RE', frame.start);
  state.fill = true;
  resetFont(state);
}

/** The next line of text is the heading. */
export function startHeading(state: State, depth: 2 | 3): void {
  closeSection(state);
  const { start } = state.line;
  startLabel(state, (runs) => {
    const content = phrasingBlock(state, 'heading', runs, 'label');
    if (!content) return;
    const position = state.locator.position(start, content.position.end.offset ?? start);
    const heading: Heading = Object.assign(content, { depth, position });
    if (depth === 2) state.inSynopsis = isHeadingOf(heading, 'SYNOPSIS');
    append(state, heading);
  });
}

export function closeAll(state: State): void {
  closeSection(state);
  for (const opener of state.open.keys()) abandonPair(state, opener);
}
