// micromark holds up to 2 KB for each character until it ends, so a long page is read in pieces. The tree of a piece
// shows where its last block, list item or table row starts. That one may be cut short, so the next piece starts with it.
import type { Nodes, Root, RootContent } from 'mdast';
import type { Point } from 'unist';
import { parserFor } from './micromark.js';

/** The start of a line at which the parser needs to know nothing of the lines before, but for `header`. */
interface Cut {
  line: number;
  offset: number;
  /** Whether it lies between the items of a list, or the rows of a table. */
  isInside?: boolean;
  /** The first two lines of that table. */
  header?: string;
}

export interface PieceOptions {
  /** The least number of characters in a piece. */
  length?: number;
  /** Runs the parse of each piece, which starts on `line`. */
  guard?: (parse: () => Root, line: number) => Root;
}

/** With no closing line, the parser looks for one to the end of the page. */
const frontMatter = /^---[ \t]*(?=[\r\n])[\s\S]*?(?:\n---[ \t]*\r?\n|$)/;
const lineEnd = /\n/g;
/** A line that is probably in no quote, and in no list item but its own. */
const outerLine = /\n(?:\r?\n[^\s>]|[#[]|(?:[-+*]|\d+[.)]) ).*\r?\n/g;
const likelyDefinition = /^ {0,3}\[([^[\]\n]+)\]:/gm;

/** Gives the tree that micromark would give for the whole of `source`. */
export function parseInPieces(source: string, options: PieceOptions = {}): Root {
  // A link may come before its definition. So the labels are guessed, and a wrong guess that mattered costs a second pass.
  const likely = new Set(
    Array.from(source.matchAll(likelyDefinition), ([, label]) => label.toLowerCase().replace(/^\^/, '[^')),
  );
  const asked = new Set<string>();
  const guessing = parserFor((label) => {
    asked.add(label);
    return likely.has(label);
  });
  const tree = readPieces(guessing, source, options);
  const defined = labelsIn(tree, new Set());
  if ([...asked].every((label) => likely.has(label) === defined.has(label))) return tree;
  const knowing = parserFor((label) => defined.has(label));
  return readPieces(knowing, source, options);
}

function labelsIn(node: Nodes, labels: Set<string>): Set<string> {
  if (node.type === 'definition') labels.add(node.identifier);
  if (node.type === 'footnoteDefinition') labels.add(`[^${node.identifier}`);
  if ('children' in node) for (const child of node.children) labelsIn(child, labels);
  return labels;
}

function readPieces(parse: (text: string) => Root, source: string, options: PieceOptions): Root {
  const { length = 8000, guard = (read) => read() } = options;
  const after = (pattern: RegExp, offset: number): number => {
    pattern.lastIndex = offset;
    return pattern.test(source) ? pattern.lastIndex : source.length;
  };
  const tree: Root = { type: 'root', children: [] };
  let from: Cut = { line: 1, offset: 0 };
  let stop = after(lineEnd, (frontMatter.exec(source)?.[0].length ?? 0) + length);
  // micromark's offsets leave a leading byte order mark out, so they show no place to cut.
  if (source.startsWith('\ufeff')) stop = source.length;
  for (;;) {
    const piece = guard(() => parsePiece(parse, source.slice(from.offset, stop), from), from.line);
    const isLast = stop === source.length;
    const cut = isLast ? undefined : cutOffEnd(piece, source, from);
    if (cut || isLast) append(tree, piece, from);
    if (isLast) return tree;
    // With no cut, the piece is all one block. Doubling it keeps the time of the tries in line with its length.
    stop = cut ? after(lineEnd, stop + length) : after(outerLine, stop + (stop - from.offset));
    from = cut ?? from;
  }
}

function parsePiece(parse: (text: string) => Root, text: string, { line, offset, header = '' }: Cut): Root {
  if (offset === 0) return parse(text);
  // After an empty line, `---` opens no front matter.
  const piece = parse(`\n${header}${text}`);
  move(piece, line - (header ? 4 : 2), offset - header.length - 1);
  return piece;
}

function move(node: Nodes, lines: number, characters: number): void {
  for (const point of node.position ? [node.position.start, node.position.end] : []) {
    point.line += lines;
    point.offset = (point.offset ?? 0) + characters;
  }
  if ('children' in node) for (const child of node.children) move(child, lines, characters);
}

function startOf(node: Nodes): Point {
  return node.position?.start ?? { line: 1, column: 1 };
}

function lineStart(node: Nodes): Cut {
  const { line, column, offset = 0 } = startOf(node);
  return { line, offset: offset - column + 1 };
}

/** Removes what follows the last cut in `piece`, and gives that cut. */
function cutOffEnd({ children: blocks }: Root, source: string, from: Cut): Cut | undefined {
  for (let index = blocks.length - 1; index >= 0; index--) {
    const block = blocks[index];
    const cut = cutOffLastPart(block, source, index === 0 ? from.header : undefined);
    if (cut || (index > 0 && standsAlone(block, blocks[index - 1], source))) {
      blocks.length = cut ? index + 1 : index;
      return cut ?? lineStart(block);
    }
  }
  return undefined;
}

function cutOffLastPart(block: RootContent, source: string, knownHeader: string | undefined): Cut | undefined {
  if (block.type === 'list' && block.children.length > 1) {
    return { ...lineStart(block.children.pop() as Nodes), isInside: true };
  }
  if (block.type !== 'table' || block.children.length <= 2) return undefined;
  const header = knownHeader ?? source.slice(lineStart(block).offset, lineStart(block.children[1]).offset);
  return { ...lineStart(block.children.pop() as Nodes), isInside: true, header };
}

/** Whether `block` is read the same with nothing before it. */
function standsAlone(block: RootContent, previous: RootContent, source: string): boolean {
  const { line, column } = startOf(block);
  // In micromark, indented code changes which lists may follow it, and is itself changed by a list before it.
  if (column > 1 || isIndentedCode(previous, source) || isIndentedCode(block, source)) return false;
  const followsBlankLine = line > (previous.position?.end.line ?? line) + 1;
  return (
    followsBlankLine ||
    block.type === 'definition' ||
    (block.type === 'heading' && isOneLine(block)) ||
    (block.type === 'footnoteDefinition' && previous.type === block.type && isOneLine(block))
  );
}

function isIndentedCode(node: Nodes, source: string): boolean {
  return node.type === 'code' && !/[`~]/.test(source.charAt(startOf(node).offset ?? 0));
}

function isOneLine({ position }: Nodes): boolean {
  return position?.start.line === position?.end.line;
}

function append(tree: Root, piece: Root, from: Cut): void {
  if (from.isInside) join(tree.children.at(-1) as RootContent, piece.children.shift() as RootContent);
  for (const block of piece.children) tree.children.push(block);
  tree.position ??= piece.position;
  endWith(tree, piece);
}

function join(block: RootContent, rest: RootContent): void {
  if (block.type === 'list' && rest.type === 'list') {
    block.spread ||= rest.spread;
    for (const item of rest.children) block.children.push(item);
  } else if (block.type === 'table' && rest.type === 'table') {
    for (const row of rest.children.slice(1)) block.children.push(row);
  }
  endWith(block, rest);
}

function endWith(node: Nodes, last: Nodes): void {
  if (node.position && last.position) node.position.end = last.position.end;
}
