// Which files a page may include. A page can be a stranger's, and what it includes is shown and published.
import { existsSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';

/** Hidden files and folders, such as `.git` and `.env`, are no part of a manual. */
function isInside(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return !route.split(sep).some((name) => name.startsWith('.')) && !isAbsolute(route);
}

/** The real path of `path`, if that is a file in `root` or below it, also once links are followed. */
export function fileWithin(root: string, path: string): string | undefined {
  try {
    if (!isInside(root, path)) return undefined;
    const real = realpathSync.native(path);
    return isInside(realpathSync.native(root), real) && statSync(real).isFile() ? real : undefined;
  } catch {
    return undefined;
  }
}

const checkoutMarks = ['.git', '.hg', '.fslckout', '_FOSSIL_'];
const projectMarks = ['tclman.config.json', 'license.terms', 'LICENSE'];

/** The top of the project that `folder`, a real path, is in. A home folder is no project, nor is any above one. */
export function projectRoot(folder: string): string {
  const home = homedir();
  const folders: string[] = [];
  for (let one = folder; one !== home && one !== dirname(one); one = dirname(one)) {
    if (!home.startsWith(one + sep)) folders.push(one);
  }
  const holding = (marks: string[]) => (one: string) => marks.some((mark) => existsSync(join(one, mark)));
  const working = realpathSync.native('.');
  return (
    folders.find(holding(checkoutMarks)) ??
    folders.findLast(holding(projectMarks)) ??
    folders.find((one) => one === working) ??
    folder
  );
}
