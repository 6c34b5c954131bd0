// What a page tells of an example besides its text.
import type { Code } from 'mdast';
import { firstWord, topCalls, withoutRoot } from '../../interp/internal.js';
import type { Page } from '../../roff/index.js';
import { outlineOf } from '../../roff/internal.js';
import { readCode } from './code.js';
import { italicResults } from './italics.js';
import { type Hints, readSteps } from './read.js';
import { hasSyntax } from './shape.js';
import { sequelOf } from './shown/sequel.js';
import { readBlock, type Step } from './steps.js';

/** Whether a block starts with a call of Tcl's own, or of a command that its page documents or `example` calls. */
function isCode(text: string, page: Page, example: Code): boolean {
  const [first] = readBlock(text).steps;
  const [call] = first ? topCalls(readCode(first.code)) : [];
  if (!call || (call.words.length === 1 && !call.match)) return false;
  if (call.match)
    return !call.match.mismatch && (hasSyntax(call) || first.claims.length > 0 || call.match.path.length > 0);
  const name = call.name === undefined ? call.words[0].variable : withoutRoot(call.name);
  return (
    name !== undefined &&
    (outlineOf(page).commands.names.includes(name) ||
      readBlock(example.value).steps.some(
        ({ code }) => withoutRoot(firstWord(code)) === withoutRoot(firstWord(first.code)),
      ))
  );
}

export function hintsOf(page: Page, node: Code): Pick<Hints, 'results' | 'sequel'> {
  const results = italicResults(node);
  return {
    results: results.length > 0 ? results : undefined,
    sequel: sequelOf(page, node, (text) => text !== '' && isCode(text, page, node)),
  };
}

/** Without what the page around it implies. */
export function stepsOf(node: Code): Step[] {
  return readSteps(node.value, { results: italicResults(node) });
}
