// The files that tclman brings: script, style and interpreter, bundled by scripts/build-site.js.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

export const assetNames = ['site.css', 'site.js', 'icon.svg', 'search.js', 'run.js', 'tcl.js'] as const;

let folder: string | undefined;

export function asset(name: (typeof assetNames)[number] | 'page.css' | 'version.txt'): Buffer {
  folder ??= dirname(createRequire(import.meta.url).resolve('#dist/site/assets/version.txt'));
  return readFileSync(join(folder, name));
}
