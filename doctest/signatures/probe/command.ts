import type { Arity } from '../../../interp/internal.js';

/** A command, a subcommand or a method, as far as it can be known without calling it. */
export interface Command {
  /** In full for a command, without the leading `::`. */
  name: string;
  /** The same for every name of one thing: an import and its origin, a subcommand and its procedure. */
  id: string;
  /** The package that defined it; empty for the setup file. Absent for Tcl's own. */
  owner?: string;
  /** Exported, or a member that its name does not mark as private. */
  isPublic?: boolean;
  /** Its parameters as `wrong # args` shows them, if it is written in Tcl. */
  usage?: string[];
  /** Of a procedure, if the probe was asked for it. */
  body?: string;
  /** Its subcommands, if it has any. */
  members?: Command[];
  /** It may have members that are not listed. */
  isOpen?: boolean;
  /** The number of arguments before the subcommand. */
  skip?: number;
  /** Of a class: its objects. */
  instance?: Command;
  /** Of a built-in command that is known to take these and no others. */
  options?: string[];
}

export function arityOfUsage(usage: string[]): Arity {
  const min = usage.findLastIndex((word) => !word.startsWith('?')) + 1;
  return { min, max: usage.at(-1) === '?arg ...?' ? Infinity : usage.length };
}

export function memberOf({ members }: Command, name: string): Command | undefined {
  return members?.find((member) => member.name === name);
}
