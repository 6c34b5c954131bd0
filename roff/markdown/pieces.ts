// micromark's time grows with the square of the number of lists and definitions, so a long page is read in pieces.
import type { Nodes, Root, RootContent } from 'mdast';

type Parse = (source: string) => Root;

const frontMatter = /^---[ \t]*\r?\n[\s\S]*?^---[ \t]*\r?\n/my;
/** After a blank line, a line that starts so is in no list, quote or description. */
const freshStart = /\n\r?\n(?=[A-Za-z#[]|\*\S)/g;
const definitionLabel = /^ {0,3}\[([^[\]\n]+)\]:[ \t]*\S/gm;

/** Gives what `parse(source)` would. A piece has at least `length` characters. */
export function parseInPieces(parse: Parse, source: string, length = 4000): Root {
  if (source.length < length * 8) return parse(source);
  frontMatter.lastIndex = 0;
  const tree = parse(frontMatter.exec(source)?.[0] ?? '');
  const labels = [...new Set(Array.from(source.matchAll(definitionLabel), ([, label]) => label.toLowerCase()))];
  let end = tree.position?.end ?? { line: 1, column: 1, offset: 0 };
  for (let least = length; (end.offset ?? 0) < source.length; ) {
    const start = end.offset ?? 0;
    freshStart.lastIndex = start + least;
    const stop = freshStart.test(source) ? freshStart.lastIndex : source.length;
    const piece = parsePiece(parse, source.slice(start, stop), labels, end.line, start);
    if (stop < source.length && mayGoOn(piece.children.at(-1), stop)) {
      least = (stop - start) * 2;
      continue;
    }
    for (const child of piece.children) tree.children.push(child);
    end = piece.position?.end ?? end;
    least = length;
  }
  return { ...tree, position: tree.position && { start: tree.position.start, end } };
}

/** A fence or a comment may hold blank lines. */
function mayGoOn(last: RootContent | undefined, stop: number): boolean {
  return (last?.type === 'code' || last?.type === 'html') && (last.position?.end.offset ?? 0) >= stop - 2;
}

/** Whether `[a]` is a link depends on the whole page, so a stand-in for each definition that it may use goes first. */
function parsePiece(parse: Parse, text: string, labels: string[], line: number, offset: number): Root {
  const folded = text.toLowerCase().replace(/\s+/g, ' ');
  const used = labels.filter((label) => folded.includes(`[${label}]`));
  const prefix = `${used.map((label) => `[${label}]: x\n\n`).join('')}#\n`;
  const piece = parse(prefix + text);
  piece.children = piece.children.filter((child) => (child.position?.start.offset ?? 0) >= prefix.length);
  move(piece, line - used.length * 2 - 2, offset - prefix.length);
  return piece;
}

function move(node: Nodes, lines: number, characters: number): void {
  for (const point of node.position ? [node.position.start, node.position.end] : []) {
    point.line += lines;
    point.offset = (point.offset ?? 0) + characters;
  }
  if ('children' in node) for (const child of node.children) move(child, lines, characters);
}
