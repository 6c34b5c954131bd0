import type { Page } from '../page.js';

/** The comments that a roff page opens with. The first may only name a preprocessor or an encoding. */
function openingComments(source: string): string[] {
  const comments: string[] = [];
  for (const line of source.slice(0, 20_000).split(/\r\n?|\n/)) {
    const text = /^[.']\\" ?(.*)/.exec(line)?.[1];
    if (text === undefined || /^\s*doctest:/.test(text)) break;
    comments.push(text.trimEnd());
  }
  return /^[egprtv]*$|-\*-/.test(comments[0] ?? '') ? comments.slice(1) : comments;
}

function copyrights(yaml: string): string[] {
  const lines = /^Copyright:(.*(?:\r?\n[ -].*)*)/im.exec(yaml)?.[1].split(/\r?\n/) ?? [];
  return lines.map((line) => line.replace(/^\s*(- )?/, '')).filter((line) => line && !/^\s*doctest:/.test(line));
}

/** A copyright notice must stay with a page, and is no part of its tree. */
export function noticeOf({ format, source, tree }: Page): string[] {
  const [first] = tree.children;
  if (first?.type === 'yaml') return copyrights(first.value);
  return format === 'roff' ? openingComments(source) : [];
}
