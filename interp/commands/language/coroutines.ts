import { findCommand } from '../../core/command-table.js';
import { Coroutine, coroutineOf, illegalYield } from '../../core/coroutine.js';
import { define, type Family, wrongArgs } from '../../core/definition.js';
import { dispatch } from '../../core/dispatch.js';
import { quoteCall } from '../../core/error-info.js';
import { caught } from '../../core/halts.js';
import type { Interp } from '../../core/interp.js';
import { findNamespace, type Namespace, splitName } from '../../core/namespace.js';
import { Parameters } from '../../core/parameters.js';
import { type Outcome, Suspend, type Task, toTask } from '../../core/task.js';
import { isProvided } from '../../packages/registry.js';
import { tclError } from '../../values/completion.js';
import { str, type Value } from '../../values/value.js';

function* firstCall(interp: Interp, words: readonly Value[], from: Namespace): Task {
  try {
    return yield* toTask(dispatch(interp, words, from));
  } catch (thrown) {
    throw quoteCall(caught(thrown), words);
  }
}

function coroutine(interp: Interp, args: readonly Value[]): Outcome {
  const { namespace: current } = interp.frame;
  const { absolute, qualifiers, tail } = splitName(str(args[1]));
  const home = findNamespace(absolute ? interp.global : current, qualifiers);
  if (home === undefined)
    throw tclError(`can't create procedure "${args[1]}": unknown namespace`, 'TCL', 'LOOKUP', 'NAMESPACE');
  const declares = str(args[2]) === '-arguments' && isProvided(interp, 'tclman::coroargs');
  if (declares && args.length < 5) throw wrongArgs(args, 'name ?-arguments argList? cmd ?arg ...?');
  const parameters = declares ? new Parameters(args[3]) : undefined;
  return new Coroutine(interp, home, tail, firstCall(interp, args.slice(declares ? 4 : 2), current), parameters).resume(
    '',
  );
}

/** What `yield` asks of the coroutine's driver. */
export function suspension(interp: Interp, value: Value): Suspend {
  if (interp.coroutine === undefined) throw illegalYield('yield');
  interp.coroutine.takesList = false;
  return new Suspend(value, undefined);
}

function* suspend(interp: Interp, value: Value): Task {
  return yield suspension(interp, value);
}

function* yieldTo(interp: Interp, args: readonly Value[]): Task {
  const { namespace } = interp.frame;
  if (interp.coroutine === undefined) throw illegalYield('yieldto');
  if (namespace.state !== 'alive')
    throw tclError('yieldto called in deleted namespace', 'TCL', 'COROUTINE', 'YIELDTO_IN_DELETED');
  interp.coroutine.takesList = true;
  return yield new Suspend('', () => dispatch(interp, args.slice(1), namespace));
}

/** `action` completes the complaint "can only ... a coroutine". */
function requireCoroutine(interp: Interp, name: Value, action: string): Coroutine {
  const found = coroutineOf(findCommand(interp, str(name)));
  if (found === undefined) throw tclError(`can only ${action} a coroutine`, 'TCL', 'LOOKUP', 'COROUTINE', name);
  return found;
}

export function requireSuspended(interp: Interp, name: Value, action = 'inject a command into'): Coroutine {
  const found = requireCoroutine(interp, name, action);
  if (found.running) throw tclError(`can only ${action} a suspended coroutine`, 'TCL', 'COROUTINE', 'ACTIVE');
  return found;
}

export function suspendedIn({ takesList }: Coroutine): string {
  return takesList ? 'yieldto' : 'yield';
}

export const INJECTION_USAGE = 'coroName cmd ?arg1 arg2 ...?';

export const coroutines: Family = {
  commands: {
    coroutine: define('name cmd ?arg ...?', coroutine, { syntax: 'name:newCommand cmd:call arg*' }),
    yield: define('?returnValue?', (interp, args) => suspend(interp, args[1] ?? '')),
    yieldto: define('command ?arg ...?', yieldTo, { syntax: 'command:call arg*' }),
    'tcl::unsupported::corotype': define('coroName', (interp, args) => {
      const found = requireCoroutine(interp, args[1], 'get coroutine type of');
      return found.running ? 'active' : suspendedIn(found);
    }),
    'tcl::unsupported::inject': define(INJECTION_USAGE, (interp, args) => {
      requireSuspended(interp, args[1]).inject(() => dispatch(interp, args.slice(2)));
      return '';
    }),
  },
};
