import type { FileSystem } from './file-system.js';
import { FolderNode, LinkNode, MountedFileNode, type Node, namesIn } from './nodes.js';
import { attempt } from './posix.js';

/**
 * A read-only folder for sandboxes. It remembers what it has read, so share one among many sandboxes for speed,
 * and make a new one to see changes.
 */
export class Mount {
  private constructor(
    /** @internal */
    readonly root: FolderNode,
  ) {}

  /**
   * A folder of another file system. Left out are hidden files and folders, such as `.git` and `.env`, symbolic links
   * that lead out of it, devices and pipes. The hidden names on the relative path `shown` are kept.
   */
  static of(source: FileSystem, folder: string, shown: string = ''): Mount {
    const root = source.realPath(folder.startsWith('/') ? folder : `${source.cwd}/${folder}`);
    return new Mount(mirrorFolder({ source, root: namesIn(root), shown: namesIn(shown) }, []));
  }

  /** Files by their relative paths. Text is stored as UTF-8. */
  static snapshot(files: Iterable<readonly [path: string, content: Uint8Array | string]>): Mount {
    const root = readOnlyFolder();
    for (const [path, content] of files) {
      const names = namesIn(path);
      const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
      const folder = root.ensure(names.slice(0, -1), readOnlyFolder);
      folder.entries.set(names[names.length - 1], new MountedFileNode(bytes.length, () => bytes));
    }
    return new Mount(root);
  }
}

function readOnlyFolder(fetch?: () => Map<string, Node>): FolderNode {
  return Object.assign(new FolderNode(0o555, 0, fetch), { readOnly: true });
}

/** What a mount mirrors. Paths are lists of names. */
interface Original {
  source: FileSystem;
  root: string[];
  shown: string[];
}

function startsWith(path: string[], start: string[]): boolean {
  return start.every((name, index) => path[index] === name);
}

function isHidden({ shown }: Original, below: string[]): boolean {
  return below.some((name, index) => name.startsWith('.') && !startsWith(shown, below.slice(0, index + 1)));
}

function mirrorFolder(original: Original, below: string[]): FolderNode {
  return readOnlyFolder(() => {
    const entries = new Map<string, Node>();
    for (const name of original.source.list(`/${[...original.root, ...below].join('/')}`).sort()) {
      const node = attempt(() => mirror(original, [...below, name]));
      if (node !== undefined) entries.set(name, node);
    }
    return entries;
  });
}

/** The source is never asked to open a path with a link in it: links are resolved inside the sandbox. */
function mirror(original: Original, below: string[]): Node | undefined {
  if (isHidden(original, below)) return undefined;
  const { source, root } = original;
  const path = `/${[...root, ...below].join('/')}`;
  const { type, size } = source.lstat(path);
  if (type === 'directory') return mirrorFolder(original, below);
  if (type === 'file') return new MountedFileNode(size, () => source.read(path), path);
  if (type !== 'link') return undefined;
  const target = namesIn(source.realPath(path));
  if (!startsWith(target, root) || isHidden(original, target.slice(root.length))) return undefined;
  const relative = ['.', ...below.slice(1).map(() => '..'), ...target.slice(root.length)];
  return Object.assign(new LinkNode(relative.join('/'), 0), { readOnly: true });
}
