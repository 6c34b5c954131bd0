import type { Word } from '../../syntax/tree.js';
import { Completion } from '../../values/completion.js';
import type { Value } from '../../values/value.js';

/** The values of the words, if all are known. */
export function literals(words: readonly Word[]): Value[] | undefined {
  const values = words.map(({ literal }) => literal);
  return values.includes(undefined) ? undefined : (values as Value[]);
}

/** Undefined if `parse` raises a Tcl error: the command is then left to raise it when it runs. */
export function ifValid<Form>(parse: () => Form): Form | undefined {
  try {
    return parse();
  } catch (thrown) {
    if (thrown instanceof Completion) return undefined;
    throw thrown;
  }
}
