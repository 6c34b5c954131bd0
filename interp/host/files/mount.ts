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

  /** A folder of another file system. Symbolic links that lead out of it are left out, as are devices and pipes. */
  static of(source: FileSystem, folder: string): Mount {
    const root = source.realPath(folder.startsWith('/') ? folder : `${source.cwd}/${folder}`);
    return new Mount(mirrorFolder(source, namesIn(root), []));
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

function mirrorFolder(source: FileSystem, root: string[], below: string[]): FolderNode {
  return readOnlyFolder(() => {
    const entries = new Map<string, Node>();
    for (const name of source.list(`/${[...root, ...below].join('/')}`).sort()) {
      const node = attempt(() => mirror(source, root, [...below, name]));
      if (node !== undefined) entries.set(name, node);
    }
    return entries;
  });
}

/** The source is never asked to open a path with a link in it: links are resolved inside the sandbox. */
function mirror(source: FileSystem, root: string[], below: string[]): Node | undefined {
  const path = `/${[...root, ...below].join('/')}`;
  const { type, size } = source.lstat(path);
  if (type === 'directory') return mirrorFolder(source, root, below);
  if (type === 'file') return new MountedFileNode(size, () => source.read(path));
  if (type !== 'link') return undefined;
  const target = namesIn(source.realPath(path));
  if (!root.every((name, index) => target[index] === name)) return undefined;
  const relative = ['.', ...below.slice(1).map(() => '..'), ...target.slice(root.length)];
  return Object.assign(new LinkNode(relative.join('/'), 0), { readOnly: true });
}
