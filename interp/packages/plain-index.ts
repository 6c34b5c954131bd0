// Nearly every pkgIndex.tcl only tests Tcl's version and lists packages. What such a plain index lists is worked out
// once, and shared by all the interpreters that meet it, since each doctest would otherwise run hundreds of them.

import { type Definition, type Definitions, define, defineGroup } from '../core/definition.js';
import { Builtins } from '../core/install.js';
import { Interp } from '../core/interp.js';
import { finish } from '../core/task.js';
import { setVar } from '../core/variables-by-name.js';
import { nameCommands } from '../files/name-commands.js';
import { Completion, OK, tclError } from '../values/completion.js';
import { type Dialect, TCL_8 } from '../values/dialect.js';
import { Memo } from '../values/memo.js';
import { str } from '../values/value.js';
import { packageCommand } from './package.js';
import { Package, registry } from './registry.js';

export type Listing = { name: string; listed: Package }[];

const LIMITS = { steps: 100_000, memory: 1 << 20 };
/** For each text, by Tcl's version and folder. `null` marks an index that is not plain. */
const listings = new Memo(() => new Map<string, Listing | null>());
let plainCommands: Builtins | undefined;

function onlyOfTcl(definition: Definition): Definition {
  return {
    ...definition,
    run(interp, args) {
      if (str(args[1]) !== 'Tcl') throw tclError('it depends on other packages');
      return definition.run(interp, args);
    },
  };
}

/** With these alone, the outcome of a script depends on nothing but its text, `dir` and Tcl's version. */
function commandsLike({ definitions, compiler }: Builtins): Builtins {
  const { ifneeded, provide, require, vcompare, vsatisfies } = packageCommand.subcommands as Definitions;
  const commands: Definitions = {
    ...Object.fromEntries(['if', 'list', 'return'].map((name) => [name, definitions.get(name)])),
    file: defineGroup('join name ?name ...?', { join: nameCommands.join }),
    package: defineGroup('option ?arg ...?', {
      ifneeded: define('package version script', ifneeded.run),
      provide: onlyOfTcl(provide),
      require: onlyOfTcl(require),
      vcompare,
      vsatisfies,
    }),
  };
  return new Builtins([{ commands }], compiler);
}

function list({ host, builtins }: Interp, text: string, folder: string, patchLevel: string): Listing | null {
  plainCommands ??= commandsLike(builtins);
  const interp = new Interp(host, plainCommands);
  const { packages } = registry.of(interp);
  packages.clear();
  registry.of(interp).provide('Tcl', patchLevel);
  interp.budget.reset(LIMITS);
  setVar(interp, 'dir', folder);
  try {
    interp.enter(() => finish(interp.eval(text)));
  } catch (thrown) {
    if (!(thrown instanceof Completion && thrown.status === OK && thrown.level === 1)) return null;
  }
  return [...packages].flatMap(([name, { offers }]) => {
    const listed = new Package(offers.map(({ version, script }) => ({ version, script: str(script) })));
    return offers.length > 0 ? { name, listed } : [];
  });
}

function listingFor(interp: Interp, text: string, folder: string, { patchLevel }: Dialect): Listing | null | undefined {
  const known = listings.get(text);
  const key = `${patchLevel} ${folder}`;
  if (!known.has(key)) known.set(key, list(interp, text, folder, patchLevel));
  return known.get(key);
}

/** What the index lists, if it is plain. */
export function plainListing(interp: Interp, text: string, folder: string): Listing | undefined {
  const own = listingFor(interp, text, folder, interp.settings.dialect);
  if (!own) return undefined;
  // An index that was written before Tcl 9 keeps packages from it that mostly work.
  const older = interp.settings.dialect === TCL_8 ? [] : (listingFor(interp, text, folder, TCL_8) ?? []);
  return [...older, ...own];
}

/** A listing stands in for its index only while no script has replaced or is watching `package`. */
export function mayUseListings(interp: Interp): boolean {
  const command = interp.global.commands.get('package');
  const isBuiltIn = command?.builtin !== undefined && command.builtin === interp.builtins.definitions.get('package');
  return isBuiltIn && command.interceptor === undefined;
}

export function applyListing(interp: Interp, listing: Listing): void {
  const known = registry.of(interp);
  interp.budget.charge(listing.length);
  for (let i = 0; i < listing.length; i++) known.offerAll(listing[i].name, listing[i].listed);
}
