// What walk.ts does, by plain calls. It may be used while `Interp.needsNoTasks`. A `return` or `break` is handed back
// through the bodies around it, since throwing it would take longer than all else that a short procedure does.
import { scriptOfList } from '../syntax/parser.js';
import type { CommandNode, Part, Script } from '../syntax/tree.js';
import { type Ending, isCompletion, type Role, resultOf, tclError } from '../values/completion.js';
import type { TclList } from '../values/list.js';
import { joinParts } from '../values/text.js';
import { str, type Value } from '../values/value.js';
import { runDefinition } from './definition.js';
import { dispatch } from './dispatch.js';
import { leaveCommand, leaveScript, SUBSTITUTION } from './error-info.js';
import type { Activation, Frame } from './frame.js';
import { caught } from './halts.js';
import type { Interp } from './interp.js';
import { commandNamed } from './resolved-name.js';
import { finish } from './task.js';
import { getVar } from './variables-by-name.js';
import { expand, leaveWalk, substitute } from './walk.js';

export function walkNow(interp: Interp, script: Script, role: Role): Ending {
  const activation: Activation = { outer: interp.activation, frame: interp.frame, role, command: undefined };
  const { commands } = script;
  interp.activation = activation;
  interp.nesting++;
  let ending: Ending = '';
  try {
    for (let i = 0; i < commands.length && !isCompletion(ending); i++) {
      activation.command = commands[i];
      ending = call(interp, wordsOf(interp, commands[i]));
    }
  } catch (thrown) {
    ending = caught(thrown);
  } finally {
    interp.activation = activation.outer;
    interp.nesting--;
  }
  return isCompletion(ending) ? leaveWalk(ending, script, activation) : ending;
}

function wordsOf(interp: Interp, { words, problem }: CommandNode): Value[] {
  if (problem !== undefined) throw tclError(problem.message);
  const args = new Array<Value>(words.length);
  for (let i = 0; i < words.length; i++) {
    if (words[i].expand) return expandedWords(interp, words, args.slice(0, i));
    args[i] = words[i].literal ?? substituteNow(interp, words[i].parts);
  }
  return args;
}

/** Adds the words that `args` does not have yet. */
function expandedWords(interp: Interp, words: CommandNode['words'], args: Value[]): Value[] {
  for (let i = args.length; i < words.length; i++) {
    const value = words[i].literal ?? substituteNow(interp, words[i].parts);
    if (words[i].expand) expand(interp, value, args, i);
    else args.push(value);
  }
  return args;
}

function call(interp: Interp, args: readonly Value[]): Ending {
  interp.commandCount++;
  const command = args.length === 0 ? undefined : commandNamed(interp, args[0]);
  if (command === undefined || (interp.stepper ?? command.interceptor) !== undefined)
    return finish(dispatch(interp, args));
  const fits = args.length > command.min && args.length - 1 <= command.max;
  if (command.end !== undefined && fits && interp.needsNoTasks) return command.end(interp, args);
  return finish(runDefinition(interp, command, args));
}

export function substituteNow(interp: Interp, parts: readonly Part[]): Value {
  let result: Value = '';
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    let value: Value;
    if (typeof part === 'string') value = part;
    else if (part.kind === 'variable') {
      value = getVar(interp, part.name, part.index === undefined ? undefined : str(substituteNow(interp, part.index)));
    } else if (interp.needsNoTasks) value = resultOf(walkNow(interp, part.script, SUBSTITUTION));
    else value = finish(substitute(interp, [part]));
    result = i === 0 ? value : joinParts(result, value);
  }
  return result;
}

/** Calls the command whose words a list has, with no tree unless it fails. */
export function callList(interp: Interp, list: TclList, role: Role): Ending {
  const activation = new ListActivation(interp.activation, interp.frame, role, list);
  interp.activation = activation;
  interp.nesting++;
  let ending: Ending;
  try {
    ending = call(interp, list.toArray());
  } catch (thrown) {
    ending = caught(thrown);
  } finally {
    interp.activation = activation.outer;
    interp.nesting--;
  }
  if (!isCompletion(ending)) return ending;
  leaveCommand(ending, activation.command, activation);
  return leaveScript(ending, list, role);
}

class ListActivation implements Activation {
  constructor(
    readonly outer: Activation | undefined,
    readonly frame: Frame,
    readonly role: Role,
    private readonly list: TclList,
  ) {}

  get command(): CommandNode {
    return scriptOfList(this.list).commands[0];
  }
}
