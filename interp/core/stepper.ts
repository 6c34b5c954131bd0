// Two things want to see every command: a parent's limits, and inside those, step traces.

import type { Interceptor } from './command.js';
import { runDefinition } from './definition.js';
import type { Interp } from './interp.js';
import { PerInterp } from './per-interp.js';

interface Steppers {
  limits?: Interceptor;
  traces?: Interceptor;
}

const steppers = new PerInterp<Steppers>(() => ({}));

export function setStepper(interp: Interp, kind: keyof Steppers, stepper: Interceptor | undefined): void {
  const current = steppers.of(interp);
  current[kind] = stepper;
  interp.stepper = current.limits ?? current.traces;
}

/** Runs a command that the limits have let through. */
export const proceed: Interceptor = (interp, command, args) =>
  (steppers.of(interp).traces ?? command.interceptor ?? runDefinition)(interp, command, args);
