// Shows whether a script keeps a list a list, or makes its string over and over.
import { define, type Family } from '../../core/definition.js';
import { TclDict } from '../../values/dict.js';
import { TclDouble } from '../../values/double.js';
import { TclList } from '../../values/list.js';
import { ellipsis, str, type Value } from '../../values/value.js';

/** The kind of value in tclsh's words, and its string if that was made. */
function inspect(value: Value): [kind: string, text: string | undefined] {
  if (value instanceof TclList) return ['list', value.text];
  if (value instanceof TclDict) return ['dict', value.text];
  if (value instanceof TclDouble) return ['double', undefined];
  if (typeof value === 'number') return ['int', undefined];
  return typeof value === 'bigint' ? ['bignum', undefined] : ['pure string', str(value)];
}

export const representation: Family = {
  commands: {
    'tcl::unsupported::representation': define('value', (_, [, value]) => {
      const [kind, text] = inspect(value);
      const detail = text === undefined ? 'no string representation' : `string representation "${ellipsis(text, 13)}"`;
      return `value is a ${kind} with ${detail}`;
    }),
  },
};
