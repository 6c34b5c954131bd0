// A package that asks for Tcl 8 alone still loads, and in the namespaces that it makes, numbers and variable names
// keep the meaning that it was written for.

import type { Definition, Family } from '../core/definition.js';
import type { Compiler } from '../core/heat.js';
import type { Interp } from '../core/interp.js';
import type { Namespace } from '../core/namespace.js';
import { PerInterp } from '../core/per-interp.js';
import { type Task, toTask } from '../core/task.js';
import { registry } from '../packages/registry.js';
import { satisfies } from '../packages/version.js';
import { type Dialect, TCL_8 } from '../values/dialect.js';
import { str, type Value } from '../values/value.js';
import { TCL_9 } from './dialect.js';
import { original } from './overlay.js';

const { integerSyntax, doubleSyntax, hasBareOctals, truncatesIntegers, scanSizes, fallsBackToGlobals } = TCL_8;
const OLDER: Dialect = {
  ...TCL_9,
  integerSyntax,
  doubleSyntax,
  hasBareOctals,
  truncatesIntegers,
  scanSizes,
  fallsBackToGlobals,
};

interface Load {
  name: string;
  isOlder: boolean;
}

/** Which namespaces of one interpreter belong to such packages. */
class Origins {
  /** The innermost `package require` under way. */
  load: Load | undefined = undefined;
  /** The namespace of a procedure that is being compiled, which has no frame yet. */
  compiling: Namespace | undefined = undefined;
  private readonly known = new WeakMap<Namespace, boolean>();
  private isConsulted = false;

  constructor(private readonly interp: Interp) {}

  /** Gives the namespaces that are new to the load that was under way, and goes on with another. */
  switchTo(load: Load | undefined): void {
    const pending = [this.interp.global];
    for (const namespace of pending) {
      this.known.set(namespace, this.isOlder(namespace));
      for (const child of namespace.children.values()) pending.push(child);
    }
    this.interp.budget.owe(pending.length >> 2);
    this.load = load;
  }

  markLoad(): void {
    const { interp, load } = this;
    // While the package is still being searched for, the request comes from some other package's index.
    if (load === undefined || registry.of(interp).packages.get(load.name)?.loading === undefined) return;
    load.isOlder = true;
    if (this.isConsulted) return;
    this.isConsulted = true;
    const others = interp.settings.localDialect;
    interp.settings.localDialect = () => (this.isOlder(this.compiling ?? interp.frame.namespace) ? OLDER : others?.());
  }

  private isOlder(namespace: Namespace): boolean {
    return this.known.get(namespace) ?? this.load?.isOlder === true;
  }
}

const origins = new PerInterp((interp) => new Origins(interp));

function* requireNoting(interp: Interp, command: Definition, args: readonly Value[]): Task {
  const [name, ...requirements] = args.slice(str(args[2]) === '-exact' ? 3 : 2).map(str);
  const own = origins.of(interp);
  const outer = own.load;
  if (registry.of(interp).packages.get(name)?.provided !== undefined) {
    const version = yield* toTask(command.run(interp, args));
    if (name === 'Tcl' && !satisfies(TCL_9.patchLevel, requirements)) own.markLoad();
    return version;
  }
  own.switchTo({ name, isOlder: false });
  try {
    return yield* toTask(command.run(interp, args));
  } finally {
    own.switchTo(outer);
  }
}

export function olderPackages(): Family {
  const command = original('package');
  const isRequire = (args: readonly Value[]) => args.length > 2 && /^r/.test(str(args[1]));
  return {
    commands: {
      package: {
        ...command,
        run: (interp, args) => (isRequire(args) ? requireNoting(interp, command, args) : command.run(interp, args)),
      },
    },
  };
}

/** The compiler reads the numbers in a procedure, and must do so by the rules of its namespace. */
export function mindingNamespaces(compiler: Compiler): Compiler {
  return {
    ...compiler,
    procedure(interp, procedure, namespace) {
      const own = origins.of(interp);
      own.compiling = namespace;
      try {
        return compiler.procedure(interp, procedure, namespace);
      } finally {
        own.compiling = undefined;
      }
    },
  };
}
