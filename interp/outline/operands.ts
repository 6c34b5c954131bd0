// The operands of an expression, found even where its operators make no sense.
import { Parser } from '../syntax/parser.js';
import { type Part, SyntaxProblem } from '../syntax/tree.js';
import { parseNumber } from '../values/numbers.js';
import type { Expression } from './outline.js';

const WORD_OPERATORS = /^(eq|ne|in|ni|lt|le|gt|ge)$/;

/** The offsets of the parts count from the start of `text`, and the others from `offset`. */
export function readOperands(
  text: string,
  offset: number,
): Pick<Expression, 'functions' | 'operands'> & { parts: Part[] } {
  const found: ReturnType<typeof readOperands> = { functions: [], operands: [], parts: [] };
  const parser = new Parser(text);
  const starts = /[$["{]|([\w.]+)(\s*\()?/g;
  for (let match = starts.exec(text); match !== null; match = starts.exec(text)) {
    const [opener, word, parenthesis] = match;
    const start = offset + match.index;
    if (word !== undefined) {
      const span = { start, end: start + word.length };
      if (parseNumber(word) !== undefined) found.operands.push({ ...span, kind: 'number' });
      else if (parenthesis && !WORD_OPERATORS.test(word)) found.functions.push({ ...span, name: word });
      continue;
    }
    parser.at = match.index;
    try {
      found.parts.push(
        ...(opener === '"' ? parser.quoted() : [opener === '{' ? parser.braced() : parser.substitution()]),
      );
    } catch (problem) {
      if (!(problem instanceof SyntaxProblem)) throw problem;
      break;
    }
    if (opener === '"') found.operands.push({ start, end: offset + parser.at, kind: 'string' });
    starts.lastIndex = parser.at;
  }
  return found;
}
