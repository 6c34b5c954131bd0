// What some tests need beyond Node. Without it they are skipped, except under `.ci/run`, where that is an error.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function need(name, candidates) {
  const found = candidates.find((path) => path && existsSync(path));
  if (!found && process.env.TCLMAN_NO_SKIP) throw new Error(`${name} is missing, and TCLMAN_NO_SKIP is set`);
  return found;
}

function program(name) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return need(
    name,
    folders.map((folder) => join(folder, name)),
  );
}

/** Each is a path, or undefined: use `describe.skipIf(!corpus)`. */
export const corpus = need('the corpus', [
  process.env.TCLMAN_CORPUS,
  fileURLToPath(new URL('../corpus', import.meta.url)),
  fileURLToPath(new URL('../../shared/corpus', import.meta.url)),
]);
export const tclsh = program('tclsh8.6');
export const wish = program('wish8.6');
export const xvfbRun = program('xvfb-run');
export const gcc = program('gcc');
export const clang = program('clang');
export const tclHeaders = need("Tcl's and Tk's headers", ['/usr/include/tcl8.6/tk.h']);
export const mandoc = program('mandoc');
export const groff = program('groff');
export const lexgrog = program('lexgrog');
export const dtplite = program('dtplite');
export const prove = program('prove');
export const chromium = program('chromium');
export const tclLibrary = need("Tcl's script library", ['/usr/share/tcltk/tcl8.6']);
export const tcllib = need('Tcllib', ['/usr/share/tcltk/tcllib1.21']);
/** Debian's lists of the files that tcl8.6-doc and tk8.6-doc install. */
export const tclDocList = need('tcl8.6-doc', ['/var/lib/dpkg/info/tcl8.6-doc.list']);
export const tkDocList = need('tk8.6-doc', ['/var/lib/dpkg/info/tk8.6-doc.list']);

/** The built command line, fresh at the start of each test run. */
export const cli = fileURLToPath(new URL('../bin/tclman.cjs', import.meta.url));
