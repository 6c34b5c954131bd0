// Where a project keeps the C headers that its pages include.
import type { Page } from '../../roff/index.js';
import { outlineOf } from '../../roff/internal.js';
import { projectFiles } from '../files/project.js';

/** The folders for `--include`. Of several copies of a header, the nearest to the top counts. */
export function findHeaderFolders(pages: Page[]): string[] {
  const included = new Set(pages.flatMap((page) => outlineOf(page).c.includes));
  if (included.size === 0) return [];
  const paths = projectFiles('.', ['**/*.h']).sort(
    (a, b) => a.split('/').length - b.split('/').length || (a < b ? -1 : 1),
  );
  const folderOf = (header: string): string[] => {
    const path = paths.find((one) => `/${one}`.endsWith(`/${header}`));
    return path === undefined ? [] : [path.slice(0, -header.length - 1) || '.'];
  };
  return [...new Set([...included].flatMap(folderOf))].sort();
}
