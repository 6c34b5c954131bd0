// What `info` says of the code that is running.

import { requireInterp } from '../../../children/tree.js';
import { define } from '../../../core/definition.js';
import { PerInterp } from '../../../core/per-interp.js';
import { isComplete } from '../../../syntax/parser.js';
import { tclError } from '../../../values/completion.js';
import { TclList } from '../../../values/list.js';
import { toInt } from '../../../values/numbers.js';
import { bool, str } from '../../../values/value.js';

const lastCounts = new PerInterp(() => ({ count: 0 }));

/** Compiled code does not count built-in commands, this one among them. Scripts rely on no two answers being equal. */
export const cmdcount = define('', (interp) => {
  const last = lastCounts.of(interp);
  if (interp.commandCount === last.count) interp.commandCount++;
  last.count = interp.commandCount;
  return last.count;
});

export const complete = define(
  'command',
  (interp, args) => {
    const script = str(args[1]);
    interp.budget.touch(script.length);
    return bool(isComplete(script));
  },
  { effect: 'pure' },
);

export const coroutine = define('', ({ coroutine }) => {
  return coroutine === undefined || coroutine.command.deleted ? '' : coroutine.command.fullName;
});

export const errorstack = define('?interp?', (interp, [, path]) => {
  return new TclList(requireInterp(interp, path).lastError?.callStack.slice() ?? []);
});

export const level = define('?number?', ({ frame }, args) => {
  if (args.length === 1) return frame.level;
  const number = toInt(args[1]);
  const found = frame.atLevel(number > 0 ? number : frame.level + number);
  if (found === undefined || found.level === 0) {
    throw tclError(`bad level "${args[1]}"`, 'TCL', 'LOOKUP', 'STACK_LEVEL', args[1]);
  }
  return new TclList(found.args);
});
