import { unlessFailed } from '../../core/halts.js';
import type { Word } from '../../syntax/tree.js';
import { toList } from '../../values/collections.js';
import type { Value } from '../../values/value.js';
import type { Operand, Output } from '../output.js';

/** The values of the words, if all are known. */
export function literals(words: readonly Word[]): Value[] | undefined {
  const values = words.map(({ literal }) => literal);
  return values.includes(undefined) ? undefined : (values as Value[]);
}

/** For an operand that is used as a list: a literal is parsed now. */
export function asParsedList(out: Output, operand: Operand): Operand {
  const { literal } = operand;
  const list = literal === undefined ? undefined : unlessFailed(() => toList(literal));
  return list === undefined ? operand : out.literal(list);
}
