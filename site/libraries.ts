// The `lib` packages, published so that Run can load them.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import type { Library } from './browser/run/messages.js';
import type { SiteOptions } from './options.js';

/** A library folder may be a whole project, so only what Tcl loads is published. */
const loadable = /\.(?:tcl|tm|msg)$|^tclIndex$/;

function scriptsIn(folder: string, below: string = ''): Library['files'] {
  const entries = readdirSync(join(folder, below), { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  return entries.flatMap((entry): Library['files'] => {
    const path = below + entry.name;
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
    if (entry.isDirectory()) return scriptsIn(folder, `${path}/`);
    return entry.isFile() && loadable.test(entry.name) ? [[path, readFileSync(join(folder, path), 'latin1')]] : [];
  });
}

/** Each lies where `tclman test` has it: under /lib, and also under /project, for the setup script. */
export function publishedLibraries({ site, lib = [], setup, folder }: SiteOptions): Library[] {
  return (site?.runLibraries ? lib : []).map((library, index) => {
    const inProject = setup !== undefined && folder !== undefined ? relative(folder, library).split(sep) : ['..'];
    const also = inProject[0] === '..' ? [] : [['/project', ...inProject].filter(Boolean).join('/')];
    return { folders: [`/lib/${index}`, ...also], files: scriptsIn(library) };
  });
}
