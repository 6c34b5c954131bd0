import { ambient } from '../values/ambient.js';
import { COSTS } from '../values/budget.js';
import { type Completion, ERROR, tclError } from '../values/completion.js';
import { caught, unlessFailed } from './halts.js';
import { Traces, tidy, type Variable, type VariableOperation, type VariableTrace } from './variable.js';

function tracesOf(variable: Variable): Traces {
  variable.traces ??= new Traces(variable.value);
  variable.value = undefined;
  return variable.traces;
}

export function addTrace(variable: Variable, trace: VariableTrace): void {
  const traces = tracesOf(variable);
  ambient.settings.budget.charge(COSTS.command + traces.list.length);
  traces.list = [trace, ...traces.list];
  if (variable.entry !== undefined) variable.entry.table.hasTraces = true;
}

export function removeTrace(variable: Variable, trace: VariableTrace): void {
  if (variable.traces === undefined) return;
  variable.traces.list = variable.traces.list.filter((other) => other !== trace);
  dropIfEmpty(variable);
  tidy(variable);
}

function dropIfEmpty(variable: Variable): void {
  const { traces } = variable;
  if (traces === undefined || traces.firing || traces.list.length > 0) return;
  variable.traces = undefined;
  variable.value = traces.value;
}

export function spell(name: string, index: string | undefined): string {
  return index === undefined ? name : `${name}(${index})`;
}

const VERBS = { read: 'read', write: 'set', array: 'trace array' } as const;

/** Fires an array's traces and then its element's. While they run, the variable fires none. */
export function fireTraces(
  array: Variable | undefined,
  variable: Variable,
  name: string,
  index: string | undefined,
  operation: Exclude<VariableOperation, 'unset'>,
): void {
  if (variable.traces?.firing) return;
  const traces = tracesOf(variable);
  traces.firing = true;
  // The array must stay in its table even if a trace unsets it.
  if (array?.entry !== undefined) array.entry.links++;
  try {
    if (array !== undefined && !array.traces?.firing) callEach(array, name, index, operation);
    callEach(variable, name, index, operation);
  } catch (thrown) {
    throw traceError(caught(thrown), spell(name, index), operation);
  } finally {
    traces.firing = false;
    dropIfEmpty(variable);
    if (array?.entry !== undefined && --array.entry.links === 0) tidy(array);
  }
}

function callEach(variable: Variable, name: string, index: string | undefined, operation: VariableOperation): void {
  const list = variable.traces?.list ?? [];
  for (const trace of list) {
    if (!trace.operations.includes(operation)) continue;
    // An earlier trace may have removed this one.
    if (variable.traces?.list === list || variable.traces?.list.includes(trace)) trace.callback(name, index, operation);
  }
}

function traceError(cause: Completion, name: string, operation: keyof typeof VERBS): Completion {
  const error = tclError(
    `can't ${VERBS[operation]} "${name}": ${cause.value}`,
    'TCL',
    operation.toUpperCase(),
    'VARNAME',
  );
  error.info = cause.code === ERROR ? cause.info : cause.value.toString();
  return error.addContext(`${operation} trace on "${name}"`);
}

/** Errors in unset traces are ignored. */
export function fireUnsetTraces(traces: readonly VariableTrace[], name: string, index: string | undefined): void {
  for (const trace of traces) {
    unlessFailed(() => {
      if (trace.operations.includes('unset')) trace.callback(name, index, 'unset');
    });
  }
}
