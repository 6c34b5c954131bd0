import type { FileChanges, FileStatus, FileSystem, OpenFile, OpenOptions, Permission } from './file-system.js';
import { type Disk, MemoryFile, nullDevice } from './memory-file.js';
import type { Mount } from './mount.js';
import { FileNode, FolderNode, LinkNode, MountedFileNode, type Node, NullNode, namesIn, USER_ID } from './nodes.js';
import { attempt, PosixError } from './posix.js';

export const SANDBOX_HOME = '/home/user';

interface MemoryOptions {
  /** Read-only folders, by the absolute path at which they appear. */
  mounts?: Readonly<Record<string, Mount>>;
  /** The bytes that may be stored; past them a write fails with `ENOSPC`. */
  capacity?: number;
  /** Microseconds since 1970. */
  now?: () => number;
  onMountedFile?: (origin: string) => void;
}

/** Where a path leads. `node` is missing if the last name is free. */
interface Place {
  /** From the root down to the one that holds `name`. */
  folders: FolderNode[];
  names: string[];
  node: Node | undefined;
}

const PERMISSIONS = { read: 0o400, write: 0o200, execute: 0o100 };
const UMASK = 0o022;
const MAX_LINKS = 40;
const MAX_NAME = 255;
const MAX_PATH = 4095;
/** What a name costs, so that empty files cannot fill the memory. */
const ENTRY_BYTES = 512;

/** Starts with an empty home, working and temporary folder, and /dev/null. Nothing is built until it is used. */
export class MemoryFileSystem implements FileSystem, Disk {
  cwd = `${SANDBOX_HOME}/work`;
  readonly temp = '/tmp';
  private readonly root = new FolderNode(0o755, 0, () => this.populate());
  private readonly inodes = new Map<Node, number>();
  private used = 0;

  constructor(private readonly options: MemoryOptions = {}) {}

  stat(path: string): FileStatus {
    return this.describe(this.find(path));
  }

  lstat(path: string): FileStatus {
    return this.describe(this.find(path, false));
  }

  allows(path: string, access: Permission): boolean {
    const node = attempt(() => this.find(path));
    return node !== undefined && (node.mode & PERMISSIONS[access]) !== 0;
  }

  list(path: string): string[] {
    const node = this.find(path);
    if (!(node instanceof FolderNode)) throw new PosixError('ENOTDIR');
    demand(node, 'read');
    return [...node.entries.keys()];
  }

  fixedFolder(path: string): object | undefined {
    const node = this.find(path);
    return node instanceof FolderNode && node.readOnly ? node : undefined;
  }

  read(path: string): Uint8Array {
    const node = this.find(path);
    if (node instanceof FolderNode) throw new PosixError('EISDIR');
    demand(node, 'read');
    if (!(node instanceof FileNode)) return new Uint8Array(0);
    return node.readOnly ? node.bytes : node.bytes.slice();
  }

  open(path: string, options: OpenOptions): OpenFile {
    const place = this.locate(path, !options.exclusive);
    if (options.create && (options.exclusive || place.node === undefined)) {
      const file = new FileNode((options.mode ?? 0o666) & 0o7777 & ~UMASK, this.time());
      this.attach(place, file);
      return new MemoryFile(this, file, options);
    }
    const node = present(place);
    if (node instanceof FolderNode) throw new PosixError('EISDIR');
    if (options.read) demand(node, 'read');
    if (options.write || options.truncate) demand(node, 'write');
    if (!(node instanceof FileNode)) return nullDevice;
    if (options.truncate) this.resize(node, 0);
    return new MemoryFile(this, node, options);
  }

  makeFolder(path: string): void {
    this.attach(this.locate(path, false), this.newFolder());
  }

  remove(path: string): void {
    const place = this.locate(path, false);
    const node = present(place);
    if (path.endsWith('/.')) throw new PosixError('EINVAL');
    demandRemovable(place);
    if (node instanceof FolderNode && node.entries.size > 0) throw new PosixError('ENOTEMPTY');
    this.detach(place);
    node.nlink--;
    if (node instanceof FileNode) this.collect(node);
  }

  rename(from: string, to: string): void {
    const source = this.locate(from, false);
    const target = this.locate(to, false);
    const node = present(source);
    if (node === target.node) return;
    demandRemovable(source);
    if (node instanceof FolderNode && target.folders.includes(node)) throw new PosixError('EINVAL');
    if (target.node !== undefined) {
      if (node.type === 'directory' && target.node.type !== 'directory') throw new PosixError('ENOTDIR');
      if (node.type !== 'directory' && target.node.type === 'directory') throw new PosixError('EISDIR');
      this.remove(to);
    }
    this.attach({ ...target, node: undefined }, node);
    this.detach(source);
  }

  link(target: string, path: string, kind: 'symbolic' | 'hard'): void {
    if (target.length > MAX_PATH) throw new PosixError('ENAMETOOLONG');
    const node = kind === 'hard' ? this.find(target, false) : new LinkNode(target, this.time());
    if (node instanceof FolderNode) throw new PosixError('EPERM');
    if (node.readOnly) throw new PosixError('EXDEV');
    this.attach(this.locate(path, false), node);
    if (kind === 'hard') node.nlink++;
  }

