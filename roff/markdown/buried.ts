// Tcl fences that CommonMark does not see: indented in an admonition of MkDocs, or right below a line of HTML.
import type { Code, Html, Paragraph, RootContent } from 'mdast';
import type { Point } from 'unist';
import { isTclLabel } from './code.js';

const fence = /^([ \t>]*)(`{3,}|~{3,})[ \t]*([^\s`][^`\r\n]*)\r?\n((?:.*\r?\n)*?)[ \t>]*\2[ \t]*$/dgm;

function pointAt(source: string, from: Point, offset: number): Point {
  const line = from.line + source.slice(from.offset, offset).split('\n').length - 1;
  return { line, column: offset - source.lastIndexOf('\n', offset - 1), offset };
}

/** The Tcl fences in the lines of a node. */
function fencesIn({ position }: RootContent, source: string): Code[] {
  const { offset: start } = position?.start ?? {};
  const written = source.slice(start, position?.end.offset);
  if (!position || start === undefined || !/\n[ \t>]*(```|~~~)/.test(written)) return [];
  let point = position.start;
  return [...written.matchAll(fence)].flatMap(({ 0: whole, 1: margin, 3: info, 4: body, index }): Code | [] => {
    const [, lang, meta] = /^(\S+)\s*(.*)/.exec(info.trim()) ?? [];
    if (!isTclLabel(lang, meta)) return [];
    const lines = body.split(/\r?\n/).slice(0, -1);
    const value = lines.map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line.trimStart()));
    const from = pointAt(source, point, start + index + margin.length);
    point = pointAt(source, from, start + index + whole.length);
    return { type: 'code', lang, meta: meta || null, value: value.join('\n'), position: { start: from, end: point } };
  });
}

/** Cuts a node whose value is its lines. */
function cutAround(node: Code | Html, fences: Code[], source: string): RootContent[] {
  const { start, end } = node.position ?? {};
  if (!start || !end) return [node];
  const lines = node.value.split(/\r?\n/);
  const starts = [start.offset ?? 0];
  while (starts.length < lines.length) starts.push(source.indexOf('\n', starts[starts.length - 1]) + 1);
  const between = (first: number, last: number): RootContent[] => {
    const filled = lines.slice(first, last).flatMap((line, index) => (line.trim() ? first + index : []));
    if (filled.length === 0) return [];
    const [from, to] = [filled[0], filled[filled.length - 1] + 1];
    const place = (index: number): Point => ({ line: start.line + index, column: 1, offset: starts[index] });
    const position = {
      start: place(from),
      end: to < lines.length ? pointAt(source, place(to - 1), starts[to] - 1) : end,
    };
    return [{ ...node, value: lines.slice(from, to).join('\n'), position }];
  };
  let next = 0;
  const parts = fences.flatMap((code) => {
    const before = between(next, (code.position?.start.line ?? 0) - start.line);
    next = (code.position?.end.line ?? 0) - start.line + 1;
    return [...before, code];
  });
  return [...parts, ...between(next, lines.length)];
}

/** With no blank line above it, the fence has been read as a span of code. */
function cutParagraph(node: Paragraph, fences: Code[]): RootContent[] {
  const parts: RootContent[] = [];
  for (const child of node.children) {
    const last = parts.at(-1);
    const code = fences.find(({ position }) => position?.start.offset === child.position?.start.offset);
    if (code && child.type === 'inlineCode') parts.push(code);
    else if (last?.type !== 'paragraph') parts.push({ ...node, children: [child], position: child.position });
    else {
      last.children.push(child);
      if (last.position && child.position) last.position = { start: last.position.start, end: child.position.end };
    }
  }
  return parts;
}

/** The node, or its parts if there are Tcl fences among them. Only an admonition's indented lines are looked into. */
export function withBuriedFences(node: RootContent, previous: RootContent | undefined, source: string): RootContent[] {
  const opensWith = (one: RootContent | undefined, mark: RegExp): boolean => {
    const { offset = 0 } = one?.position?.start ?? {};
    return one !== undefined && mark.test(source.slice(offset, offset + 12));
  };
  const admonition = /^(!!!|\?\?\?\+?|===) /;
  const mayHold =
    (node.type === 'html' && !opensWith(node, /^\s*<(!--|pre|script|textarea)/i)) ||
    (node.type === 'paragraph' && opensWith(node, admonition)) ||
    (node.type === 'code' && !opensWith(node, /^[`~]/) && opensWith(previous, admonition));
  const fences = mayHold ? fencesIn(node, source) : [];
  if (fences.length === 0) return [node];
  return node.type === 'paragraph' ? cutParagraph(node, fences) : cutAround(node as Code | Html, fences, source);
}
