// Changing the commands of Tcl 8.6.
import { builtins } from '../builtins.js';
import type { Definition, Definitions, Family } from '../core/definition.js';

/** Tcl 8.6's definition of a command, by its name without the leading `::`. */
export function original(name: string): Definition {
  return builtins.definitions.get(name) as Definition;
}

/** An ensemble's subcommands are commands of its namespace: this gives the ensembles that gain, change or lose any. */
export function changedEnsembles(families: readonly Family[], removed: readonly string[]): Family {
  const added = families.flatMap(({ commands }) => Object.entries(commands));
  const commands: Definitions = {};
  for (const [name, ensemble] of builtins.definitions) {
    if (ensemble.ensembleOf === undefined) continue;
    const prefix = `${ensemble.ensembleOf}::`;
    const old = Object.entries(ensemble.subcommands ?? {});
    const kept = old.filter(([key]) => !removed.includes(prefix + key));
    const own = added.flatMap(([key, definition]) =>
      key.startsWith(prefix) ? [[key.slice(prefix.length), definition]] : [],
    );
    if (own.length === 0 && kept.length === old.length) continue;
    commands[name] = { ...ensemble, subcommands: Object.fromEntries([...kept, ...own]) };
  }
  return { commands };
}
