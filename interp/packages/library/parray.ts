import { define } from '../../core/definition.js';
import { elements } from '../../values/collections.js';
import { tclError } from '../../values/completion.js';
import { toBoolean } from '../../values/numbers.js';
import { str } from '../../values/value.js';

export const parray = define('a ?pattern?', function* (interp, args) {
  const array = str(args[1]);
  if (!toBoolean(yield* interp.invoke(['::array', 'exists', array]))) throw tclError(`"${array}" isn't an array`);
  const keys = elements(yield* interp.invoke(['::array', 'names', array, args[2] ?? '*'])).map(str);
  const width = keys.reduce((widest, key) => Math.max(widest, `${array}(${key})`.length), 0);
  for (const key of keys.sort()) {
    yield* interp.invoke(['::puts', 'stdout', `${`${array}(${key})`.padEnd(width)} = ${interp.getVar(array, key)}`]);
  }
  return '';
});
