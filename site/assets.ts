// The files that tclman brings: script, style and interpreter, bundled by .ci/build-site.js.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

export const assetNames = ['site.css', 'site.js', 'icon.svg', 'search.js', 'run.js', 'tcl.js'] as const;

const texts = new Map<string, string>();

export function asset(name: (typeof assetNames)[number] | 'page.css' | 'version.txt'): string {
  const text =
    texts.get(name) ?? readFileSync(createRequire(import.meta.url).resolve(`#dist/site/assets/${name}`), 'utf8');
  texts.set(name, text);
  return text;
}
