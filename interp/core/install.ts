import { type Dialect, TCL_8 } from '../values/dialect.js';
import { TclDict } from '../values/dict.js';
import { TclList } from '../values/list.js';
import { Command } from './command.js';
import type { Definition, Definitions, Family } from './definition.js';
import { Ensemble } from './ensemble.js';
import type { Compiler } from './heat.js';
import type { Interp } from './interp.js';
import { ensureNamespace, type Namespace, splitName } from './namespace.js';

/** The built-in commands of one namespace. */
class Home {
  readonly plain: [name: string, definition: Definition][] = [];
  readonly ensembles: { name: string; definition: Definition; namespace: string[]; map: TclDict }[] = [];
  /** One of them is named like a global one. */
  shadows = false;

  constructor(readonly qualifiers: readonly string[]) {}

  add(name: string, definition: Definition): void {
    const { ensembleOf, subcommands = {} } = definition;
    if (ensembleOf === undefined) this.plain.push([name, definition]);
    else {
      const map = TclDict.of(
        Object.keys(subcommands).flatMap((key) => [key, new TclList([`::${ensembleOf}::${key}`])]),
      );
      this.ensembles.push({ name, definition, namespace: ensembleOf.split('::'), map });
    }
  }

  readonly furnish = (namespace: Namespace): void => {
    for (const [name, definition] of this.plain) {
      const command = new Command(namespace, name, definition);
      command.builtin = definition;
      namespace.commands.set(name, command);
    }
  };
}

/** The built-in commands, worked out once and shared, so that a new interpreter only fills its tables. */
export class Builtins {
  /** The names of the global commands. */
  readonly names = new Set<string>();
  /** By name without the leading `::`. Of two families that define a name, the later wins. */
  readonly definitions = new Map<string, Definition>();
  private readonly homes = new Map<string, Home>();

  constructor(
    private readonly families: readonly Family[],
    readonly compiler: Compiler,
    private readonly dialect: Dialect = TCL_8,
    removed: readonly string[] = [],
  ) {
    this.add(Object.assign({}, ...families.map(({ commands }) => commands)), '');
    for (const name of removed) this.definitions.delete(name);
    for (const name of this.definitions.keys()) if (!name.includes('::')) this.names.add(name);
    for (const [name, definition] of this.definitions) {
      const { qualifiers, tail } = splitName(name);
      const home = this.homes.get(qualifiers.join('::')) ?? new Home(qualifiers);
      this.homes.set(qualifiers.join('::'), home);
      home.add(tail, definition);
      home.shadows ||= qualifiers.length > 0 && this.names.has(tail);
    }
  }

  /** Those of another version of Tcl. */
  overlaid(families: readonly Family[], compiler: Compiler, dialect: Dialect, removed: readonly string[]): Builtins {
    return new Builtins([...this.families, ...families], compiler, dialect, removed);
  }

  install(interp: Interp): void {
    interp.settings.ownDialect = this.dialect;
    for (const { qualifiers, furnish, shadows, ensembles } of this.homes.values()) {
      const home = ensureNamespace(interp.global, qualifiers);
      home.furnish = furnish;
      home.shadows = shadows;
      for (const { name, definition, namespace, map } of ensembles) {
        const source = ensureNamespace(interp.global, namespace);
        new Ensemble(interp, source, home, name, { map, prefixes: true }).command.builtin = definition;
      }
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
