// The array `env`.

import { str } from '../values/value.js';
import type { Interp } from './interp.js';
import { PerInterp } from './per-interp.js';
import type { Variable, VariableTrace } from './variable.js';
import { write } from './variable-access.js';
import { unset } from './variable-lifetime.js';
import { addTrace, removeTrace } from './variable-traces.js';

/** As the script has left it. An interpreter without `env` has the host's. */
export function environmentOf(interp: Interp): Record<string, string> {
  const array = interp.global.variables.get('env')?.target.array;
  if (array === undefined) return interp.host.env;
  const entries = Array.from(array.variables).flatMap(([name, { stored }]) =>
    stored === undefined ? [] : [[name, str(stored)]],
  );
  return Object.fromEntries(entries);
}

/** What the variables were when the interpreter was made, which is when tclsh reads those that set it up. */
export const firstEnvironment = new PerInterp(({ parent, host }) => (parent ? environmentOf(parent) : host.env));

function mirror(from: Variable, to: Variable): VariableTrace {
  const trace: VariableTrace = {
    operations: ['write', 'unset'],
    callback(_, index) {
      if (index === undefined || to.array === undefined) return;
      const value = from.array?.get(index)?.stored;
      if (value === to.array.get(index)?.stored) return;
      if (value === undefined) unset(to, 'env', index, false);
      else write(to, 'env', index, value);
    },
  };
  addTrace(from, trace);
  return trace;
}

/** Trusted interpreters have one environment between them, so each change is repeated. Gives what ends that. */
export function shareEnvironment(parent: Interp, child: Interp): (() => void) | undefined {
  const [outer, inner] = [parent, child].map(({ global }) => global.variables.get('env'));
  if (outer === undefined || inner === undefined) return undefined;
  mirror(inner, outer);
  const trace = mirror(outer, inner);
  return () => removeTrace(outer, trace);
}
