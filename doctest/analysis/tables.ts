// Lists, tables and diagrams that are set as code. A line of one may start with a command's name, and calls nothing.
import { type Body, type ScriptOutline, topCalls } from '../../interp/internal.js';
import { hasSyntax, type IsKnown, kindOfStep } from '../example/shape.js';

/** Fewer lines may be the calls of a package that is not at hand. */
const FEWEST_ROWS = 12;
const drawnLine = /^([~=_-])\1{5,}$/;

function isPlain(outline: ScriptOutline): boolean {
  return !topCalls(outline).some(hasSyntax);
}

/** Nine of its ten lines are plain words that start with no known command. */
export function isListOfWords(outlines: ScriptOutline[], isKnown: IsKnown): boolean {
  if (outlines.length < FEWEST_ROWS) return false;
  const rows = outlines.filter((outline) => isPlain(outline) && kindOfStep(outline, isKnown) !== 'tcl');
  return rows.length >= 0.9 * outlines.length;
}

/** A line of such a list, of a drawing, or one that sets a name equal to something. */
export function isRow(outline: ScriptOutline, isInList: boolean): boolean {
  const [call] = topCalls(outline);
  if (!call) return false;
  const isEquation =
    call.words[1]?.text === '=' && !call.signature && isPlain(outline) && /^\S+ {2,}=/.test(outline.source);
  return (isInList && isPlain(outline)) || isEquation || drawnLine.test(call.words[1]?.text ?? '');
}

/** Braces that only look like a script, and hold keys with their values in braces. */
export function isDictionary(body: Body, { calls }: ScriptOutline): boolean {
  const rows = body.role === 'presumed' ? calls.filter((call) => call.body === body) : [];
  return rows.length > 2 && rows.every(({ words }) => words.length === 2 && words[1].quoting === 'braces');
}
