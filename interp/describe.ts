// What the built-in commands declare of themselves, for `tclman check`.
import type { Definition } from './core/definition.js';
import { library } from './packages/library/index.js';
import { Tcl } from './tcl.js';
import type { TclVersion } from './values/dialect.js';

export interface BuiltinDescription {
  /** Its switches, or the keywords that it takes. */
  options: readonly string[] | undefined;
  subcommands: Map<string, BuiltinDescription> | undefined;
}

function describe({ options, subcommands }: Partial<Definition>): BuiltinDescription {
  const entries = subcommands && Object.entries(subcommands).map(([name, one]) => [name, describe(one)] as const);
  return { options: options?.names, subcommands: entries && new Map(entries) };
}

/** By name without the leading `::`, those that are defined on first use included. */
export function describeBuiltins(version?: TclVersion): Map<string, BuiltinDescription> {
  const definitions = [...library, ...new Tcl({ version }).interp.builtins.definitions];
  return new Map(definitions.map(([name, one]) => [name, describe(typeof one === 'string' ? {} : one)]));
}
