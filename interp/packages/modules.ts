// Tcl modules (tm.n): packages that are one file, named for the package and its version.

import { type Definitions, define, defineEnsemble } from '../core/definition.js';
import { firstEnvironment } from '../core/environment.js';
import type { Interp } from '../core/interp.js';
import { PerInterp } from '../core/per-interp.js';
import type { Task } from '../core/task.js';
import { joinPath } from '../files/names.js';
import { attempt } from '../host/files/posix.js';
import { normalizePath } from '../paths/resolve.js';
import { elements } from '../values/collections.js';
import { tclError } from '../values/completion.js';
import { TCL_8 } from '../values/dialect.js';
import { TclList } from '../values/list.js';
import { joinList } from '../values/list-quoting.js';
import { characterClasses } from '../values/unicode.js';
import { str, type Value } from '../values/value.js';
import { visibleNames } from './package-index.js';
import { registry } from './registry.js';
import { libraries } from './search-path.js';
import { isVersion, satisfies } from './version.js';

const MODULE_FILE = /^(.+)-(\d.*)\.tm$/;

/** `8.6` down to `8.0`. */
function minorVersions(version: string): string[] {
  const [major, minor] = version.split('.').map(Number);
  return Array.from({ length: minor + 1 }, (_, older) => `${major}.${minor - older}`);
}

function majorFolder(root: string, version: string): string {
  return joinPath([root, `tcl${version.split('.')[0]}`]);
}

function foldersOfRoot(root: string, version: string): string[] {
  return [...minorVersions(version), 'site-tcl'].map((name) => `${majorFolder(root, version)}/${name}`);
}

function isModuleName(name: string): boolean {
  const { alpha, alnum } = characterClasses;
  return name.split('').every((char, at) => {
    return char === '_' || (at === 0 ? alpha(char.charCodeAt(0)) : char === ':' || alnum(char.charCodeAt(0)));
  });
}

class ModulePath {
  folders: string[];
  /** These may lie inside each other, or around what a script adds, since the user's layout is not known. */
  private readonly ofLibraries: string[];

  constructor(interp: Interp) {
    const { version } = interp.settings.dialect;
    const variables = minorVersions(version).flatMap((minor) => [minor, minor.replace('.', '_')]);
    const values = variables.map((name) => firstEnvironment.of(interp)[`TCL${name}_TM_PATH`] ?? '');
    const named = values.flatMap((value) => value.split(':').filter((folder) => folder !== '')).reverse();
    const versions = [...new Set([version, TCL_8.version])];
    this.ofLibraries = libraries
      .of(interp)
      .flatMap((root) => [
        root,
        ...versions.flatMap((each) => [majorFolder(root, each), ...foldersOfRoot(root, each)]),
      ]);
    this.folders = [...named, ...this.ofLibraries];
  }

  add(folders: readonly string[]): string {
    const all = [...this.folders];
    for (const folder of folders) {
      if (all.includes(folder)) continue;
      const own = this.ofLibraries.includes(folder) ? [] : all.filter((other) => !this.ofLibraries.includes(other));
      const inner = own.find((other) => other.startsWith(`${folder}/`));
      if (inner !== undefined) throw tclError(`${folder} is ancestor of existing module path ${inner}.`);
      const outer = own.find((other) => folder.startsWith(`${other}/`));
      if (outer !== undefined) throw tclError(`${folder} is subdirectory of existing module path ${outer}.`);
      all.unshift(folder);
    }
    this.folders = all;
    return '';
  }

  remove(folders: readonly string[]): string {
    this.folders = this.folders.filter((folder) => !folders.includes(folder));
    return '';
  }
}

const modulePath = new PerInterp((interp) => new ModulePath(interp));

function listModuleFiles(interp: Interp, folder: string): string[] {
  return visibleNames(interp, folder).filter((name) => name.endsWith('.tm'));
}

/** A library that is mounted, and so cannot change. */
interface FixedLibrary {
  root: string;
  identity: object;
}

/** All sandboxes share what they have learnt of a mounted library. Most of the folders that it might have, it has not. */
const mounted = new WeakMap<object, Map<string, string[]>>();

function moduleFiles(interp: Interp, folder: string, fixed: FixedLibrary[]): string[] {
  const library = fixed.find(({ root }) => folder.startsWith(root) && (folder[root.length] ?? '/') === '/');
  if (library === undefined || folder.includes('/..')) return listModuleFiles(interp, folder);
  const known = mounted.get(library.identity) ?? new Map<string, string[]>();
  mounted.set(library.identity, known);
  // It costs no steps, or they would depend on which interpreter came first.
  const files = known.get(folder) ?? interp.budget.free(() => listModuleFiles(interp, folder));
  known.set(folder, files);
  return files;
}

function fixedLibraries(interp: Interp): FixedLibrary[] {
  return libraries.of(interp).flatMap((root) => {
    const identity = attempt(() => interp.host.files.fixedFolder?.(root));
    return identity ? { root, identity } : [];
  });
}

/** Makes known every module that lies where `name` would. Of two with one version, the first on the path wins. */
function offerModules(interp: Interp, name: string): void {
  const known = registry.of(interp);
  const qualifiers = name.split('::').slice(0, -1);
  const fixed = fixedLibraries(interp);
  for (const root of modulePath.of(interp).folders) {
    const folder = joinPath([[root, ...qualifiers].join('/')]);
    for (const file of moduleFiles(interp, folder, fixed)) {
      const [, tail, version] = MODULE_FILE.exec(file) ?? [];
      const module = [...qualifiers, tail].join('::');
      if (tail === undefined || !isModuleName(module) || !isVersion(version)) continue;
      if (known.get(module).offerOf(version) !== undefined) continue;
      const commands = [
        ['package', 'provide', module, version],
        ['source', '-encoding', 'utf-8', `${folder}/${file}`],
      ];
      known.offer(module, version, commands.map(joinList).join(';'));
    }
  }
}

function* findModule(interp: Interp, args: readonly Value[]): Task {
  const [fallback, name, ...requirements] = args.slice(1).map(str);
  offerModules(interp, name);
  const offers = registry.of(interp).packages.get(name)?.offers ?? [];
  const isFound = offers.some(
    ({ version, script }) => /\.tm\}?$/.test(str(script)) && satisfies(version, requirements),
  );
  return isFound || fallback === '' ? '' : yield* interp.invoke([...elements(fallback), name, ...requirements]);
}

export const modules: Definitions = {
  'tcl::tm::path': defineEnsemble('tcl::tm', {
    add: define('?path ...?', (interp, args) => modulePath.of(interp).add(args.slice(1).map(str))),
    list: define('', (interp) => new TclList(modulePath.of(interp).folders)),
    remove: define('?path ...?', (interp, args) => modulePath.of(interp).remove(args.slice(1).map(str))),
  }),
  'tcl::tm::roots': define('paths', (interp, args) => {
    const roots = elements(args[1]).map((root) => normalizePath(interp, str(root)));
    return modulePath.of(interp).add(roots.flatMap((root) => foldersOfRoot(root, interp.settings.dialect.version)));
  }),
  'tcl::tm::UnknownHandler': define('original name ?arg ...?', findModule),
};
