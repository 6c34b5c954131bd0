// Scripts that events run, and what becomes of their errors.

import { findCommand } from '../../core/command-table.js';
import { define } from '../../core/definition.js';
import { callCommand } from '../../core/dispatch.js';
import { PLAIN } from '../../core/error-info.js';
import { caught, unlessFailed } from '../../core/halts.js';
import { findHidden } from '../../core/hidden-commands.js';
import type { Interp } from '../../core/interp.js';
import { PerInterp } from '../../core/per-interp.js';
import { completionFrom, optionsOf, unexpectedCode } from '../../core/return-options.js';
import { finish } from '../../core/task.js';
import { elements, toDict } from '../../values/collections.js';
import { BREAK, type Completion, ERROR, OK } from '../../values/completion.js';
import { TclList } from '../../values/list.js';
import { str, type Value } from '../../values/value.js';
import { findChannel } from '../channels/table.js';
import { type Cancel, eventLoop } from '../loop/loop.js';

interface BackgroundErrors {
  /** The command prefix that `interp bgerror` names. */
  handler: Value;
  waiting: Completion[];
  cancel?: Cancel;
}

const BYTES_PER_ERROR = 1024;

export const backgroundErrors = new PerInterp<BackgroundErrors>(() => ({ handler: '::tcl::Bgerror', waiting: [] }));

/** Runs a script at the global level, here and now. */
export function evalGlobally(interp: Interp, script: Value): Value {
  return finish(interp.eval(script, PLAIN, interp.globalFrame));
}

/** Gives what the script threw, if anything. */
function failureOf(interp: Interp, script: Value): Completion | undefined {
  try {
    evalGlobally(interp, script);
    return undefined;
  } catch (thrown) {
    return caught(thrown);
  }
}

/** Runs an event's script, and tells whether it ended well. `context` is a line for its `errorInfo`. */
export function runInBackground(interp: Interp, script: Value, context?: string): boolean {
  const failure = failureOf(interp, script);
  if (failure === undefined) return true;
  if (context !== undefined) failure.info += `\n    (${context})`;
  reportBackgroundError(interp, failure);
  return false;
}

/** Has the interpreter's handler called, once the event loop is idle. */
export function reportBackgroundError(interp: Interp, failure: Completion): void {
  if (interp.deleted) return;
  const errors = backgroundErrors.of(interp);
  interp.budget.allocate(errors.waiting.length * BYTES_PER_ERROR, 0);
  errors.waiting.push(interp.absorb(failure));
  errors.cancel ??= eventLoop.of(interp).whenIdle(() => handleWaiting(interp, errors));
}

export function dropBackgroundErrors(interp: Interp): void {
  const errors = backgroundErrors.of(interp);
  errors.cancel?.();
  errors.waiting = [];
}

function handleWaiting(interp: Interp, errors: BackgroundErrors): void {
  errors.cancel = undefined;
  for (let error = errors.waiting.shift(); error !== undefined; error = errors.waiting.shift()) {
    const failure = failureOf(interp, new TclList([...elements(errors.handler), error.value, optionsOf(error)]));
    if (failure?.code === BREAK) errors.waiting = [];
    else if (failure?.code === ERROR) complain(interp, `error in background error handler:\n${failure.info}`);
  }
}

function complain(interp: Interp, text: string): void {
  // There is nowhere left to say so.
  unlessFailed(() => findChannel(interp, 'stderr')?.write(`${text}\n`));
}

/** The first handler of every interpreter: it calls `bgerror` if there is one, and else prints the error. */
export const defaultHandler = define('msg options', (interp, [, message, options]) => {
  let error = completionFrom(elements(options), message);
  if (error.code === OK) return '';
  if (error.code !== ERROR) {
    const context = str(toDict(options).get('-errorinfo') ?? '').slice(str(message).length);
    error = unexpectedCode(error);
    error.info += context;
  }
  interp.absorb(error);
  const failure = failureOf(interp, new TclList(['bgerror', error.value]));
  if (failure === undefined) return '';
  if (failure.code !== ERROR) throw failure;
  const hidden = interp.safe ? findHidden(interp, 'bgerror') : undefined;
  // A safe interpreter's parent may keep the handler out of its reach.
  if (hidden !== undefined) unlessFailed(() => finish(callCommand(interp, hidden, ['bgerror', error.value])));
  else if (findCommand(interp, '::bgerror') === undefined) complain(interp, error.info);
  else {
    const details = `    Original error: ${error.value}\n    Error in bgerror: ${failure.value}`;
    complain(interp, `bgerror failed to handle background error.\n${details}`);
  }
  return '';
});
