// Runs of styled text to mdast's nested phrases.
import type { Data, PhrasingContent } from 'mdast';
import type { Position } from 'unist';
import { BOLD, ITALIC, MONO, ROMAN, type Run, type State, UNDERLINE, withText } from '../state.js';

/** `filled` text has single spaces; a `label` has no padding either; `verbatim` text keeps all. */
export type Spacing = 'filled' | 'label' | 'verbatim';

export interface PhrasingBlock<Type> {
  type: Type;
  children: PhrasingContent[];
  position: Position;
  data?: Data;
}

/** Adds text to the last run if it has that run's style, or else as a new run. */
function add(runs: Run[], text: string, font: number, style: Run, start: number, end: number): void {
  const { url, since } = style;
  const last = runs.length > 0 ? runs[runs.length - 1] : undefined;
  if (last?.font === font && last.url === url && last.since === since && last.text !== '\n' && text !== '\n') {
    last.text += text;
    last.end = end;
  } else runs.push({ text, font, url, since, start, end, exact: false });
}

/** What lies between two runs has only the style that they share, so that no phrase starts or ends with a space. */
function addBetween(runs: Run[], before: Run, after: Run, text: string, font: number): void {
  const { url, since, end } = before;
  let style = before;
  if (!isMarkedLike(before, after)) {
    style = withText(before, text);
    if (url !== after.url) style.url = undefined;
    if (since !== after.since) style.since = undefined;
  }
  add(runs, text, before.font === font && after.font === font ? font : ROMAN, style, end, Math.max(end, after.start));
}

/** What becomes a single space. */
const spaces: Record<Spacing, RegExp> = {
  filled: /[ \t]{2,}|\t/g,
  label: /[ \t\u00a0]{2,}|[\t\u00a0]/g,
  verbatim: /\u00a0/g,
};

function isBlank(code: number): boolean {
  return code === 32 || code === 9;
}

function isMarkedLike(run: Run, other: Run): boolean {
  return run.url === other.url && run.since === other.since;
}

/** Merges like runs, moves spaces out of phrases, and drops the blanks at either end. */
function tidy(runs: Run[], spacing: Spacing): Run[] {
  const result: Run[] = [];
  const verbatim = spacing === 'verbatim';
  let last: Run | undefined;
  let gap = '';
  let gapFont = ROMAN;
  let breaks = 0;
  for (let index = 0; index < runs.length; index++) {
    const run = runs[index];
    if (run.text === '\n') {
      breaks = verbatim ? breaks + 1 : 1;
      gap = '';
      continue;
    }
    const text = run.text.replace(spaces[spacing], ' ');
    let from = 0;
    let to = text.length;
    while (from < to && isBlank(text.charCodeAt(from))) from++;
    while (to > from && isBlank(text.charCodeAt(to - 1))) to--;
    let start = run.exact ? run.start + from : run.start;
    let { end } = run;
    if (run.font === ROMAN && from < to) {
      // A space between roman text and a word is roman. Cutting it off to add it again would copy most of the page.
      const next = index + 1 < runs.length ? runs[index + 1] : undefined;
      if (from > 0 && last && !gap && !breaks && isMarkedLike(run, last)) {
        from = 0;
        start = last.end;
      }
      if (to < text.length && next && isMarkedLike(run, next) && /^\S/.test(next.text)) {
        to = text.length;
        end = Math.max(end, next.start);
      }
    }
    if (from > 0) {
      gapFont = gap && gapFont !== run.font ? ROMAN : run.font;
      gap += text.slice(0, from);
    }
    if (from === to) continue;

    for (let count = 0; last && count < breaks; count++) addBetween(result, last, run, '\n', -1);
    if (gap && last && !breaks) addBetween(result, last, run, verbatim ? gap : ' ', gapFont);
    else if (gap && verbatim) add(result, gap, ROMAN, run, run.start, run.start);
    add(result, text.slice(from, to), run.font, run, start, end);
    last = run;
    gap = text.slice(to);
    gapFont = run.font;
    breaks = 0;
  }
  return result;
}

function fontNode(state: State, { text, font, start, end }: Run): PhrasingContent {
  const position = state.lean ? undefined : state.locator.position(start, end);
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

function versionNodes(state: State, runs: Run[]): PhrasingContent[] {
  return groups(runs, 'since').flatMap(([version, group]): PhrasingContent[] => {
    const children = linkNodes(state, group);
    return version === undefined
      ? children
      : [{ type: 'versionMark', version, children, position: spanOf(state, group) }];
  });
}

/** A block of this type with the runs as its content, or nothing if they are blank. */
export function phrasingBlock<Type extends string>(
  state: State,
  type: Type,
  raw: Run[],
  spacing: Spacing,
): PhrasingBlock<Type> | undefined {
  const runs = tidy(raw, spacing);
  if (!runs[0] || (runs.length === 1 && !runs[0].text.trim())) return undefined;
  const { since } = runs[0];
  const uniform = runs.every((run) => run.since === since);
  const children = uniform ? linkNodes(state, runs) : versionNodes(state, runs);
  const block: PhrasingBlock<Type> = { type, children, position: spanOf(state, runs) };
  if (uniform && since !== undefined) block.data = { since };
  return block;
}