  readLink(path: string): string {
    const node = this.find(path, false);
    if (!(node instanceof LinkNode)) throw new PosixError('EINVAL');
    return node.target;
  }

  realPath(path: string): string {
    const place = this.locate(path, true);
    present(place);
    return `/${place.names.join('/')}`;
  }

  change(path: string, { uid = USER_ID, gid = USER_ID, ...changes }: FileChanges): void {
    const node = this.find(path);
    if (node.readOnly) throw new PosixError('EROFS');
    if (uid !== USER_ID || gid !== USER_ID) throw new PosixError('EPERM');
    Object.assign(node, changes);
  }

  resize(file: FileNode, size: number): void {
    this.reserve(size - file.size);
    file.resize(size);
    file.mtime = this.time();
  }

  collect(file: FileNode): void {
    if (file.nlink > 0 || file.handles > 0) return;
    this.resize(file, 0);
  }

  private populate(): Map<string, Node> {
    const root = this.newFolder();
    const ensure = (names: string[]) => root.ensure(names, () => this.newFolder());
    ensure([...namesIn(SANDBOX_HOME), 'work']);
    ensure(namesIn(this.temp));
    ensure(['dev']).entries.set('null', new NullNode(0o666, this.time()));
    // Outer mounts come last and cover inner ones, since a mounted tree is shared and must not be changed.
    const mounts = Object.entries(this.options.mounts ?? {}).sort(([a], [b]) => b.length - a.length);
    for (const [path, mount] of mounts) {
      const names = namesIn(path);
      ensure(names.slice(0, -1)).entries.set(names[names.length - 1], mount.root);
    }
    return root.entries;
  }

  private find(path: string, follow = true): Node {
    return present(this.locate(path, follow));
  }

  private locate(path: string, follow: boolean): Place {
    if (path === '') throw new PosixError('ENOENT');
    if (path.length > MAX_PATH) throw new PosixError('ENAMETOOLONG');
    const pending = namesIn(path).reverse();
    const folders: FolderNode[] = [];
    const names: string[] = [];
    let node: Node | undefined = this.root;
    let links = 0;
    for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
      if (!(node instanceof FolderNode)) throw new PosixError(node ? 'ENOTDIR' : 'ENOENT');
      if (name.length > MAX_NAME) throw new PosixError('ENAMETOOLONG');
      demand(node, 'execute');
      if (name === '.') continue;
      if (name === '..') {
        names.pop();
        node = folders.pop() ?? this.root;
        continue;
      }
      const child: Node | undefined = node.entries.get(name);
      if (child instanceof LinkNode && (follow || pending.length > 0)) {
        if (++links > MAX_LINKS) throw new PosixError('ELOOP');
        pending.push(...namesIn(child.target).reverse());
        if (!child.target.startsWith('/')) continue;
        folders.length = names.length = 0;
        node = this.root;
      } else {
        folders.push(node);
        names.push(name);
        node = child;
      }
    }
    if (node instanceof MountedFileNode && node.origin !== undefined) this.options.onMountedFile?.(node.origin);
    return { folders, names, node };
  }

  private attach({ folders, names, node: existing }: Place, node: Node): void {
    if (existing !== undefined) throw new PosixError('EEXIST');
    const folder = folders[folders.length - 1];
    demand(folder, 'write');
    this.reserve(ENTRY_BYTES);
    folder.entries.set(names[names.length - 1], node);
    folder.mtime = this.time();
  }

  private detach({ folders, names }: Place): void {
    const folder = folders[folders.length - 1];
    folder.entries.delete(names[names.length - 1]);
    folder.mtime = this.time();
    this.used -= ENTRY_BYTES;
  }

  private reserve(bytes: number): void {
    if (this.used + bytes > (this.options.capacity ?? 32 << 20)) throw new PosixError('ENOSPC');
    this.used += bytes;
  }

  private describe(node: Node): FileStatus {
    const { type, size, mode, atime, mtime, ctime, nlink } = node;
    const ino = this.inodes.get(node) ?? this.inodes.size + 1;
    this.inodes.set(node, ino);
    return { type, size, mode, atime, mtime, ctime, nlink, ino, dev: 1, uid: USER_ID, gid: USER_ID };
  }

  private newFolder(): FolderNode {
    return new FolderNode(0o777 & ~UMASK, this.time());
  }

  private time(): number {
    return Math.floor((this.options.now?.() ?? 0) / 1e6);
  }
}

function present({ node }: Place): Node {
  if (node === undefined) throw new PosixError('ENOENT');
  return node;
}

function demand(node: Node, access: Permission): void {
  if (access === 'write' && node.readOnly) throw new PosixError('EROFS');
  if ((node.mode & PERMISSIONS[access]) === 0) throw new PosixError('EACCES');
}

function demandRemovable({ folders, node }: Place): void {
  if (folders.length === 0) throw new PosixError('EBUSY');
  if (node?.readOnly) throw new PosixError('EROFS');
  demand(folders[folders.length - 1], 'write');
}
