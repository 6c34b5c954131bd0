// Commands that only compute a value: their cores are called with no array of words.
import { dictExists, dictGet } from '../../commands/collections/dict-operations.js';
import { listIndex, listIndexPath, listIndexTwice, listRange } from '../../commands/collections/list-operations.js';
import { stringMap } from '../../commands/text/string/map.js';
import { stringIndex, stringLength, stringRange } from '../../commands/text/string/parts.js';
import { stringCompare, stringFirst, stringLast, stringMatch } from '../../commands/text/string/search.js';
import { stringTrim } from '../../commands/text/string/trim.js';
import { toDict, toList } from '../../values/collections.js';
import { TclList } from '../../values/list.js';
import type { Value } from '../../values/value.js';
import { asList } from '../conversions.js';
import type { Operand, Output, Type } from '../output.js';
import type { Inliner } from '../translator.js';
import { asParsedList } from './literals.js';
import { stringsEqual } from './operators.js';

/** For calls with `count` arguments, or with any number. */
function computing(type: Type, count: number | undefined, code: (out: Output, args: Operand[]) => string): Inliner {
  return (to, words) =>
    (count ?? words.length) === words.length ? to.out.compute(code(to.out, to.words(words)), type) : undefined;
}

function calling(type: Type, count: number, core: (...args: never[]) => Value): Inliner {
  return computing(type, count, (out, args) => out.call(core, ...args.map(({ code }) => code)));
}

export const valueInliners: Record<string, Inliner> = {
  list: computing('value', undefined, (out, args) => `new ${out.constant(TclList)}(${asList(out, args)})`),
  llength: computing('integer', 1, (out, [list]) => `${out.call(toList, list.code)}.length`),
  lindex: computing('value', undefined, (out, [list, ...path]) =>
    path.length === 1
      ? out.call(listIndex, asParsedList(out, list).code, path[0].code)
      : path.length === 2
        ? out.call(listIndexTwice, list.code, path[0].code, path[1].code)
        : out.call(listIndexPath, list.code, asList(out, path)),
  ),
  lrange: calling('value', 3, listRange),
  'dict get': (to, words) => {
    if (words.length === 1) return undefined;
    const [dict, ...keys] = to.words(words);
    return to.out.compute(keys.reduce((outer, key) => to.out.call(dictGet, outer, key.code), dict.code));
  },
  'dict exists': computing('boolean', undefined, (out, [dict, ...path]) =>
    out.call(dictExists, dict.code, asList(out, path)),
  ),
  'dict size': computing('integer', 1, (out, [dict]) => `${out.call(toDict, dict.code)}.size`),
  'string length': calling('integer', 1, stringLength),
  'string index': calling('string', 2, stringIndex),
  'string range': calling('string', 3, stringRange),
  'string map': computing('value', 2, (out, [map, text]) =>
    out.call(stringMap, asParsedList(out, map).code, text.code),
  ),
  'string trim': calling('value', 1, stringTrim),
  'string first': calling('integer', 2, stringFirst),
  'string last': calling('integer', 2, stringLast),
  'string match': calling('integer', 2, stringMatch),
  'string compare': calling('integer', 2, stringCompare),
  'string equal': computing('boolean', 2, (out, [left, right]) => stringsEqual(out, left, right)),
};
