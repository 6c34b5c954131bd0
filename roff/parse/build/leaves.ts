// What a finished stretch of text is: a paragraph, a display, code or a table.
import type { BlockContent, Code, Node } from 'mdast';
import { setDisplayCode } from '../../display-code.js';
import { type Leaf, MONO, type Run, type State, withText } from '../state.js';
import { codeNode, isDirected } from './code.js';
import { phrasingBlock } from './phrasing.js';
import { isBlank, tabbedTable } from './tables.js';

export function withTabStops<Type extends Node>(node: Type, tabStops: number[] | undefined): Type {
  if (tabStops) node.data = { ...node.data, tabStops };
  return node;
}

/** In a synopsis each stretch between blank lines is a paragraph, which keeps its lines and their indents. */
function synopsisParagraphs(state: State, runs: Run[]): BlockContent[] {
  const stretches: Run[][] = [[]];
  let lineStart = true;
  for (const run of runs) {
    if (run.text === '\n' && lineStart) stretches.push([]);
    const text = lineStart
      ? run.text.replace(/^[ \t]+/, (blanks) => blanks.replaceAll('\t', '    ').replaceAll(' ', '\u00a0'))
      : run.text;
    stretches.at(-1)?.push(text === run.text ? run : withText(run, text));
    lineStart = run.text === '\n';
  }
  return stretches.flatMap((stretch) => paragraph(state, stretch));
}

function paragraph(state: State, runs: Run[]): BlockContent[] {
  const content = phrasingBlock(state, 'paragraph', runs, 'filled');
  return content ? [content] : [];
}

function indentedByDisplay<Type extends Node>(state: State, node: Type): Type {
  if (state.open.has('DS')) node.data = { ...node.data, indented: true };
  return node;
}

export function textBlocks(state: State, { kind, runs, tabStops }: Leaf): BlockContent[] {
  const fill = kind === 'paragraph';
  const range = { start: runs[0]?.start ?? 0, end: runs.at(-1)?.end ?? 0 };
  const table = (tabStops || !fill) && tabbedTable(state, runs, range, tabStops !== undefined);
  if (table) return [indentedByDisplay(state, table)];
  if (fill) return paragraph(state, runs);
  if (isBlank(runs)) return [];
  const isExample = !state.inSynopsis && isDirected(state, range.start);
  const code = (): Code => {
    const typed = runs.map((run) =>
      run.text.includes('\u00a0') ? withText(run, run.text.replaceAll('\u00a0', ' ')) : run,
    );
    return withTabStops(codeNode(state, typed, range, isExample), tabStops);
  };
  if (isExample || runs.every((run) => run.font & MONO || !run.text.trim())) return [code()];
  if (state.inSynopsis) return synopsisParagraphs(state, runs);
  const content = phrasingBlock(state, 'display', runs, 'verbatim');
  if (!content) return [];
  setDisplayCode(content, code());
  return [indentedByDisplay(state, withTabStops(content, tabStops))];
}
