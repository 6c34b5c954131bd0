// The `dict` subcommands that run a script.

import { type Definitions, define, wrongArgs } from '../../core/definition.js';
import { caught } from '../../core/halts.js';
import { LoopHeat } from '../../core/heat.js';
import type { Interp } from '../../core/interp.js';
import type { Task } from '../../core/task.js';
import { getVar, setVar, unsetVar } from '../../core/variables-by-name.js';
import { elements, toDict } from '../../values/collections.js';
import { type Completion, type Role, tclError } from '../../values/completion.js';
import { TclDict } from '../../values/dict.js';
import { TclList } from '../../values/list.js';
import { toBoolean } from '../../values/numbers.js';
import { str, type Value } from '../../values/value.js';
import { handOver, isBreak } from '../language/loops.js';
import { currentValue } from '../variable-updates.js';
import { dictFind, dictGetPath, dictSetPath } from './dict-operations.js';

const LOOP_USAGE = '{keyVarName valueVarName} dictionary script';
const UPDATE_USAGE = 'dictVarName key varName ?key varName ...? script';

export const LOOP_ROLES = {
  for: { label: '"dict for" body', inlined: 'in-proc' },
  map: { label: '"dict map" body', inlined: 'in-proc' },
  filter: { label: '"dict filter" script' },
} satisfies Record<string, Role>;
const UPDATE_BODY: Role = { label: 'body of "dict update"', lineless: true, inlined: 'in-proc' };
const WITH_BODY: Role = { label: 'body of "dict with"', lineless: true, inlined: 'in-proc' };

/** Gets the result of each turn that ran to its end. */
type Collect = (result: Value, key: Value, value: Value) => void;

/** Runs `body` for each entry, and tells whether it got through them all. */
function* eachEntry(
  interp: Interp,
  kind: keyof typeof LOOP_ROLES,
  variables: Value,
  dict: Value,
  body: Value,
  collect?: Collect,
): Task<boolean> {
  const names = elements(variables).map(str);
  if (names.length !== 2) throw tclError('must have exactly two variable names', 'TCL', 'SYNTAX', 'dict', kind);
  const pairs = toDict(dict).pairs();
  const heat = kind === 'for' ? LoopHeat.of(interp, ['dict for', variables, undefined, body]) : undefined;
  for (let i = 0; i < pairs.length; i += 2) {
    const unit = heat?.turn(interp);
    if (unit !== undefined) {
      yield* handOver(interp, unit, [i === 0 ? dict : new TclList(pairs.slice(i))]);
      break;
    }
    interp.budget.step();
    setVar(interp, names[0], pairs[i]);
    setVar(interp, names[1], pairs[i + 1]);
    try {
      const result = yield* interp.evalBody(body, LOOP_ROLES[kind]);
      collect?.(result, pairs[i], pairs[i + 1]);
    } catch (thrown) {
      if (isBreak(caught(thrown))) return false;
    }
  }
  return true;
}

function* dictFor(interp: Interp, args: readonly Value[]): Task {
  yield* eachEntry(interp, 'for', args[1], args[2], args[3]);
  return '';
}

function* dictMap(interp: Interp, args: readonly Value[]): Task {
  const pairs: Value[] = [];
  const collect: Collect = (result) => pairs.push(getVar(interp, str(elements(args[1])[0])), result);
  const isComplete = yield* eachEntry(interp, 'map', args[1], args[2], args[3], collect);
  // After `break`, tclsh keeps the entries so far only where it compiles the loop: in a procedure.
  return isComplete || interp.frame.layout !== undefined ? TclDict.of(pairs) : '';
}

export function* filterByScript(interp: Interp, args: readonly Value[]): Task {
  if (args.length !== 5) throw wrongArgs(args, 'dictionary script {keyVarName valueVarName} filterScript');
  const pairs: Value[] = [];
  yield* eachEntry(interp, 'filter', args[3], args[1], args[4], (result, key, value) => {
    if (toBoolean(result)) pairs.push(key, value);
  });
  return TclDict.of(pairs);
}

/** Runs `body` and then `writeBack`, however the body ends. */
function* thenWriteBack(interp: Interp, body: Value, role: Role, writeBack: () => void): Task {
  let result: Value = '';
  let completion: Completion | undefined;
  try {
    result = yield* interp.evalBody(body, role);
  } catch (thrown) {
    completion = caught(thrown);
  }
  writeBack();
  if (completion !== undefined) throw completion;
  return result;
}

/** Stores variables under their keys, in the dictionary at `path`. `bindings` alternates keys and variable names. */
function storeBindings(interp: Interp, name: string, path: readonly Value[], bindings: readonly Value[]): void {
  const outer = currentValue(interp, name);
  const inner = outer === undefined ? undefined : dictFind(outer, path);
  if (outer === undefined || inner === undefined) return;
  let dict = toDict(inner);
  for (let i = 0; i < bindings.length; i += 2) {
    const value = currentValue(interp, str(bindings[i + 1]));
    dict = value === undefined ? dict.without(bindings[i]) : dict.with(bindings[i], value);
  }
  setVar(interp, name, dictSetPath(outer, path, dict));
}

function dictUpdate(interp: Interp, args: readonly Value[]): Task {
  if (args.length % 2 === 0) throw wrongArgs(args, UPDATE_USAGE);
  const name = str(args[1]);
  const dict = toDict(getVar(interp, name));
  const bindings = args.slice(2, -1);
  for (let i = 0; i < bindings.length; i += 2) {
    const value = dict.get(bindings[i]);
    if (value === undefined) unsetVar(interp, str(bindings[i + 1]), false);
    else setVar(interp, str(bindings[i + 1]), value);
  }
  return thenWriteBack(interp, args[args.length - 1], UPDATE_BODY, () => storeBindings(interp, name, [], bindings));
}

function dictWith(interp: Interp, args: readonly Value[]): Task {
  const name = str(args[1]);
  const path = args.slice(2, -1);
  const bindings = toDict(dictGetPath(getVar(interp, name), path)).pairs();
  interp.budget.charge(bindings.length >> 1);
  for (let i = 0; i < bindings.length; i += 2) {
    setVar(interp, str(bindings[i]), bindings[i + 1]);
    bindings[i + 1] = bindings[i];
  }
  return thenWriteBack(interp, args[args.length - 1], WITH_BODY, () => storeBindings(interp, name, path, bindings));
}

export const scriptSubcommands: Definitions = {
  for: define(LOOP_USAGE, dictFor, { min: 3, max: 3, syntax: 'names:writtenVariables dictionary script:script' }),
  map: define(LOOP_USAGE, dictMap, { min: 3, max: 3, syntax: 'names:writtenVariables dictionary script:script' }),
  update: define(UPDATE_USAGE, dictUpdate, {
    syntax: 'dictVarName:readVariable (key varName:writtenVariable)+ script:script',
  }),
  with: define('dictVarName ?key ...? script', dictWith, {
    syntax: 'dictVarName:readVariable key* script:script',
    effect: 'variables',
  }),
};
