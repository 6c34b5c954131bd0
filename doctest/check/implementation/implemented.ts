// The commands that are there, each with its signature.
import { outlineScript, type Signature, signatureOfProcedure } from '../../../interp/internal.js';
import { formalsOf } from '../../signatures/library.js';
import type { Command } from '../../signatures/probe/command.js';

/** A command, a subcommand or a method. */
export interface Implemented extends Pick<Command, 'name' | 'id' | 'owner' | 'isPublic' | 'isOfWidget'> {
  /** Its own subcommands are in `members`, with what else is known of them. */
  signature: Omit<Signature, 'subcommands' | 'instance'>;
  members?: Implemented[];
  /** Its members are only words that it looks for in its first argument, so its own forms hold for every call. */
  picksMembers?: boolean;
  /** Of a class: its objects. */
  instance?: Implemented;
  /** Of a class's objects: whether a method that they lack is one for a subclass to supply. */
  leavesToSubclass?: (method: string) => boolean;
  /** The words that call it, if it is compiled and has not been asked what it takes. */
  invocation?: string[];
}

export function memberOf({ members }: Implemented, name: string): Implemented | undefined {
  return members?.find((member) => member.name === name);
}

export function memberNamed({ id, owner }: Implemented, name: string): Implemented {
  return { name, id: `${id} ${name}`, owner, isPublic: /^[a-z]/.test(name), signature: {} };
}

/** A class that calls a method of its own which it does not define expects a subclass to. */
function isLeftToSubclass({ members = [], subclassMethods = [] }: Command, method: string): boolean {
  const callsIt = ({ body }: Command): boolean =>
    body?.includes(method) === true &&
    outlineScript(body, { isProcedureBody: true }).calls.some(
      ({ name, words }) => name === 'my' && words[1]?.text === method,
    );
  return subclassMethods.includes(method) || members.some(callsIt);
}

function procedure(identity: Implemented, command: Command, body: string | undefined): Implemented {
  const { subcommands, ...signature } = signatureOfProcedure(formalsOf(command), body);
  if (!subcommands) return { ...identity, signature };
  const { forms } = signatureOfProcedure(formalsOf(command));
  const members = Array.from(subcommands.keys(), (name) => memberNamed(identity, name));
  return { ...identity, signature: { ...signature, forms }, members, picksMembers: true };
}

/** Reading a body takes time, so only those of the commands that `isShown` by a page are read. */
export function implementedBy(command: Command, isShown: (name: string) => boolean, words?: string[]): Implemented {
  const { name, id, owner, isPublic, isOfWidget, members, instance } = command;
  const identity: Implemented = { name, id, owner, isPublic, isOfWidget, signature: {} };
  if (command.parameters) return procedure(identity, command, isShown(name) ? command.body : undefined);
  if (!members) return { ...identity, invocation: command.isCompiled ? words : undefined };
  const isCallable = words !== undefined && !command.skip;
  return {
    ...identity,
    signature: { hasOtherSubcommands: command.isOpen, subcommandIndex: command.skip },
    members: members.map((one) => implementedBy(one, isShown, isCallable ? [...words, one.name] : undefined)),
    instance: instance && implementedBy(instance, isShown),
    leavesToSubclass: (method) => isLeftToSubclass(command, method),
  };
}
