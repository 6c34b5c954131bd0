// What an interpreter says of itself, and what it no longer has.
import { aliasOf } from '../children/aliases.js';
import { childrenOf } from '../children/tree.js';
import type { Command } from '../core/command.js';
import { requireCommand } from '../core/command-table.js';
import { coroutineOf } from '../core/coroutine.js';
import { type Definitions, define, defineGroup, type Family } from '../core/definition.js';
import type { Interp } from '../core/interp.js';
import { objectSystemOf } from '../oo/system.js';
import { str } from '../values/value.js';
import { original } from './overlay.js';

/** The first that fits is the command's type. */
const COMMAND_TYPES: Record<string, (command: Command, interp: Interp) => unknown> = {
  import: ({ imported }) => imported,
  proc: ({ procedure }) => procedure,
  ensemble: ({ ensemble }) => ensemble,
  alias: (command) => aliasOf.has(command),
  coroutine: coroutineOf,
  interp: (command, interp) => [...childrenOf.of(interp).values()].some((child) => child.command === command),
  object: (command, interp) => objectSystemOf(interp).objects.has(command),
  privateObject: (command, interp) => [...objectSystemOf(interp).objects.values()].some(({ my }) => my === command),
  privateClass: (command, interp) =>
    [...objectSystemOf(interp).objects.values()].some(({ myclass }) => myclass === command),
};

function commandType(interp: Interp, name: string): string {
  const command = requireCommand(interp, name);
  return Object.keys(COMMAND_TYPES).find((type) => COMMAND_TYPES[type](command, interp)) ?? 'native';
}

function dropPrecision({ global }: Interp): void {
  global.variables.variables.delete('tcl_precision');
}

export function introspection(): Family {
  const { add, info, remove } = original('trace').subcommands as Definitions;
  return {
    commands: {
      timerate: original('tcl::unsupported::timerate'),
      trace: defineGroup(original('trace').usage, { add, info, remove }),
      'tcl::info::cmdtype': define('commandName', (interp, [, name]) => commandType(interp, str(name))),
    },
    setUp: dropPrecision,
  };
}
