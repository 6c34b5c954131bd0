// A roff page has tables but nothing else of GFM, so a pipeline should not need remark-gfm to write one.
import { markdownTable } from 'markdown-table';
import type { Table } from 'mdast';
import type { Handle } from './handlers.js';

export const table: Handle = (node: Table, _parent, state, info) => {
  const exit = state.enter('phrasing');
  const rows = node.children.map((row) =>
    row.children.map((cell) =>
      state.containerPhrasing(cell, { ...info, before: '|', after: '|' }).replaceAll('|', '\\|'),
    ),
  );
  exit();
  return markdownTable(rows, { align: node.align });
};
