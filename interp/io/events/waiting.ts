// The commands that run the event loop.
import { Choices, define } from '../../core/definition.js';
import { type Interp, PerInterp } from '../../core/interp.js';
import type { VariableTrace } from '../../core/variable.js';
import { ensureCell } from '../../core/variable-access.js';
import { ensureVariable, indexStart } from '../../core/variable-lookup.js';
import { addTrace, removeTrace } from '../../core/variable-traces.js';
import { tclError } from '../../values/completion.js';
import { str } from '../../values/value.js';
import { eventLoop } from './loop.js';

/** Run between events while an interpreter waits. They end the wait by throwing, as `interp cancel` must. */
export const waitChecks = new PerInterp(() => new Set<() => void>());

function checkWait(interp: Interp): void {
  if (interp.deleted) throw tclError('attempt to call eval in deleted interpreter', 'TCL', 'IDELETE');
  for (const check of waitChecks.of(interp)) check();
}

export const vwait = define('name', (interp, args) => {
  const spelled = str(args[1]);
  const open = indexStart(spelled);
  const [name, index] = open < 0 ? [spelled, undefined] : [spelled.slice(0, open), spelled.slice(open + 1, -1)];
  const variable = ensureCell(ensureVariable(interp, name, interp.globalFrame), name, index, 'trace');
  let isDone = false;
  const trace: VariableTrace = {
    operations: ['write', 'unset'],
    callback() {
      isDone = true;
    },
  };
  const loop = eventLoop.of(interp);
  addTrace(variable, trace);
  try {
    for (; !isDone; loop.serveNext()) checkWait(interp);
  } finally {
    removeTrace(variable, trace);
  }
  return '';
});

const updateOptions = new Choices('option', ['idletasks']);

export const update = define(
  '?idletasks?',
  (interp, [, option]) => {
    const loop = eventLoop.of(interp);
    if (option === undefined) while (loop.serveReady()) checkWait(interp);
    else if (updateOptions.match(option)) while (loop.serveIdle()) checkWait(interp);
    return '';
  },
  { options: updateOptions },
);
