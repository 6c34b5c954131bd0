// Runs of styled text to mdast's nested phrases.
import type { Data, PhrasingContent } from 'mdast';
import type { Position } from 'unist';
import { stretches } from '../../stretches.js';
import { BOLD, ITALIC, MONO, type Run, type State, UNDERLINE } from '../state.js';
import { type Spacing, tidy } from './spacing.js';

export interface PhrasingBlock<Type> {
  type: Type;
  children: PhrasingContent[];
  position: Position;
  data?: Data;
}

function fontNode(state: State, { text, font, start, end }: Run): PhrasingContent {
  const position = state.lean && !state.followsCode ? undefined : state.locator.position(start, end);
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

function linkNodes(state: State, runs: Run[]): PhrasingContent[] {
  if (runs.every((run) => run.url === undefined)) return runs.map((run) => fontNode(state, run));
  return stretches(runs, (run) => run.url).flatMap((group): PhrasingContent[] => {
    const [{ url }] = group;
    const children = group.map((run) => fontNode(state, run));
    return url === undefined ? children : [{ type: 'link', url, children, position: spanOf(state, group) }];
  });
}

function versionNodes(state: State, runs: Run[]): PhrasingContent[] {
  return stretches(runs, (run) => run.since).flatMap((group): PhrasingContent[] => {
    const [{ since: version }] = group;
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
  state.followsCode = type === 'display';
  if (uniform && since !== undefined) block.data = { since };
  return block;
}
