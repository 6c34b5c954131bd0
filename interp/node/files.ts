import {
  accessSync,
  chmodSync,
  chownSync,
  closeSync,
  constants,
  existsSync,
  fstatSync,
  ftruncateSync,
  linkSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  readSync,
  realpathSync,
  renameSync,
  rmdirSync,
  type Stats,
  statSync,
  symlinkSync,
  unlinkSync,
  utimesSync,
  writeSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import type {
  FileChanges,
  FileStatus,
  FileSystem,
  FileType,
  OpenFile,
  OpenOptions,
  Origin,
} from '../host/files/file-system.js';
import { attempt, PosixError } from '../host/files/posix.js';
import { toSystem, toTcl } from './paths.js';

const { O_RDONLY, O_WRONLY, O_RDWR, O_APPEND, O_CREAT, O_EXCL, O_TRUNC, O_NONBLOCK, R_OK, W_OK, X_OK } = constants;
const ACCESS = { read: R_OK, write: W_OK, execute: X_OK };
const FLAGS = { append: O_APPEND, create: O_CREAT, exclusive: O_EXCL, truncate: O_TRUNC, nonblocking: O_NONBLOCK };
/** By the top four bits of a mode. */
const TYPES: Record<number, FileType> = {
  1: 'fifo',
  2: 'characterSpecial',
  4: 'directory',
  6: 'blockSpecial',
  8: 'file',
  10: 'link',
  12: 'socket',
};

/** Node's own error is slow to make. */
const IF_THERE = { throwIfNoEntry: false };

function missing(): never {
  throw new PosixError('ENOENT');
}

/** The real file system. Its working folder is its own: `cd` does not move the process. */
export function nodeFiles(): FileSystem {
  return {
    cwd: toTcl(process.cwd()),
    temp: toTcl(tmpdir()),
    stat: (path) => describe(at(path, (real) => statSync(real, IF_THERE) ?? missing())),
    lstat: (path) => describe(at(path, (real) => lstatSync(real, IF_THERE) ?? missing())),
    allows: (path, access) =>
      attempt(() => at(path, (real) => existsSync(real) && (accessSync(real, ACCESS[access]) ?? true))) ?? false,
    list: (path) => at(path, (real) => readdirSync(real)),
    read: (path) => at(path, (real) => readFileSync(real)),
    open: (path, options) => at(path, (real) => new NodeFile(openSync(real, flags(options), options.mode), options)),
    makeFolder: (path) => at(path, (real) => void mkdirSync(real)),
    remove: (path) => at(path, (real) => (lstatSync(real).isDirectory() ? rmdirSync(real) : unlinkSync(real))),
    rename: (from, to) => at(to, (real) => renameSync(toSystem(from), real)),
    link: (target, path, kind) =>
      at(path, (real) => (kind === 'hard' ? linkSync : symlinkSync)(toSystem(target), real)),
    readLink: (path) => toTcl(at(path, (real) => readlinkSync(real))),
    realPath: (path) => toTcl(at(path, (real) => realpathSync.native(real))),
    change: (path, changes) => at(path, (real) => change(real, changes)),
  };
}

/** Makes a system call with the system's form of `path`. */
function at<T>(path: string, call: (real: string) => T): T {
  return system(() => call(toSystem(path)));
}

/** Makes a system call, and throws its failure as a `PosixError`. */
export function system<T>(call: () => T): T {
  // Failures are ordinary here, and recording the stack of one takes many times as long as the call.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return call();
  } catch (error) {
    const code = (error as NodeJS.ErrnoException | undefined)?.code;
    if (typeof code !== 'string') throw error;
    // Node's own codes are for arguments that it will not pass on, such as a name with a null character.
    throw new PosixError(code.startsWith('ERR_') ? 'EINVAL' : code);
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

function flags(options: OpenOptions): number {
  const access = options.write ? (options.read ? O_RDWR : O_WRONLY) : O_RDONLY;
  return Object.entries(FLAGS).reduce(
    (all, [name, flag]) => (options[name as keyof typeof FLAGS] ? all | flag : all),
    access,
  );
}

function describe({ mode, size, atimeMs, mtimeMs, ctimeMs, dev, ino, nlink, uid, gid }: Stats): FileStatus {
  const [atime, mtime, ctime] = [atimeMs, mtimeMs, ctimeMs].map((time) => Math.floor(time / 1000));
  return { type: TYPES[mode >> 12], mode: mode & 0o7777, size, atime, mtime, ctime, dev, ino, nlink, uid, gid };
}

function change(path: string, { mode, atime, mtime, uid, gid }: FileChanges): void {
  if (mode !== undefined) chmodSync(path, mode);
  if (uid !== undefined || gid !== undefined) chownSync(path, uid ?? -1, gid ?? -1);
  if (atime === undefined && mtime === undefined) return;
  const old = describe(statSync(path));
  utimesSync(path, new Date((atime ?? old.atime) * 1000), new Date((mtime ?? old.mtime) * 1000));
}

/** Node has no `lseek`, so a file uses the descriptor's own position until the first seek, and ours from then on. */
class NodeFile implements OpenFile {
  private position = 0;
  private hasMoved = false;

  constructor(
    readonly descriptor: number,
    private readonly options: OpenOptions,
  ) {}

  read(count: number): Uint8Array {
    const buffer = Buffer.allocUnsafe(count);
    const length = system(() => readSync(this.descriptor, buffer, 0, count, this.offset()));
    this.position += length;
    return buffer.subarray(0, length);
  }

  write(bytes: Uint8Array): void {
    for (let done = 0; done < bytes.length; ) {
      const length = system(() => writeSync(this.descriptor, bytes, done, bytes.length - done, this.offset()));
      done += length;
      this.position += length;
    }
    if (this.options.append) this.position = this.status().size;
  }

  seek(offset: number, origin: Origin): number {
    const { type, size } = this.status();
    if (type === 'fifo' || type === 'socket') throw new PosixError('ESPIPE');
    const position = offset + { start: 0, current: this.position, end: size }[origin];
    if (position < 0) throw new PosixError('EINVAL');
    // A child process may have moved the descriptor.
    this.hasMoved ||= origin === 'start' || position !== this.position;
    this.position = position;
    return position;
  }

  truncate(size: number): void {
    system(() => ftruncateSync(this.descriptor, size));
  }

  close(): void {
    system(() => closeSync(this.descriptor));
  }

  private offset(): number | null {
    return this.hasMoved ? this.position : null;
  }

  private status(): FileStatus {
    return describe(system(() => fstatSync(this.descriptor)));
  }
}
