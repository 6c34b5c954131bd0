// Reads doctools in two steps: `expand.ts` makes tokens of the markup and its includes, and the rest a tree of those.

import type { Root } from 'mdast';
import type { Warning } from '../diagnostic.js';
import { pageInfo } from '../info.js';
import type { Parsed } from '../page.js';
import { buildBody } from './body.js';
import { expandFile } from './expand.js';
import { closingSections, declaredInfo, openingSections, resolveSectionReferences } from './sections.js';
import { placed, SourceFile } from './source-file.js';
import type { State } from './state.js';
import { variableUses } from './variables.js';

/** `edited` gives text to read in place of an included file's own, by its path. */
export function parseDoctools(source: string, path: string, edited?: ReadonlyMap<string, string>): Parsed {
  const warnings: Warning[] = [];
  const spent = { depth: 0, includes: 0, characters: 0, lines: 0 };
  const state: State = {
    path,
    warnings,
    variables: new Map(),
    unset: [],
    included: new Map(),
    edited,
    including: [],
    spent,
  };
  const file = new SourceFile(source, undefined, warnings);
  const tokens = expandFile(state, file);
  const marks = tokens.filter((token) => token.kind === 'mark');
  resolveSectionReferences(state, tokens, marks);
  const { blocks, directives } = buildBody(state, tokens, marks);

  const children = [...openingSections(marks), ...blocks, ...closingSections(marks)];
  const tree = placed<Root>({ type: 'root', children }, { file, start: 0, end: file.text.length });
  const info = pageInfo(tree, declaredInfo(marks, path), path);
  tree.data = { page: info, directives };
  warnings.sort((a, b) => (a.file ?? '').localeCompare(b.file ?? '', 'en') || a.line - b.line || a.column - b.column);
  variableUses.set(tree, { set: new Set(state.variables.keys()), unset: state.unset });
  return { tree, info, warnings, includes: [...state.included.values()].map(({ stored }) => stored) };
}
