// `info frame`: the commands under way.

import { debugging } from '../../../children/tree.js';
import { define } from '../../../core/definition.js';
import type { Activation, Frame } from '../../../core/frame.js';
import type { Interp } from '../../../core/interp.js';
import { type Site, siteOf } from '../../../core/site.js';
import { type CommandNode, commandText } from '../../../syntax/tree.js';
import { tclError } from '../../../values/completion.js';
import { TclList } from '../../../values/list.js';
import { toInt } from '../../../values/numbers.js';
import type { Value } from '../../../values/value.js';
import { isInlined, Locator } from './location.js';

/** Innermost first, and on through whoever resumed each coroutine. */
function commandsUnderWay(interp: Interp): Activation[] {
  const found: Activation[] = [];
  let thread: Pick<Interp, 'activation' | 'coroutine'> | undefined = interp;
  for (; thread !== undefined; thread = thread.coroutine?.resumer) {
    let isCovered = false;
    for (let activation = thread.activation; activation !== undefined; activation = activation.outer) {
      if (!isCovered && activation.command !== undefined) found.push(activation);
      isCovered = isInlined(activation);
    }
  }
  interp.budget.charge(found.length);
  return found;
}

/** The call that an activation belongs to. That is not the frame that `uplevel` lends it. */
function callOf(activation: Activation): Frame {
  let { frame, outer } = activation;
  while (outer !== undefined && outer.frame.atLevel(frame.level) === frame) ({ frame, outer } = outer);
  return frame;
}

function describe(interp: Interp, activation: Activation): Value {
  const { type, line, file } = new Locator(debugging.of(interp).frames).locate(siteOf(activation) as Site);
  const call = callOf(activation);
  return new TclList([
    ...['type', type, 'line', line],
    ...(file === undefined ? [] : ['file', file]),
    ...['cmd', commandText(activation.command as CommandNode)],
    ...(call.style?.origin?.() ?? []),
    ...(interp.frame.atLevel(call.level) === call ? ['level', interp.frame.level - call.level] : []),
  ]);
}

export const frame = define('?number?', (interp, args) => {
  const activations = commandsUnderWay(interp);
  if (args.length === 1) return activations.length;
  const number = toInt(args[1]);
  const activation = activations[number > 0 ? activations.length - number : Math.abs(number)];
  if (activation === undefined) throw tclError(`bad level "${args[1]}"`, 'TCL', 'LOOKUP', 'LEVEL', args[1]);
  return describe(interp, activation);
});
