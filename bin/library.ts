// Where pages are looked for by name. `view` does not load this for a page that is given as a file.
import { installedFolders, type Library } from '../roff/internal.js';
import { ownManual, projectPaths } from './project.js';

export { apropos, lookUp } from '../roff/internal.js';

export function library(): Library {
  return { project: projectPaths(), installed: installedFolders(process.env), fallback: ownManual };
}
