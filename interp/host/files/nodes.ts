// What an in-memory file system is made of. A node does not know its parent, so sandboxes can share a read-only tree.
import type { FileStatus } from './file-system.js';

/** The one user of a sandbox, and their group. */
export const USER_ID = 1000;

abstract class Inode {
  abstract readonly type: FileStatus['type'];
  abstract readonly size: number;
  atime: number;
  mtime: number;
  nlink = 1;
  readOnly = false;

  constructor(
    public mode: number,
    readonly ctime: number,
  ) {
    this.atime = this.mtime = ctime;
  }
}

export class FileNode extends Inode {
  readonly type = 'file';
  size = 0;
  /** Open handles, which keep a deleted file's bytes alive. */
  handles = 0;
  private buffer: Uint8Array = new Uint8Array(0);

  /** Valid until the next change. */
  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.size);
  }

  resize(size: number): void {
    if (size > this.buffer.length || size < this.buffer.length / 4) {
      const kept = this.buffer.subarray(0, Math.min(size, this.size));
      this.buffer = new Uint8Array(Math.max(size, 2 * kept.length));
      this.buffer.set(kept);
    }
    this.buffer.fill(0, size, this.size);
    this.size = size;
  }
}

/** A read-only file, which is fetched when it is first read. */
export class MountedFileNode extends FileNode {
  override readOnly = true;
  private content: Uint8Array | undefined = undefined;

  constructor(
    size: number,
    private readonly fetch: () => Uint8Array,
    /** Its path in the file system that is mounted. */
    readonly origin?: string,
  ) {
    super(0o444, 0);
    this.size = size;
  }

  override get bytes(): Uint8Array {
    this.content ??= this.fetch();
    return this.content;
  }
}

export class FolderNode extends Inode {
  readonly type = 'directory';
  readonly size = 4096;
  private known: Map<string, Node> | undefined = undefined;

  constructor(
    mode: number,
    time: number,
    private readonly fetch: () => Map<string, Node> = () => new Map(),
  ) {
    super(mode, time);
  }

  get entries(): Map<string, Node> {
    this.known ??= this.fetch();
    return this.known;
  }

  /** The folder at a path below this one, made as needed. */
  ensure(names: readonly string[], make: () => FolderNode): FolderNode {
    let folder: FolderNode = this;
    for (const name of names) {
      const existing = folder.entries.get(name);
      const child = existing instanceof FolderNode ? existing : make();
      if (child !== existing) folder.entries.set(name, child);
      folder = child;
    }
    return folder;
  }
}

export class LinkNode extends Inode {
  readonly type = 'link';
  readonly size: number;

  constructor(
    readonly target: string,
    time: number,
  ) {
    super(0o777, time);
    this.size = target.length;
  }
}

/** /dev/null. */
export class NullNode extends Inode {
  readonly type = 'characterSpecial';
  readonly size = 0;
}

export type Node = FileNode | FolderNode | LinkNode | NullNode;

export function namesIn(path: string): string[] {
  return path.split('/').filter((name) => name !== '');
}
