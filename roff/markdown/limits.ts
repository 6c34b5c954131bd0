// micromark takes quadratic time, or recurses, on some input that no page has. This refuses such input first.
import type { Nodes, Root } from 'mdast';
import { PageError } from '../diagnostic.js';
import { limits } from '../limits.js';

const tooDeep = `Markdown nests deeper than the limit of ${limits.depth}`;
const containerMarks = new RegExp(`^(?:[ \\t]*(?:>|(?:[-+*:]|\\d{1,9}[.)])[ \\t])){${limits.depth + 1}}`);

export function checkText(source: string, path: string): void {
  if (source.length > limits.markdownCharacters) {
    throw new PageError(path, `longer than the limit for Markdown of ${limits.markdownCharacters} characters`);
  }
  let marks = 0;
  for (const [index, line] of source.split('\n').entries()) {
    if (containerMarks.test(line)) throw new PageError(path, tooDeep, index + 1);
    // A blank line, a list item or a table's row starts a new run of text.
    if (/^\s*(?:$|\||[-+*:] )/.test(line)) marks = 0;
    marks += line.match(/\*+|\b_|_\b|~+|`+|\]/g)?.length ?? 0;
    if (marks > limits.markdownMarks) {
      const reason = `a paragraph has more than the limit of ${limits.markdownMarks} marks of emphasis, code and links`;
      throw new PageError(path, reason, index + 1);
    }
  }
}

function checkNode(node: Nodes, depth: number, path: string): void {
  // A list, its item and the item's paragraph are one level to a writer.
  if (depth > limits.depth * 3)
    throw new PageError(path, tooDeep, node.position?.start.line, node.position?.start.column);
  if ('children' in node) for (const child of node.children) checkNode(child, depth + 1, path);
}

export function checkDepth(parse: () => Root, path: string): Root {
  try {
    const tree = parse();
    checkNode(tree, 0, path);
    return tree;
  } catch (error) {
    throw error instanceof RangeError ? new PageError(path, tooDeep) : error;
  }
}
