// Code blocks: the author's fonts, and over them the highlighter's colours.
import type { Code } from 'mdast';
import { printable } from './characters.js';
import { unfilled, withoutOuterBlanks } from './fill.js';
import type { Run } from './phrasing.js';
import { combine, type Line, type State, styles } from './state.js';

/** From the terminal's own palette, so that they suit a light theme as well as a dark one. */
const tokenStyles = new Map([
  ['command', '34'],
  ['variable', '36'],
  ['string', '32'],
  ['comment', styles.faint],
  ['number', '35'],
  ['option', '33'],
  ['escape', '35'],
]);

export function codeLines(node: Code, state: State): Line[] {
  const code = printable(node.value);
  const styleAt = state.color ? characterStyles(node, state) : [];
  const lines: Line[] = [];
  let runs: Run[] = [];
  let start = 0;
  for (let end = 0; end <= code.length; end++) {
    const endsLine = end === code.length || code[end] === '\n';
    if (!endsLine && styleAt[end] === styleAt[start]) continue;
    runs.push({ text: code.slice(start, end), style: styleAt[start] ?? styles.plain });
    start = endsLine ? end + 1 : end;
    if (!endsLine) continue;
    lines.push(unfilled(runs, state, node.data?.tabStops));
    runs = [];
  }
  return withoutOuterBlanks(lines);
}

function characterStyles(node: Code, state: State): string[] {
  const styleAt = new Array<string>(node.value.length).fill(styles.plain);
  const tokens = node.data?.example || node.lang === 'tcl' ? (state.highlight?.(node.value) ?? []) : [];
  for (const { start, end, kind } of tokens) styleAt.fill(tokenStyles.get(kind) ?? styles.plain, start, end);
  for (const { start, end, bold, italic } of node.data?.fonts ?? []) {
    const font = combine(bold ? styles.bold : '', italic ? styles.italic : '');
    // Italics mark a placeholder or a result, which is not code to colour.
    for (let at = start; at < end; at++) styleAt[at] = italic ? font : combine(font, styleAt[at]);
  }
  return styleAt;
}
