// The search for pkgIndex.tcl files.
import { caught } from '../core/halts.js';
import type { Interp } from '../core/interp.js';
import type { Task } from '../core/task.js';
import { joinPath } from '../files/names.js';
import { statusOf } from '../files/status.js';
import { attempt } from '../host/files/posix.js';
import { absolutePath } from '../paths/resolve.js';
import { applyPlainIndex } from './plain-index.js';
import { autoPath, runIndex } from './search-path.js';
import { decodeScript, sourceFile } from './source.js';

/** The names in a folder that `glob *` would give, or none if it cannot be read. */
export function visibleNames(interp: Interp, folder: string): string[] {
  if (statusOf(interp, folder)?.type !== 'directory') return [];
  const names = attempt(() => interp.host.files.list(absolutePath(interp, folder))) ?? [];
  interp.budget.charge(names.length);
  return names.filter((name) => name[0] !== '.');
}

/** Runs the index of each folder of `auto_path`, and of the folders in it. The first on the path runs last, and wins. */
export function* runPackageIndexes(interp: Interp): Task {
  const searched = new Set<string>();
  const indexed = new Set<string>();
  for (;;) {
    // An index may add to the path.
    const root = autoPath(interp).findLast((folder) => !searched.has(folder));
    if (root === undefined) return '';
    searched.add(root);
    if (statusOf(interp, root) === undefined) continue;
    const prefix = joinPath([root]).replace(/\/?$/, '/');
    for (const folder of [...visibleNames(interp, root).map((name) => prefix + name), root]) {
      if (!indexed.has(folder)) yield* runPackageIndex(interp, folder);
      indexed.add(folder);
    }
  }
}

function* runPackageIndex(interp: Interp, folder: string): Task<void> {
  const file = `${folder}/pkgIndex.tcl`;
  try {
    const bytes = attempt(() => interp.host.files.read(absolutePath(interp, file)));
    if (bytes === undefined || applyPlainIndex(interp, decodeScript(interp, bytes), folder)) return;
    yield* runIndex(interp, folder, () => sourceFile(interp, file));
  } catch (thrown) {
    yield* interp.invoke(['::tclLog', `error reading package index file ${file}: ${caught(thrown).value}`]);
  }
}
