// Reads the inventories that the config's `site.links` names.
import type { SiteConfig } from '../../doctest/index.js';
import { parseJsonFile, readText, type Schema } from '../../doctest/internal.js';
import { PageError } from '../../roff/index.js';
import type { SiteOptions } from '../options.js';
import { isHttpUrl } from '../urls.js';
import { INVENTORY, type Inventory, type InventoryPage } from './inventory.js';

export interface OtherSite {
  /** Ends in `/`. It is on the web, starts with `/`, or is relative to the root of the site that links to it. */
  url: string;
  pages: InventoryPage[];
}

type Link = NonNullable<SiteConfig['links']>[number];

const FETCH_SECONDS = 10;
const MOST_BYTES = 32 * 1024 * 1024;

const text: Schema = { type: 'string' };
const anchors: Schema = { type: 'object', additionalProperties: text };
/** Keys that a later release adds are passed over. */
const schema: Schema = {
  type: 'object',
  required: ['version', 'pages'],
  properties: {
    version: { enum: [1] },
    baseUrl: text,
    pages: {
      type: 'array',
      items: {
        type: 'object',
        required: ['path', 'title', 'section', 'titles', 'calls'],
        properties: {
          path: text,
          title: text,
          section: text,
          titles: { type: 'array', items: text },
          calls: anchors,
          types: anchors,
        },
      },
    },
  },
};

function asFolder(url: string): string {
  return url.replace(/\/?$/, '/');
}

async function download(url: string): Promise<string> {
  const response = await fetch(url, { signal: AbortSignal.timeout(FETCH_SECONDS * 1000) });
  if (!response.ok) {
    await response.body?.cancel();
    throw new Error(`the server answers ${response.status}`);
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > MOST_BYTES) throw new Error(`it is larger than ${MOST_BYTES / 1024 / 1024} MiB`);
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}

/** Another host's trouble must not stop a manual from being published. */
async function fromWeb(address: string, url: string | undefined, options: SiteOptions): Promise<OtherSite[]> {
  try {
    const { pages } = parseJsonFile<Inventory>(address, await download(address), schema);
    return [{ url: url ?? new URL('.', address).href, pages }];
  } catch (error) {
    const { message, cause } = error as Error;
    const why = error instanceof PageError ? error.reason : (cause as Error | undefined)?.message || message;
    options.onDiagnostic?.({ file: address, reason: `no links are made to this site: ${why}` });
    return [];
  }
}

async function read({ url: given, inventory }: Link, options: SiteOptions): Promise<OtherSite[]> {
  const url = given === undefined ? undefined : asFolder(given);
  const source = inventory || url + INVENTORY;
  if (isHttpUrl(source)) return fromWeb(source, url, options);
  const { baseUrl = '', pages } = parseJsonFile<Inventory>(source, readText(source, 'the inventory'), schema);
  if (url === undefined && !isHttpUrl(baseUrl))
    throw new PageError(source, 'the inventory does not say where its site is: add "url" to its entry in site.links');
  return [{ url: url ?? asFolder(baseUrl), pages }];
}

export async function readOtherSites(options: SiteOptions): Promise<OtherSite[]> {
  return (await Promise.all((options.site?.links ?? []).map((link) => read(link, options)))).flat();
}
