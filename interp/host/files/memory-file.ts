import type { OpenFile, OpenOptions, Origin } from './file-system.js';
import type { FileNode } from './nodes.js';
import { PosixError } from './posix.js';

/** What an open file needs of its file system. */
export interface Disk {
  /** Sets a file's size and the time of its last change, if there is room. */
  resize(file: FileNode, size: number): void;
  /** Frees a file's bytes if it has neither a name nor a handle. */
  collect(file: FileNode): void;
}

export class MemoryFile implements OpenFile {
  private position = 0;

  constructor(
    private readonly disk: Disk,
    private readonly file: FileNode,
    private readonly options: OpenOptions,
  ) {
    file.handles++;
  }

  read(count: number): Uint8Array {
    const bytes = new Uint8Array(this.file.bytes.subarray(this.position, this.position + count));
    this.position += bytes.length;
    return bytes;
  }

  write(bytes: Uint8Array): void {
    if (!this.options.write) throw new PosixError('EBADF');
    if (this.options.append) this.position = this.file.size;
    this.disk.resize(this.file, Math.max(this.file.size, this.position + bytes.length));
    this.file.bytes.set(bytes, this.position);
    this.position += bytes.length;
  }

  seek(offset: number, origin: Origin): number {
    const position = offset + { start: 0, current: this.position, end: this.file.size }[origin];
    if (position < 0) throw new PosixError('EINVAL');
    this.position = position;
    return position;
  }

  truncate(size: number): void {
    if (!this.options.write || size < 0) throw new PosixError('EINVAL');
    this.disk.resize(this.file, size);
  }

  close(): void {
    this.file.handles--;
    this.disk.collect(this.file);
  }
}

export const nullDevice: OpenFile = {
  read: () => new Uint8Array(0),
  write: () => {},
  seek: () => 0,
  truncate: () => {},
  close: () => {},
};
