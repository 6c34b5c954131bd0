// Runs a script straight from its syntax tree: the tier for code that is not, or not yet, hot. This is the form that
// can be suspended, and that needs no JavaScript stack. walk-now.ts has the quicker one for where neither matters.

import type { CommandNode, Part, Script, Word } from '../syntax/tree.js';
import { elements } from '../values/collections.js';
import { type Completion, type Ending, OK, type Role, resultOf, tclError } from '../values/completion.js';
import { joinParts } from '../values/text.js';
import { str, type Value } from '../values/value.js';
import { dispatch } from './dispatch.js';
import { leaveCommand, leaveScript, SUBSTITUTION } from './error-info.js';
import type { Activation } from './frame.js';
import { caught } from './halts.js';
import type { Interp } from './interp.js';
import { asOutermost } from './return-options.js';
import { isTask, type Task } from './task.js';
import { getVar } from './variables-by-name.js';

/** Runs the commands from `first` on. */
export function* walk(interp: Interp, script: Script, role: Role, first = 0): Task {
  const activation: Activation = { outer: interp.activation, frame: interp.frame, role, command: undefined };
  interp.activation = activation;
  interp.nesting++;
  let result: Value = '';
  try {
    for (let i = first; i < script.commands.length; i++) {
      const command = script.commands[i];
      activation.command = command;
      if (command.problem !== undefined) throw tclError(command.problem.message);
      const args: Value[] = [];
      for (let w = 0; w < command.words.length; w++) {
        const word: Word = command.words[w];
        const value = word.literal ?? simpleValue(interp, word.parts) ?? (yield* substitute(interp, word.parts));
        if (word.expand) expand(interp, value, args, w);
        else args.push(value);
      }
      interp.commandCount++;
      const outcome = dispatch(interp, args);
      result = isTask(outcome) ? yield* outcome : outcome;
    }
    return result;
  } catch (thrown) {
    return resultOf(leaveWalk(caught(thrown), script, activation));
  } finally {
    interp.activation = activation.outer;
    interp.nesting--;
  }
}

/** Takes a completion out of the command that is running, and out of its script. */
export function leaveWalk(thrown: Completion, script: Script, activation: Activation): Ending {
  const completion = activation.role.outermost ? asOutermost(thrown) : thrown;
  if (completion.code === OK) return completion.value;
  leaveCommand(completion, activation.command as CommandNode, activation);
  return leaveScript(completion, script.source, activation.role);
}

export function expand(interp: Interp, list: Value, args: Value[], wordIndex: number): void {
  try {
    for (const item of elements(list)) args.push(item);
  } catch (thrown) {
    throw interp.activation?.role.direct ? caught(thrown).addContext(`expanding word ${wordIndex}`) : thrown;
  }
}

/** The commonest word, a lone `$name`, needs no task. */
export function simpleValue(interp: Interp, parts: Part[]): Value | undefined {
  const part = parts[0];
  if (parts.length > 1 || typeof part !== 'object' || part.kind !== 'variable') return undefined;
  return part.index === undefined ? getVar(interp, part.name) : undefined;
}

export function substitute(interp: Interp, parts: readonly Part[]): Task {
  const only = parts.length === 1 ? parts[0] : '';
  return typeof only === 'object' && only.kind === 'script' ? bracketed(interp, only.script) : joined(interp, parts);
}

function bracketed(interp: Interp, script: Script): Task {
  return interp.nested(walk(interp, script, SUBSTITUTION));
}

function* joined(interp: Interp, parts: readonly Part[]): Task {
  let result: Value = '';
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    let value: Value;
    if (typeof part === 'string') value = part;
    else if (part.kind === 'script') value = yield* bracketed(interp, part.script);
    else if (part.index === undefined) value = getVar(interp, part.name);
    else
      value = getVar(
        interp,
        part.name,
        str(simpleValue(interp, part.index) ?? (yield* substitute(interp, part.index))),
      );
    result = joinParts(result, value);
  }
  return result;
}
