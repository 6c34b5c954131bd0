// micromark takes quadratic time, or recurses, on some input that no page has. This refuses such input.
import { runInNewContext } from 'node:vm';
import type { Nodes, Root } from 'mdast';
import { PageError } from '../diagnostic.js';
import { limits } from '../limits.js';

const tooDeep = `Markdown nests deeper than the limit of ${limits.depth}`;
const containerMarks = new RegExp(`^(?:[ \\t]*(?:>|(?:[-+*:]|\\d{1,9}[.)])[ \\t])){${limits.depth + 1}}`);
const indentedMark = new RegExp(`^ {${limits.depth * 4},}(?:>|(?:[-+*:]|\\d{1,9}[.)])[ \\t])`);

/** Below this length even quadratic time is short, and a watchdog would cost more than the parse. */
const HARMLESS_LENGTH = 5000;

function checkText(source: string, path: string): void {
  if (source.length > limits.markdownCharacters) {
    throw new PageError(path, `longer than the limit for Markdown of ${limits.markdownCharacters} characters`);
  }
  let marks = 0;
  let fenced = false;
  for (const [index, line] of source.split('\n').entries()) {
    if (/^\s*(```|~~~)/.test(line)) fenced = !fenced;
    if (fenced) continue;
    if (containerMarks.test(line) || indentedMark.test(line)) throw new PageError(path, tooDeep, index + 1);
    // A blank line, a list item or a table's row starts a new run of text.
    if (/^\s*(?:$|\||[-+*:] )/.test(line)) marks = 0;
    marks += line.match(/^\S|[*_~`<[\]]/g)?.length ?? 0;
    if (marks > limits.markdownMarks) {
      const reason = `a paragraph has more than the limit of ${limits.markdownMarks} lines and marks of emphasis, code and links`;
      throw new PageError(path, reason, index + 1);
    }
  }
}

function checkDepth(node: Nodes, depth: number, path: string): void {
  // A definition list, its item and the description are one level to a writer.
  if (depth > limits.depth * 3) {
    throw new PageError(path, tooDeep, node.position?.start.line, node.position?.start.column);
  }
  if ('children' in node) for (const child of node.children) checkDepth(child, depth + 1, path);
}

export function parseWithinLimits(parse: (source: string) => Root, source: string, path: string): Root {
  checkText(source, path);
  try {
    // Only `vm` can stop code that does not yield.
    const options = { timeout: limits.markdownSeconds * 1000 };
    const tree: Root =
      source.length < HARMLESS_LENGTH ? parse(source) : runInNewContext('parse(source)', { parse, source }, options);
    checkDepth(tree, 0, path);
    return tree;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') {
      throw new PageError(path, `reading it takes longer than the limit of ${limits.markdownSeconds} seconds`);
    }
    throw error instanceof RangeError ? new PageError(path, tooDeep) : error;
  }
}
