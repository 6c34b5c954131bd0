// How `errorInfo` grows as an error unwinds.
import { type CommandNode, commandText } from '../syntax/tree.js';
import { type Completion, ERROR, type Role } from '../values/completion.js';
import { ellipsis, type Value } from '../values/value.js';
import type { Activation } from './frame.js';

export const PLAIN: Role = {};
export const PROCEDURE_BODY: Role = {};
/** A command in brackets, or a script that tclsh compiles into its caller with no label of its own. */
export const INLINE: Role = { inlined: 'always' };
export const SUBSTITUTION: Role = { inlined: 'always' };

function isInProcedureBody(activation: Activation | undefined): boolean {
  while (activation?.role.inlined !== undefined) activation = activation.outer;
  return activation?.role === PROCEDURE_BODY;
}

function isDirect(activation: Activation | undefined): boolean {
  while (activation?.role === SUBSTITUTION) activation = activation.outer;
  return activation?.role.direct === true;
}

/**
 * Notes that a completion leaves `command`. tclsh quotes only the innermost command of all that it compiled
 * together, so a command is passed over when the error came from its own brackets or literal body.
 */
export function leaveCommand(completion: Completion, command: CommandNode, activation: Activation): void {
  const { left } = completion;
  if (left?.role.inlined !== undefined && !isDirect(activation)) {
    if (left.role === SUBSTITUTION && left.source === command.source) return;
    if (command.words[0].literal !== undefined && (left.role.inlined === 'always' || isInProcedureBody(activation))) {
      const word = command.words.find(({ literal }) => literal === left.source);
      if (word !== undefined) {
        completion.line += word.line - 1;
        return;
      }
    }
  }
  if (completion.code === ERROR && !completion.logged) {
    const introduction = completion.hasInfo ? 'invoked from within' : 'while executing';
    completion.info += `\n    ${introduction}\n"${ellipsis(commandText(command), 150)}"`;
  }
  if (!completion.logged || !completion.keepsLine) completion.line = command.line;
  completion.logged = completion.keepsLine = false;
}

/** Notes that a completion leaves a script, once `leaveCommand` has seen it. */
export function leaveScript(completion: Completion, source: Value, role: Role): Completion {
  completion.left = completion.code === ERROR || role.inlined !== undefined ? { source, role } : undefined;
  return completion;
}
