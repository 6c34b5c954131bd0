export type FileType = 'file' | 'directory' | 'link' | 'characterSpecial' | 'blockSpecial' | 'fifo' | 'socket';

export type Permission = 'read' | 'write' | 'execute';

/** What the offset of a seek counts from. */
export type Origin = 'start' | 'current' | 'end';

export interface FileStatus {
  type: FileType;
  size: number;
  /** The permission bits alone. */
  mode: number;
  /** Seconds since 1970. */
  atime: number;
  mtime: number;
  ctime: number;
  dev: number;
  ino: number;
  nlink: number;
  uid: number;
  gid: number;
}

/** What `FileSystem.change` can set. */
export type FileChanges = Partial<Pick<FileStatus, 'mode' | 'atime' | 'mtime' | 'uid' | 'gid'>>;

export interface OpenOptions {
  read?: boolean;
  write?: boolean;
  /** Every write goes to the end. */
  append?: boolean;
  create?: boolean;
  /** With `create`: the file must not exist. */
  exclusive?: boolean;
  truncate?: boolean;
  /** Does not wait for the other end of a named pipe. */
  nonblocking?: boolean;
  /** Of a new file, before the umask. */
  mode?: number;
}

export interface OpenFile {
  /** The operating system's, for a child process. */
  readonly descriptor?: number;
  /** At most `count` bytes; none at the end of the file. */
  read(count: number): Uint8Array;
  write(bytes: Uint8Array): void;
  /** Gives the new position. */
  seek(offset: number, origin: Origin): number;
  truncate(size: number): void;
  close(): void;
}

/** A POSIX file system. Every path is absolute, and every method may throw a `PosixError`. */
export interface FileSystem {
  /** The working folder. `cd` sets it. */
  cwd: string;
  /** The folder for temporary files. */
  readonly temp: string;
  /** Follows symbolic links. */
  stat(path: string): FileStatus;
  lstat(path: string): FileStatus;
  allows(path: string, access: Permission): boolean;
  /** The names in a folder, without `.` and `..`. */
  list(path: string): string[];
  /**
   * For a folder in which nothing can ever change: an object that stands for it, the same in every file system that has it.
   * @internal
   */
  fixedFolder?(path: string): object | undefined;
  /** A whole file. The caller must not change the bytes, and gets the same array again only while they stay true. */
  read(path: string): Uint8Array;
  open(path: string, options: OpenOptions): OpenFile;
  makeFolder(path: string): void;
  /** Removes a file, a link or an empty folder. */
  remove(path: string): void;
  rename(from: string, to: string): void;
  /** A symbolic link's `target` may be relative. */
  link(target: string, path: string, kind: 'symbolic' | 'hard'): void;
  readLink(path: string): string;
  /** The path with no link, `.` or `..` in it. */
  realPath(path: string): string;
  change(path: string, changes: FileChanges): void;
}
