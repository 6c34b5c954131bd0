// Libraries that are installed on the machine. A config names them and not their folders, which differ between machines.
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { TclVersion } from '../../interp/index.js';
import { listItems } from '../../interp/internal.js';
import { findProgram } from '../../roff/internal.js';

export const installedNames = ['tcl', 'tcllib', 'tklib'] as const;

/** `tcl` is Tcl's script library, which has `msgcat`, `http` and `tcltest`. */
export type Installed = (typeof installedNames)[number];

const usualPrefixes = [
  '/usr',
  '/usr/local',
  '/opt/local',
  '/opt/homebrew',
  '/opt/homebrew/opt/tcl-tk',
  '/usr/local/opt/tcl-tk',
];

/** Those that the environment names, then those of the tclsh on PATH, then the usual ones. */
function parentFolders(version: TclVersion): string[] {
  const { TCLLIBPATH = '', TCL_LIBRARY } = process.env;
  const listed = listItems(TCLLIBPATH) ?? [];
  const programs = [`tclsh${version}`, 'tclsh'].flatMap((name) => findProgram(name) ?? []);
  const prefixes = [...programs.map((program) => dirname(dirname(realpathSync(program)))), ...usualPrefixes];
  const below = ['lib', 'share/tcltk', 'share', `share/tcl${version}`, 'lib64/tcl', 'share/tcl'];
  const usual = prefixes.flatMap((prefix) => below.map((folder) => join(prefix, folder)));
  return [...new Set([...(TCL_LIBRARY ? [TCL_LIBRARY] : []), ...listed, ...usual])];
}

/** The folder itself, then those in it, the newest version first. */
function foldersAt(parent: string): string[] {
  try {
    const names = readdirSync(parent).sort((a, b) => b.localeCompare(a, 'en', { numeric: true }));
    return [parent, ...names.map((name) => join(parent, name))];
  } catch {
    return [];
  }
}

export function findInstalled(name: Installed, version: TclVersion = '8.6'): string | undefined {
  const isIt = (folder: string): boolean =>
    name === 'tcl'
      ? (basename(folder) === `tcl${version}` || folder === process.env.TCL_LIBRARY) &&
        existsSync(join(folder, 'init.tcl'))
      : basename(folder)
          .replace(/-?[\d.]+$/, '')
          .toLowerCase() === name && existsSync(join(folder, 'pkgIndex.tcl'));
  for (const parent of parentFolders(version)) {
    const folder = foldersAt(parent).find(isIt);
    if (folder) return folder;
  }
  return undefined;
}

export function titleOf(name: Installed): string {
  return { tcl: "Tcl's script library", tcllib: 'Tcllib', tklib: 'Tklib' }[name];
}

/** Fails if one is missing: without it the run would only be a list of new skips. */
export function installedFolders(names: Installed[] = [], version?: TclVersion): string[] {
  return names.map((name) => {
    const folder = findInstalled(name, version);
    if (folder) return folder;
    throw new Error(
      `the config's "installed" asks for ${titleOf(name)}, which is not on this machine: install it (on Debian, apt install ${name}), or name its folder in TCLLIBPATH`,
    );
  });
}
