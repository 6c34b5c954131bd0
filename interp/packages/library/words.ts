// The word boundaries of library.n.

import { type Definition, type Definitions, define } from '../../core/definition.js';
import type { Interp } from '../../core/interp.js';
import type { Task } from '../../core/task.js';
import { peekVar, setVar } from '../../core/variables-by-name.js';
import { elements } from '../../values/collections.js';
import { toIndex } from '../../values/position.js';
import { str, type Value } from '../../values/value.js';

interface Search {
  /** Made from the expressions for a word's characters and for the others. */
  pattern(word: string, other: string): string;
  /** For a search backwards: how far the text that is searched stops short of `start`. */
  before?: number;
}

function classOf(interp: Interp, name: string, initial: string): string {
  return `(?:${peekVar(interp, name) ?? setVar(interp, name, initial)})`;
}

/** Gives the place of the pattern's first group. */
function defineSearch({ pattern, before }: Search): Definition {
  return define('str start', function* (interp, args): Task {
    const regex = pattern(classOf(interp, '::tcl_wordchars', '\\w'), classOf(interp, '::tcl_nonwordchars', '\\W'));
    let text = str(args[1]);
    let from: Value = args[2];
    if (before !== undefined) {
      text = text.slice(0, Math.max(0, toIndex(from, text.length - 1) + 1 - before));
      from = 0;
    }
    const spans = elements(
      yield* interp.invoke(['::regexp', '-inline', '-indices', '-start', from, '--', regex, text]),
    );
    return spans.length === 0 ? -1 : elements(spans[1])[0];
  });
}

const boundary = (word: string, other: string) => `(?=${word}${other}|${other}${word}).(.)`;

export const wordCommands: Definitions = {
  tcl_endOfWord: defineSearch({ pattern: (word, other) => `${word}(${other})` }),
  tcl_startOfNextWord: defineSearch({ pattern: (word, other) => `${other}(${word})` }),
  tcl_startOfPreviousWord: defineSearch({ pattern: (word, other) => `(${word}+)${other}*$`, before: 1 }),
  tcl_wordBreakAfter: defineSearch({ pattern: boundary }),
  tcl_wordBreakBefore: defineSearch({ pattern: (word, other) => `^.*${boundary(word, other)}`, before: 0 }),
};
