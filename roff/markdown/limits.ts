// micromark takes quadratic time, or recurses, on some input that no page has. This refuses such input.
import { createContext, runInContext } from 'node:vm';
import type { Nodes, Root } from 'mdast';
import { PageError } from '../diagnostic.js';
import { limits } from '../limits.js';
import { withLocalEdits } from './micromark.js';
import { type PieceOptions, parseInPieces } from './pieces.js';
import { skim } from './skim.js';

const tooDeep = `Markdown nests deeper than the limit of ${limits.depth}`;
const tooLong = `longer than the limit for Markdown of ${limits.markdownCharacters} characters`;
const tooManyMarks = `a paragraph has more than the limit of ${limits.markdownMarks} lines and marks of emphasis, code and links`;
const tooManyExtraMarks = `long paragraphs have more than the limit of ${limits.markdownExtraMarks} lines and marks in all`;
const tooManyBlocks = `a quote or list item holds more than the limit of ${limits.markdownInnerBlocks} blocks`;
const tooSlow = `reading the block that starts here takes longer than the limit of ${limits.markdownSeconds} seconds`;

/** Below this length even quadratic time is short, and a watchdog would cost more than the parse. */
const HARMLESS_LENGTH = 5000;

function checkText(source: string, path: string): void {
  if (source.length > limits.markdownCharacters) {
    throw new PageError(path, tooLong, source.slice(0, limits.markdownCharacters).split('\n').length);
  }
  let marks = 0;
  let extraMarks = 0;
  let innerBlocks = 0;
  for (const { line, text, depth, startsBlock, isInner } of skim(source)) {
    if (depth > limits.depth) throw new PageError(path, tooDeep, line);
    if (startsBlock) {
      marks = 0;
      innerBlocks = isInner ? innerBlocks + 1 : 0;
    }
    const added = 1 + (text.match(/[*_~`<[\]]/g)?.length ?? 0);
    marks += added;
    extraMarks += Math.max(0, Math.min(added, marks - limits.markdownFreeMarks));
    if (marks > limits.markdownMarks) throw new PageError(path, tooManyMarks, line);
    if (extraMarks > limits.markdownExtraMarks) throw new PageError(path, tooManyExtraMarks, line);
    if (innerBlocks > limits.markdownInnerBlocks) throw new PageError(path, tooManyBlocks, line);
  }
}

function checkDepth(node: Nodes, depth: number, path: string): void {
  // A definition list, its item and the description are one level to a writer.
  if (depth > limits.depth * 3) {
    throw new PageError(path, tooDeep, node.position?.start.line, node.position?.start.column);
  }
  if ('children' in node) for (const child of node.children) checkDepth(child, depth + 1, path);
}

function processorMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Times each piece alone, so that a page is not refused for its length. Only `vm` can stop code that does not yield. */
function watchdog(path: string): PieceOptions['guard'] {
  const context = createContext();
  const allowed = limits.markdownSeconds * 1000;
  return (parse, line) => {
    context.parse = parse;
    // `vm` counts real time. A try that got little of the processor on a busy machine is repeated with more.
    for (let timeout = allowed; ; timeout *= 3) {
      const start = processorMilliseconds();
      try {
        return runInContext('parse()', context, { timeout });
      } catch (error) {
        if (error instanceof RangeError) throw new PageError(path, tooDeep, line);
        if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
        if (processorMilliseconds() - start > allowed / 2) throw new PageError(path, tooSlow, line);
      }
    }
  };
}

export function parseWithinLimits(source: string, path: string): Root {
  checkText(source, path);
  const guard = source.length < HARMLESS_LENGTH ? undefined : watchdog(path);
  try {
    const tree = withLocalEdits(() => parseInPieces(source, { guard }));
    checkDepth(tree, 0, path);
    return tree;
  } catch (error) {
    throw error instanceof RangeError ? new PageError(path, tooDeep) : error;
  }
}
