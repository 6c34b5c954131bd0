// The search for pkgIndex.tcl files.
import { caught } from '../core/halts.js';
import type { Interp } from '../core/interp.js';
import type { Task } from '../core/task.js';
import { type Encoding, systemEncoding } from '../encodings/index.js';
import { joinPath } from '../files/names.js';
import { statusOf } from '../files/status.js';
import { attempt } from '../host/files/posix.js';
import { absolutePath } from '../paths/resolve.js';
import type { Dialect } from '../values/dialect.js';
import { applyListing, type Listing, mayUseListings, plainListing } from './plain-index.js';
import { autoPath, runIndex } from './search-path.js';
import { decodeScript, sourceFile } from './source.js';

/** The names in a folder that `glob *` would give, or none if it cannot be read. */
export function visibleNames(interp: Interp, folder: string): string[] {
  if (statusOf(interp, folder)?.type !== 'directory') return [];
  const names = attempt(() => interp.host.files.list(absolutePath(interp, folder))) ?? [];
  const visible = names.filter((name) => name[0] !== '.');
  interp.budget.charge(visible.length);
  return visible;
}

/** The index of one folder, which may have none. It is read when it is first run. */
class PackageIndex {
  private bytes: Uint8Array | null | undefined = undefined;
  private known: { dialect: Dialect; encoding: Encoding; listing: Listing | undefined } | undefined = undefined;

  constructor(readonly folder: string) {}

  private get file(): string {
    return `${this.folder}/pkgIndex.tcl`;
  }

  /** Does what the index would do, and says whether that could be done without running it. */
  apply(interp: Interp): boolean {
    if (this.bytes === undefined) this.bytes = this.read(interp) ?? null;
    if (this.bytes === null) return true;
    if (!mayUseListings(interp)) return false;
    const { dialect } = interp.settings;
    const encoding = systemEncoding(interp);
    if (this.known?.dialect === dialect && this.known.encoding === encoding) interp.budget.allocate(this.bytes.length);
    else
      this.known = { dialect, encoding, listing: plainListing(interp, decodeScript(interp, this.bytes), this.folder) };
    if (this.known.listing !== undefined) applyListing(interp, this.known.listing);
    return this.known.listing !== undefined;
  }

  /** Many folders have none, and asking fails more quickly than reading does. */
  private read(interp: Interp): Uint8Array | undefined {
    const { files } = interp.host;
    const path = absolutePath(interp, this.file);
    return files.allows(path, 'read') ? attempt(() => files.read(path)) : undefined;
  }

  run(interp: Interp): Task {
    return runIndex(interp, this.folder, () => sourceFile(interp, this.file));
  }

  complain(interp: Interp, thrown: unknown): Task {
    return interp.invoke(['::tclLog', `error reading package index file ${this.file}: ${caught(thrown).value}`]);
  }
}

/** All sandboxes share what they have learnt of the indexes in a mounted folder, by the name that it goes by. */
const mounted = new WeakMap<object, Map<string, PackageIndex[]>>();

/** Those of the folders in `root`, and then its own. */
function indexesIn(interp: Interp, root: string): PackageIndex[] {
  const fixed = attempt(() => interp.host.files.fixedFolder?.(absolutePath(interp, root)));
  const byName = (fixed && mounted.get(fixed)) ?? new Map<string, PackageIndex[]>();
  if (fixed) mounted.set(fixed, byName);
  const known = byName.get(root);
  if (known !== undefined) {
    interp.budget.charge(known.length - 1);
    return known;
  }
  const prefix = joinPath([root]).replace(/\/?$/, '/');
  const folders = [...visibleNames(interp, root).map((name) => prefix + name), root];
  const indexes = folders.map((folder) => new PackageIndex(folder));
  byName.set(root, indexes);
  return indexes;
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
    for (const index of indexesIn(interp, root)) {
      if (indexed.has(index.folder)) continue;
      indexed.add(index.folder);
      try {
        if (!index.apply(interp)) yield* index.run(interp);
      } catch (thrown) {
        yield* index.complain(interp, thrown);
      }
    }
  }
}
