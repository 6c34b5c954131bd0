// What happens to a command that does not exist.

import { define } from '../core/definition.js';
import { invalidCommand } from '../core/dispatch.js';
import { caught } from '../core/halts.js';
import type { Interp } from '../core/interp.js';
import { Parameters } from '../core/parameters.js';
import { PerInterp } from '../core/per-interp.js';
import { Procedure } from '../core/procedure.js';
import type { Task } from '../core/task.js';
import { peekVar } from '../core/variables-by-name.js';
import { elements } from '../values/collections.js';
import { tclError } from '../values/completion.js';
import { joinList } from '../values/list-quoting.js';
import { parseBoolean } from '../values/numbers.js';
import { str, type Value } from '../values/value.js';
import { autoLoad, findProgram } from './auto-load.js';
import { LEFT_OUT, leftOut } from './left-out.js';
import { histories } from './library/history.js';
import { currentScript } from './source.js';

/** What `info args` and `info body` show, since scripts copy `unknown` to wrap it. A copy does the same. */
export const UNKNOWN_AS_PROCEDURE = new Procedure(new Parameters('args'), 'tailcall ::tcl::Unknown {*}$args');

const beingLoaded = new PerInterp(() => new Set<string>());

function* load(interp: Interp, name: string): Task<boolean> {
  const pending = beingLoaded.of(interp);
  if (pending.has(name)) throw tclError(`self-referential recursion in "unknown" for command "${name}"`);
  pending.add(name);
  try {
    return yield* autoLoad(interp, name, interp.frame.namespace.fullName);
  } catch (thrown) {
    throw caught(thrown).addContext(`autoloading "${name}"`);
  } finally {
    pending.delete(name);
  }
}

function isTypedAtPrompt(interp: Interp): boolean {
  if (interp.frame.level > 0 || currentScript.of(interp).name !== '') return false;
  return parseBoolean(peekVar(interp, '::tcl_interactive') ?? 0) === true;
}

/** The script that `!!`, `!event` or `^old^new` stands for. */
function recall(interp: Interp, word: string): string | undefined {
  const history = histories.of(interp);
  if (/^!./.test(word)) return history.event(word === '!!' ? -1 : word.slice(1));
  const [, old, replacement] = /^\^([^^]*)\^([^^]*)\^?$/.exec(word) ?? [];
  return old === undefined ? undefined : history.event(-1).split(old).join(replacement);
}

/** The conveniences of an interactive shell: programs, history and abbreviations. */
function* guess(interp: Interp, name: string, rest: readonly Value[]): Task {
  const program = elements(peekVar(interp, '::auto_noexec') === undefined ? findProgram(interp, name) : '');
  if (program.length > 0) return yield* interp.invoke(['::exec', '>&@stdout', '<@stdin', ...program, ...rest]);
  const script = recall(interp, name);
  if (script !== undefined) {
    yield* interp.invoke(['::tclLog', script]);
    histories.of(interp).change(script, 0);
    return yield* interp.eval(script);
  }
  const candidates = [...interp.global.commands.keys()].filter((command) => name !== '' && command.startsWith(name));
  if (candidates.length === 0) throw invalidCommand(name);
  if (candidates.length > 1) throw tclError(`ambiguous command name "${name}": ${joinList(candidates.sort())}`);
  return yield* interp.invoke([candidates[0], ...rest]);
}

export const unknown = define(
  '?arg ...?',
  function* (interp, args) {
    const name = str(args[1] ?? '');
    if (peekVar(interp, '::auto_noload') === undefined && (yield* load(interp, name))) {
      return yield* interp.invoke(args.slice(1));
    }
    if (LEFT_OUT.has(name.replace(/^::/, ''))) throw leftOut(name.replace(/^::/, ''));
    if (isTypedAtPrompt(interp)) return yield* guess(interp, name, args.slice(2));
    throw invalidCommand(name);
  },
  { effect: 'any' },
);
