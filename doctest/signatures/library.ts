// Signatures from loaded code: what the setup file and the packages of a page define.
import {
  namespaceOf,
  type Pattern,
  type Signature,
  signatureOfProcedure,
  tailOf,
  withoutRoot,
} from '../../interp/internal.js';
import type { Engine, Job, Script } from '../engine/engine.js';
import { groupBy } from '../groups.js';
import type { Command } from './probe/command.js';
import { Packages, type PackageTable } from './probe/packages.js';
import { PROBE, probeCall } from './probe/probe.js';

export interface Library {
  /** Every command, without the leading `::`. */
  names: Set<string>;
  /** The same, by their last part. */
  byTail: Map<string, string[]>;
  /** The same, by their namespace. */
  byNamespace: Map<string, string[]>;
  /** Of the commands that were asked about. */
  signatures: Map<string, Signature>;
  /** Those of the variables asked about that exist. */
  variables: Set<string>;
  /** Of the commands that some of those variables hold. */
  objects: Map<string, Signature>;
  packages: Packages;
}

interface Answer {
  names: string[];
  commands: Command[];
  variables: string[];
  objects: Command[];
  packages: PackageTable;
}

const objectName: Pattern = { kind: 'placeholder', name: 'objectName', role: 'newCommand' };
const anyWords: Pattern = {
  kind: 'optional',
  items: [{ kind: 'repeated', items: [{ kind: 'placeholder', name: 'arg' }] }],
};

export function formalsOf({ parameters = [] }: Command): { name: string; defaultValue: string | undefined }[] {
  return parameters.map(([name, defaultValue]) => ({ name, defaultValue }));
}

/** `create` and `new` make objects, and a snit type takes any other word for the name of a new one. */
function asClass(signature: Signature, instance: Signature): Signature {
  const subcommands = new Map(signature.subcommands);
  const [create, make] = [subcommands.get('create'), subcommands.get('new')];
  const named = create?.forms?.map((form) => [objectName, ...form.slice(1)]);
  const forms = named ?? [
    [signature.hasOtherSubcommands ? ({ kind: 'optional', items: [objectName] } as Pattern) : objectName, anyWords],
  ];
  if (create) subcommands.set('create', { ...create, forms, instance });
  if (make) subcommands.set('new', { ...make, instance });
  return { ...signature, subcommands, ...(!make && signature.hasOtherSubcommands && { forms, instance }) };
}

export function signatureOfCommand(command: Command): Signature {
  const { parameters, body, members, isOpen, skip, instance } = command;
  if (!members) return parameters ? signatureOfProcedure(formalsOf(command), body) : {};
  const signature: Signature = {
    subcommands: new Map(members.map((member) => [member.name, signatureOfCommand(member)])),
    hasOtherSubcommands: isOpen,
    subcommandIndex: skip,
    // Only an ensemble has `skip`, and only an ensemble takes abbreviations.
    isExact: skip === undefined,
  };
  return instance ? asClass(signature, signatureOfCommand(instance)) : signature;
}

function signaturesOf(commands: Command[]): Map<string, Signature> {
  return new Map(commands.map((command) => [command.name, signatureOfCommand(command)]));
}

/** Runs `loads` in a new interpreter, and asks what is there. Undefined if the engine does not get so far. */
export async function loadLibrary(
  engine: Engine,
  { setup: loads, ...job }: Omit<Job, 'scripts'>,
  wanted: { commands: string[]; variables: string[] },
): Promise<Library | undefined> {
  const setup: Script[] = [...loads, { code: PROBE }];
  const question = probeCall('lookUp', wanted.commands, wanted.variables);
  const outcomes = await engine.run({ ...job, setup, scripts: [{ code: question }] });
  const { result, trouble } = outcomes[setup.length] ?? {};
  if (!result || trouble) return undefined;
  const answer: Answer = JSON.parse(result);
  const names = new Set(answer.names.map(withoutRoot));
  return {
    names,
    byTail: groupBy(names, tailOf),
    byNamespace: groupBy(names, namespaceOf),
    signatures: signaturesOf(answer.commands),
    variables: new Set(answer.variables),
    objects: signaturesOf(answer.objects),
    packages: new Packages(answer.packages),
  };
}
