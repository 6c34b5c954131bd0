// What the makers of tclIndex and pkgIndex.tcl share.
import type { Interp } from '../../core/interp.js';
import { systemEncoding } from '../../encodings/index.js';
import { glob } from '../../files/glob.js';
import { joinPath } from '../../files/names.js';
import { posix } from '../../host/files/posix.js';
import { absolutePath } from '../../paths/resolve.js';
import { toByteArray } from '../../values/bytes.js';
import { elements } from '../../values/collections.js';
import { str, type Value } from '../../values/value.js';

/** Relative to the folder. */
export function filesToIndex(interp: Interp, folder: string, patterns: readonly Value[]): string[] {
  const words = ['glob', '-directory', folder, '-tails', '-types', 'r f', '--'];
  return elements(glob.run(interp, [...words, ...(patterns.length > 0 ? patterns : ['*.tcl'])]) as Value).map(str);
}

export function writeIndex(interp: Interp, folder: string, name: string, lines: readonly string[]): string {
  const path = joinPath([folder, name]);
  const bytes = toByteArray(systemEncoding(interp).encode(`${lines.join('\n')}\n`));
  posix(`couldn't write "${path}"`, () => {
    const file = interp.host.files.open(absolutePath(interp, path), { write: true, create: true, truncate: true });
    try {
      file.write(bytes);
    } finally {
      file.close();
    }
  });
  return '';
}
