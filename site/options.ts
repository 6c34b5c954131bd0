import { statSync } from 'node:fs';
import type { Config } from '../doctest/index.js';
import type { Diagnostic } from '../roff/index.js';
import { isHttpUrl, isWebUrl } from './urls.js';

/** A loaded tclman.config.json fits as it is. */
export interface SiteOptions extends Config {
  /** False leaves the examples' results out. */
  test?: boolean;
  /** Gets each warning, and each page that cannot be read. */
  onDiagnostic?: (diagnostic: Diagnostic) => void;
  onProgress?: (stage: 'reading' | 'testing' | 'writing', done: number, total: number) => void;
}

/** Before any work is done. */
export function checkOptions({ site = {} }: SiteOptions): void {
  for (const key of ['editUrl', 'baseUrl'] as const) {
    const url = site[key];
    if (url !== undefined && !isWebUrl(url))
      throw new Error(`site.${key} must start with https:// or http://, not ${url}`);
  }
  for (const { url, inventory } of site.links ?? []) {
    if (url !== undefined && !isHttpUrl(url) && !/^(?:\.\.?\/|\/(?![/\\]))/.test(url))
      throw new Error(`site.links: "url" must start with https://, http://, /, ./ or ../, not ${url}`);
    if (!inventory && !isHttpUrl(url ?? ''))
      throw new Error('site.links: an entry needs "inventory", or a "url" on the web');
  }
  for (const [key, files] of Object.entries({ logo: site.logo ? [site.logo] : [], css: site.css ?? [] })) {
    const missing = files.find((file) => !statSync(file, { throwIfNoEntry: false })?.isFile());
    if (missing) throw new Error(`site.${key}: ${missing} is not a file`);
  }
}
