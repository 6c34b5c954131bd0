// What `pkg_mkIndex` learns of a script.
import { destroyInterp } from '../../children/children.js';
import { createCommand, unchecked } from '../../core/command-table.js';
import { runDefinition } from '../../core/definition.js';
import { Interp } from '../../core/interp.js';
import type { Namespace } from '../../core/namespace.js';
import type { Task } from '../../core/task.js';
import { joinList } from '../../values/list-quoting.js';
import { str } from '../../values/value.js';
import { packageCommand } from '../package.js';
import { registry } from '../registry.js';
import { sourceFile } from '../source.js';

/** Global commands, and those that a namespace exports. */
function publicCommands(namespace: Namespace): string[] {
  const isGlobal = namespace.parent === undefined;
  const own = [...namespace.commands].filter(([name, { imported }]) => {
    return imported === undefined && (isGlobal || namespace.isExported(name));
  });
  const names = own.map(([name]) => (isGlobal ? name : namespace.qualify(name)));
  return [...names, ...[...namespace.children.values()].flatMap(publicCommands)];
}

function providedPackages(interp: Interp): string[] {
  return [...registry.of(interp).packages].flatMap(([name, { provided }]) =>
    provided ? joinList([name, provided]) : [],
  );
}

/** Other packages, and their commands, do nothing in it. */
function scratchInterp(parent: Interp): Interp {
  const interp = new Interp(parent.host, parent.builtins, parent);
  const withoutRequire = unchecked((_, args) =>
    str(args[1]) === 'require' ? '' : runDefinition(interp, packageCommand, args),
  );
  const doNothing = unchecked(() => '');
  createCommand(interp, interp.global, 'package', withoutRequire);
  createCommand(interp, interp.global, 'unknown', doNothing);
  return interp;
}

/** Runs a file in an interpreter of its own, and gives what it added there. */
export function* examine(parent: Interp, path: string): Task<{ packages: string[]; commands: string[] }> {
  const interp = scratchInterp(parent);
  const oldPackages = new Set(providedPackages(interp));
  const oldCommands = new Set(publicCommands(interp.global));
  try {
    yield* sourceFile(interp, path);
    const commands = publicCommands(interp.global).filter((name) => !oldCommands.has(name));
    return { packages: providedPackages(interp).filter((name) => !oldPackages.has(name)), commands: commands.sort() };
  } finally {
    destroyInterp(interp);
  }
}
