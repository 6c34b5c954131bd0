// The commands that run the event loop.

import { Choices, define } from '../../core/definition.js';
import type { Interp } from '../../core/interp.js';
import { PerInterp } from '../../core/per-interp.js';
import type { VariableTrace } from '../../core/variable.js';
import { addTrace, removeTrace } from '../../core/variable-traces.js';
import { locate } from '../../core/variables-by-name.js';
import { tclError } from '../../values/completion.js';
import { str } from '../../values/value.js';
import { type Cancel, eventLoop } from '../loop/loop.js';

/** Run between events while an interpreter waits. They end the wait by throwing, as `interp cancel` must. */
export const waitChecks = new PerInterp(() => new Set<() => void>());

export function refuseIfDeleted(interp: Interp): void {
  const message = 'attempt to call eval in deleted interpreter';
  if (interp.deleted) throw tclError(message, 'TCL', 'IDELETE', message);
}

export function checkWait(interp: Interp): void {
  refuseIfDeleted(interp);
  for (const check of waitChecks.of(interp)) check();
}

/** Tells when a global variable or element is written or unset. */
export function watchVariable(interp: Interp, name: string, callback: () => void): Cancel {
  const [variable] = locate(interp, name, 'trace', interp.globalFrame);
  const trace: VariableTrace = { operations: ['write', 'unset'], callback };
  addTrace(variable, trace);
  return () => removeTrace(variable, trace);
}

export const vwait = define(
  'name',
  (interp, args) => {
    const loop = eventLoop.of(interp);
    let isDone = false;
    const stopWatching = watchVariable(interp, str(args[1]), () => {
      isDone = true;
    });
    try {
      for (; !isDone; loop.serveNext()) checkWait(interp);
    } finally {
      stopWatching();
    }
    return '';
  },
  { syntax: 'name:testedVariable' },
);

const updateOptions = new Choices('option', ['idletasks']);

export const update = define(
  '?idletasks?',
  (interp, [, option]) => {
    const loop = eventLoop.of(interp);
    if (option === undefined) while (loop.serveReady()) checkWait(interp);
    else if (updateOptions.match(option)) while (loop.serveIdle()) checkWait(interp);
    return '';
  },
  { options: updateOptions, syntax: "'idletasks'?" },
);
