// How `errorInfo` grows as an error unwinds.
import { type CommandNode, commandText } from '../syntax/tree.js';
import { type Completion, ERROR, type Role } from '../values/completion.js';
import { TclList } from '../values/list.js';
import { ellipsis, type Value } from '../values/value.js';
import type { Activation } from './frame.js';
import type { Site } from './site.js';

export const PLAIN: Role = {};
export const PROCEDURE_BODY: Role = {};
/** A command in brackets, or a script that tclsh compiles into its caller with no label of its own. */
export const INLINE: Role = { inlined: 'always' };
export const SUBSTITUTION: Role = { inlined: 'always' };

/** With no end to it, looking outwards at each level would make a runaway's unwinding quadratic. */
const MAX_PASSED = 100;

/** The nearest script, from `start` outwards, that is not to be passed. */
function outwards<Script extends { outer: Script | undefined }>(
  start: Script | undefined,
  passes: (script: Script) => boolean,
): Script | undefined {
  let script = start;
  for (let passed = 0; script !== undefined && passed < MAX_PASSED && passes(script); passed++) script = script.outer;
  return script;
}

export function isInProcedureBody(activation: Site | Activation | undefined): boolean {
  return outwards(activation, ({ role }) => role.inlined !== undefined)?.role === PROCEDURE_BODY;
}

export function isDirect(activation: Site | Activation | undefined): boolean {
  return outwards(activation, ({ role }) => role === SUBSTITUTION)?.role.direct === true;
}

function isListCall({ source }: CommandNode, { role }: Activation): boolean {
  return typeof source !== 'string' && !role.compilesLists;
}

/**
 * Notes that a completion leaves `command`. tclsh quotes only the innermost command of all that it compiled
 * together, so a command is passed over when the error came from its own brackets or literal body.
 */
export function leaveCommand(completion: Completion, command: CommandNode, activation: Activation): void {
  const { left } = completion;
  if (left?.role.inlined !== undefined && !isDirect(activation) && !isListCall(command, activation)) {
    if (left.role === SUBSTITUTION && left.source === command.source) return;
    if (command.words[0].literal !== undefined && (left.role.inlined === 'always' || isInProcedureBody(activation))) {
      const { word: source, line } = left.role.within ?? { word: left.source, line: 1 };
      const word = command.words.find(({ literal }) => literal === source);
      if (word !== undefined) {
        completion.line += word.line + line - 2;
        return;
      }
    }
  }
  if (completion.code === ERROR && !completion.logged) {
    const text = commandText(command);
    quote(completion, text);
    addToStack(completion.callStack, text, activation);
  }
  if (!completion.logged || !completion.keepsLine) completion.line = command.line;
  completion.logged = completion.keepsLine = false;
}

/** Notes that a completion leaves a script, once `leaveCommand` has seen it. */
export function leaveScript(completion: Completion, source: Value, role: Role): Completion {
  completion.left = completion.code === ERROR || role.inlined !== undefined ? { source, role } : undefined;
  return completion;
}

function quote(completion: Completion, command: string): void {
  const introduction = completion.hasInfo ? 'invoked from within' : 'while executing';
  completion.info += `\n    ${introduction}\n"${ellipsis(command, 150)}"`;
}

/** `info errorstack`: the command that failed, and then the call or the `uplevel` that each script ran in. */
function addToStack(stack: Value[], command: string, activation: Activation): void {
  const { frame } = activation;
  const around = outwards(activation.outer, (outer) => outer.frame === frame);
  if (stack.length === 0) stack.push('INNER', command);
  if (around !== undefined && around.frame.level > frame.level) stack.push('UP', around.frame.level - frame.level);
  else if (frame.level > 0) stack.push('CALL', new TclList(frame.args));
}

/** Notes that a completion leaves a call that no script spelled out. */
export function quoteCall(completion: Completion, words: readonly Value[]): Completion {
  if (completion.code === ERROR && !completion.logged) quote(completion, new TclList(words).toString());
  completion.logged = completion.keepsLine = false;
  return completion;
}

/** Where tclsh compiles the running `catch` or `try`, it sees an error as the script around it would. */
export function leaveIfCompiled(
  completion: Completion,
  activation: Activation | undefined,
  onlyInProcedure: boolean,
): void {
  const command = activation?.command;
  if (completion.code !== ERROR || activation === undefined || command?.words[0].literal === undefined) return;
  if (isDirect(activation) || isListCall(command, activation) || (onlyInProcedure && !isInProcedureBody(activation)))
    return;
  leaveCommand(completion, command, activation);
  completion.left = undefined;
}
