// `info frame`: the commands under way.
import { define } from '../../../core/definition.js';
import type { Activation } from '../../../core/frame.js';
import { commandText } from '../../../syntax/tree.js';
import { tclError } from '../../../values/completion.js';
import { TclList } from '../../../values/list.js';
import { toInt } from '../../../values/numbers.js';

export const frame = define('?number?', (interp, args) => {
  const chain: Activation[] = [];
  for (let activation = interp.activation; activation; activation = activation.outer) chain.push(activation);
  if (args.length === 1) return chain.length;
  const number = toInt(args[1]);
  const command = chain[number > 0 ? chain.length - number : -number]?.command;
  if (command === undefined) throw tclError(`bad level "${args[1]}"`, 'TCL', 'LOOKUP', 'LEVEL', args[1]);
  return new TclList(['type', 'eval', 'line', command.line, 'cmd', commandText(command)]);
});
