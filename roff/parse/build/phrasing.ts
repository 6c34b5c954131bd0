// Runs of styled text to mdast's nested phrases.
import type { Data, PhrasingContent } from 'mdast';
import type { Position } from 'unist';
import { BOLD, ITALIC, MONO, ROMAN, type Run, type State, type Style, UNDERLINE } from '../state.js';

/** `filled` text has single spaces; a `label` has no padding either; `verbatim` text keeps all. */
export type Spacing = 'filled' | 'label' | 'verbatim';

export interface PhrasingBlock {
  children: PhrasingContent[];
  position: Position;
  data?: Data;
}

function sameStyle(a: Style, b: Style): boolean {
  return a.font === b.font && a.url === b.url && a.since === b.since;
}

function add(runs: Run[], run: Run): void {
  const last = runs.at(-1);
  if (last && sameStyle(last, run) && last.text !== '\n' && run.text !== '\n') {
    last.text += run.text;
    last.end = run.end;
  } else runs.push(run);
}

/** What lies between two runs has only the style that they share, so that no phrase starts or ends with a space. */
function between(before: Run, after: Run, text: string, font: number): Run {
  return {
    text,
    font: before.font === font && after.font === font ? font : ROMAN,
    url: before.url === after.url ? before.url : undefined,
    since: before.since === after.since ? before.since : undefined,
    start: before.end,
    end: Math.max(before.end, after.start),
    exact: false,
  };
}

const blanks = { filled: /[ \t]{2,}|\t/g, label: /[ \t\u00a0]{2,}|\t/g };

/** Merges like runs, moves spaces out of phrases, and drops the blanks at either end. */
function tidy(runs: Run[], spacing: Spacing): Run[] {
  const result: Run[] = [];
  const verbatim = spacing === 'verbatim';
  const isBlank = (character?: string): boolean =>
    character === ' ' || character === '\t' || (character === '\u00a0' && spacing !== 'filled');
  let gap = '';
  let gapFont = ROMAN;
  let breaks = 0;
  for (const run of runs) {
    if (run.text === '\n') {
      breaks = verbatim ? breaks + 1 : 1;
      gap = '';
      continue;
    }
    const text = verbatim ? run.text.replaceAll('\u00a0', ' ') : run.text.replace(blanks[spacing], ' ');
    let from = 0;
    let to = text.length;
    while (from < to && isBlank(text[from])) from++;
    while (to > from && isBlank(text[to - 1])) to--;
    if (from > 0) gapFont = gap && gapFont !== run.font ? ROMAN : run.font;
    gap += text.slice(0, from);
    if (from === to) continue;

    const start = run.exact ? Math.min(run.start + from, run.end) : run.start;
    const { font, url, since, end } = run;
    const word: Run = { text: text.slice(from, to), font, url, since, start, end, exact: false };
    const last = result.at(-1);
    for (let count = 0; last && count < breaks; count++) result.push(between(last, word, '\n', -1));
    if (gap && last && !breaks) add(result, between(last, word, verbatim ? gap : ' ', gapFont));
    else if (gap && verbatim) add(result, { ...word, text: gap, font: ROMAN, end: start });
    add(result, word);
    gap = text.slice(to);
    gapFont = font;
    breaks = 0;
  }
  return result;
}

function fontNode(state: State, { text, font, start, end }: Run): PhrasingContent {
  const position = state.locator.position(start, end);
  if (text === '\n') return { type: 'break', position };
  let node: PhrasingContent = { type: font & MONO ? 'inlineCode' : 'text', value: text, position };
  if (font & UNDERLINE) node = { type: 'underline', children: [node], position };
  if (font & ITALIC) node = { type: 'emphasis', children: [node], position };
  if (font & BOLD) node = { type: 'strong', children: [node], position };
  return node;
}

function spanOf(state: State, runs: Run[]): Position {
  return state.locator.position(runs[0]?.start ?? 0, runs.at(-1)?.end ?? 0);
}

/** Cuts runs wherever `key` changes. */
function groups(runs: Run[], key: 'url' | 'since'): [value: string | undefined, runs: Run[]][] {
  const result: [string | undefined, Run[]][] = [];
  for (const run of runs) {
    const last = result.at(-1);
    if (last && last[0] === run[key]) last[1].push(run);
    else result.push([run[key], [run]]);
  }
  return result;
}

function linkNodes(state: State, runs: Run[]): PhrasingContent[] {
  if (runs.every((run) => run.url === undefined)) return runs.map((run) => fontNode(state, run));
  return groups(runs, 'url').flatMap(([url, group]): PhrasingContent[] => {
    const children = group.map((run) => fontNode(state, run));
    return url === undefined ? children : [{ type: 'link', url, children, position: spanOf(state, group) }];
  });
}

/** The content of a block, or nothing if it is blank. */
export function phrasingBlock(state: State, raw: Run[], spacing: Spacing): PhrasingBlock | undefined {
  const runs = tidy(raw, spacing);
  if (!runs[0] || (runs.length === 1 && !runs[0].text.trim())) return undefined;
  const { since } = runs[0];
  const position = spanOf(state, runs);
  if (runs.every((run) => run.since === since)) {
    const children = linkNodes(state, runs);
    return since === undefined ? { children, position } : { children, position, data: { since } };
  }
  const children = groups(runs, 'since').flatMap(([version, group]): PhrasingContent[] => {
    const children = linkNodes(state, group);
    return version === undefined
      ? children
      : [{ type: 'versionMark', version, children, position: spanOf(state, group) }];
  });
  return { children, position };
}
