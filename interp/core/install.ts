import { type Dialect, TCL_8 } from '../values/dialect.js';
import { TclDict } from '../values/dict.js';
import { TclList } from '../values/list.js';
import { Command } from './command.js';
import type { Definition, Definitions, Family } from './definition.js';
import { Ensemble } from './ensemble.js';
import type { Compiler } from './heat.js';
import type { Interp } from './interp.js';
import { ensureNamespace, Namespace } from './namespace.js';

interface BuiltinEnsemble {
  name: string;
  definition: Definition;
  /** The namespace of its subcommands. */
  source: readonly string[];
  map: TclDict;
}

/** What is built into one namespace. */
class Home {
  readonly hooks: ((interp: Interp) => void)[] = [];
  /** One of its commands is named like a global one. */
  shadows = false;
  private readonly children = new Map<string, Home>();
  private readonly plain: { name: string; definition: Definition }[] = [];
  private readonly ensembles: BuiltinEnsemble[] = [];

  below(names: readonly string[]): Home {
    return names.reduce<Home>((home, name) => {
      if (!home.children.has(name)) home.children.set(name, new Home());
      return home.children.get(name) as Home;
    }, this);
  }

  add(name: string, definition: Definition): void {
    const { ensembleOf, subcommands = {} } = definition;
    if (ensembleOf === undefined) this.plain.push({ name, definition });
    else {
      const map = TclDict.shared(
        Object.keys(subcommands).flatMap((key) => [key, new TclList([`::${ensembleOf}::${key}`])]),
      );
      this.ensembles.push({ name, definition, source: ensembleOf.split('::'), map });
    }
  }

  initializer(interp: Interp): (namespace: Namespace) => void {
    return (namespace) => interp.budget.free(() => this.initialize(interp, namespace));
  }

  private initialize(interp: Interp, namespace: Namespace): void {
    const { commands } = namespace;
    for (const { name, definition } of this.plain) {
      const command = new Command(namespace, name, definition);
      command.builtin = definition;
      commands.set(name, command);
    }
    this.children.forEach((home, name) => {
      const child = new Namespace(namespace, name);
      child.initialize = home.initializer(interp);
      child.shadows = home.shadows;
    });
    for (const { name, definition, source, map } of this.ensembles) {
      const ensemble = new Ensemble(interp, ensureNamespace(interp.global, source), namespace, name, {
        map,
        prefixes: true,
      });
      ensemble.command.builtin = definition;
    }
    for (const hook of this.hooks) hook(interp);
  }
}

/** The built-in commands, worked out once and shared, so that a new interpreter only fills its tables. */
export class Builtins {
  /** The names of the global commands. */
  readonly names = new Set<string>();
  /** By name without the leading `::`. Of two families that define a name, the later wins. */
  readonly definitions = new Map<string, Definition>();
  private readonly root = new Home();

  constructor(
    readonly families: readonly Family[],
    readonly compiler: Compiler,
    private readonly dialect: Dialect = TCL_8,
    removed: readonly string[] = [],
  ) {
    this.add(Object.assign({}, ...families.map(({ commands }) => commands)), '');
    for (const name of removed) this.definitions.delete(name);
    for (const name of this.definitions.keys()) if (!name.includes('::')) this.names.add(name);
    const homes = new Map([['', this.root]]);
    this.definitions.forEach((definition, name) => {
      const start = name.lastIndexOf('::');
      const [path, tail] = start < 0 ? ['', name] : [name.slice(0, start), name.slice(start + 2)];
      const home = homes.get(path) ?? this.root.below(path.split('::'));
      homes.set(path, home);
      home.add(tail, definition);
      home.shadows ||= start >= 0 && this.names.has(tail);
    });
    for (const { initialize = {} } of families) {
      for (const [path, hook] of Object.entries(initialize)) this.root.below(path.split('::')).hooks.push(hook);
    }
  }

  /** Those of another version of Tcl. */
  overlaid(families: readonly Family[], compiler: Compiler, dialect: Dialect, removed: readonly string[]): Builtins {
    return new Builtins([...this.families, ...families], compiler, dialect, removed);
  }

  install(interp: Interp): void {
    interp.settings.ownDialect = this.dialect;
    interp.global.initialize = this.root.initializer(interp);
    for (const family of this.families) family.setUp?.(interp);
  }

  private add(commands: Definitions, prefix: string): void {
    for (const [name, definition] of Object.entries(commands)) {
      this.definitions.set(prefix + name, definition);
      if (definition.ensembleOf !== undefined) this.add(definition.subcommands ?? {}, `${definition.ensembleOf}::`);
    }
  }
}
