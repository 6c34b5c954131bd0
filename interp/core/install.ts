import { type Dialect, TCL_8 } from '../values/dialect.js';
import { TclDict } from '../values/dict.js';
import { TclList } from '../values/list.js';
import { Command } from './command.js';
import type { Definition, Definitions, Family } from './definition.js';
import { Ensemble } from './ensemble.js';
import type { Compiler } from './heat.js';
import type { Interp } from './interp.js';
import { ensureNamespace, type QualifiedName, splitName } from './namespace.js';

interface Builtin extends QualifiedName {
  definition: Definition;
  ensemble?: { namespace: string[]; map: TclDict };
}

/** The built-in commands, worked out once and shared, so that a new interpreter only fills its tables. */
export class Builtins {
  /** The names of the global commands. */
  readonly names = new Set<string>();
  /** By name without the leading `::`. Of two families that define a name, the later wins. */
  readonly definitions = new Map<string, Definition>();
  private readonly builtins: Builtin[];

  constructor(
    private readonly families: readonly Family[],
    readonly compiler: Compiler,
    private readonly dialect: Dialect = TCL_8,
    removed: readonly string[] = [],
  ) {
    this.add(Object.assign({}, ...families.map(({ commands }) => commands)), '');
    for (const name of removed) this.definitions.delete(name);
    this.builtins = Array.from(this.definitions, ([name, definition]) => {
      const { ensembleOf, subcommands = {} } = definition;
      if (!name.includes('::')) this.names.add(name);
      if (ensembleOf === undefined) return { ...splitName(name), definition };
      const map = TclDict.of(
        Object.keys(subcommands).flatMap((key) => [key, new TclList([`::${ensembleOf}::${key}`])]),
      );
      return { ...splitName(name), definition, ensemble: { namespace: ensembleOf.split('::'), map } };
    });
  }

  /** Those of another version of Tcl. */
  overlaid(families: readonly Family[], compiler: Compiler, dialect: Dialect, removed: readonly string[]): Builtins {
    return new Builtins([...this.families, ...families], compiler, dialect, removed);
  }

  install(interp: Interp): void {
    interp.settings.ownDialect = this.dialect;
    for (const { qualifiers, tail, definition, ensemble } of this.builtins) {
      const home = ensureNamespace(interp.global, qualifiers);
      let command: Command;
      if (ensemble === undefined) {
        command = new Command(home, tail, definition);
        home.commands.set(tail, command);
        if (home !== interp.global && this.names.has(tail)) home.shadows = true;
      } else {
        const namespace = ensureNamespace(interp.global, ensemble.namespace);
        command = new Ensemble(interp, namespace, home, tail, { map: ensemble.map, prefixes: true }).command;
      }
      command.builtin = definition;
    }
    for (const family of this.families) family.setUp?.(interp);
  }

  private add(commands: Definitions, prefix: string): void {
    for (const [name, definition] of Object.entries(commands)) {
      this.definitions.set(prefix + name, definition);
      if (definition.ensembleOf !== undefined) this.add(definition.subcommands ?? {}, `${definition.ensembleOf}::`);
    }
  }
}
