// The `lib` packages, published so that Run can load them.
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, relative, sep } from 'node:path';
import { layOut } from '../doctest/internal.js';
import type { Library, World } from './browser/run/messages.js';
import { isInside } from './model/folders.js';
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

/** All lies where `tclman test` has it. A library inside the project lies there too, for the setup script. */
export function publishedWorld(options: SiteOptions): World {
  const { folders, libraries, setupPath } = layOut(options);
  const published = (options.site?.runLibraries ? libraries : []).map((path): Library => {
    const real = folders[path];
    const holders = Object.entries(folders).filter(
      ([other, outer]) => !libraries.includes(other) && isInside(outer, real + sep),
    );
    const also = holders.map(([other, outer]) => posix.join(other, ...relative(outer, real).split(sep)));
    return { folders: [path, ...also], files: scriptsIn(real) };
  });
  return { libraries: published, setupPath };
}
