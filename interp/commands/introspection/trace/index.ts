import { alternatives, type Definition, define, defineGroup, type Family } from '../../../core/definition.js';
import { elements } from '../../../values/collections.js';
import { tclError } from '../../../values/completion.js';
import { TclList } from '../../../values/list.js';
import { str, type Value } from '../../../values/value.js';
import { commandTraces } from './commands.js';
import { executionTraces } from './execution.js';
import { removeLike, type ScriptTrace, type TraceKind } from './kind.js';
import { oldForms, variableTraces } from './variables.js';

type AnyKind = TraceKind<string, ScriptTrace>;

function parseTrace({ operations, listingOrder }: AnyKind, list: Value, script: Value): ScriptTrace {
  const chosen = elements(list).map((operation) => operations.match(operation));
  if (chosen.length === 0) {
    const message = `bad operation list "": must be one or more of ${alternatives(operations.names)}`;
    throw tclError(message, 'TCL', 'OPERATION', 'TRACE', 'NOOPS');
  }
  return { operations: listingOrder.filter((operation) => chosen.includes(operation)), script: str(script) };
}

function add(kind: AnyKind): Definition {
  return define(
    'name opList command',
    (interp, [, name, operations, script]) => {
      kind.add(interp, str(name), parseTrace(kind, operations, script));
      return '';
    },
    { syntax: 'name opList command:commandPrefix' },
  );
}

function remove(kind: AnyKind): Definition {
  return define('name opList command', (interp, [, name, operations, script]) => {
    removeLike(kind, interp, str(name), parseTrace(kind, operations, script));
    return '';
  });
}

function info(kind: AnyKind): Definition {
  return define('name', (interp, [, name]) => {
    const traces = kind.list(interp, str(name));
    return new TclList(traces.map(({ operations, script }) => new TclList([new TclList(operations), script])));
  });
}

function forEachKind(usage: string, action: (kind: AnyKind) => Definition): Definition {
  const subcommands = {
    execution: action(executionTraces),
    command: action(commandTraces),
    variable: action(variableTraces),
  };
  return defineGroup(usage, subcommands, { min: 1, max: Infinity });
}

export const trace: Family = {
  commands: {
    trace: defineGroup('option ?arg ...?', {
      add: forEachKind('type ?arg ...?', add),
      info: forEachKind('type name', info),
      remove: forEachKind('type ?arg ...?', remove),
      ...oldForms,
    }),
  },
};
