import { unlessFailed } from '../../core/halts.js';
import { isPureList } from '../../values/collections.js';
import { TclList } from '../../values/list.js';
import { splitList } from '../../values/list-parsing.js';
import { joinList } from '../../values/list-quoting.js';
import { Memo } from '../../values/memo.js';
import { str, type Value } from '../../values/value.js';

/** The words of a script that is spelled exactly as `list` would spell it. */
const plainCommands = new Memo((script): readonly Value[] | null => {
  return (
    unlessFailed(() => {
      const words = splitList(script, 'list');
      return joinList(words) === script ? words : null;
    }) ?? null
  );
});

/** A script with words added to its end. The usual, plain command becomes a list, which needs no parsing. */
export function withArguments(script: Value, words: readonly Value[]): Value {
  const command = isPureList(script) ? script.toArray() : plainCommands.get(str(script));
  return command === null ? `${script} ${new TclList(words)}` : new TclList(command.concat(words));
}
