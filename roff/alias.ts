import { PageError } from './diagnostic.js';
import { limits } from './limits.js';
import { type Page, readPage } from './page.js';
import { resolveInclude } from './parse/language/include.js';

/** The page in `path` or, if that is only `.so other`, the page that it stands for. Fails with a `PageError`. */
export async function readThroughAliases(path: string, read = readPage): Promise<Page> {
  let page = await read(path);
  for (let depth = 0; page.info.aliasOf !== undefined; depth++) {
    const { aliasOf } = page.info;
    const target = resolveInclude(page.path, aliasOf);
    if (!target) throw new PageError(page.path, `.so ${aliasOf}: no such file in this manual's folder`);
    if (depth === limits.depth) throw new PageError(path, `.so ${aliasOf} leads back to itself`);
    page = await read(target);
  }
  if (!page.source.trim()) throw new PageError(page.path, 'the file is empty');
  return page;
}
