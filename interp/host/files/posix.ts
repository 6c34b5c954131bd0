import { type Completion, tclError } from '../../values/completion.js';

/** Tcl's wording, which is not the C library's. */
const REASONS: Record<string, string> = {
  E2BIG: 'argument list too long',
  EACCES: 'permission denied',
  EADDRINUSE: 'address already in use',
  EADDRNOTAVAIL: 'cannot assign requested address',
  EAGAIN: 'resource temporarily unavailable',
  EBADF: 'bad file number',
  EBUSY: 'file busy',
  ECONNABORTED: 'software caused connection abort',
  ECONNREFUSED: 'connection refused',
  ECONNRESET: 'connection reset by peer',
  EEXIST: 'file already exists',
  EFAULT: 'bad address in system call argument',
  EFBIG: 'file too large',
  EHOSTUNREACH: 'host is unreachable',
  EINVAL: 'invalid argument',
  EIO: 'I/O error',
  EISDIR: 'illegal operation on a directory',
  ELOOP: 'too many levels of symbolic links',
  EMFILE: 'too many open files',
  ENAMETOOLONG: 'file name too long',
  ENETUNREACH: 'network is unreachable',
  ENOENT: 'no such file or directory',
  ENOEXEC: 'exec format error',
  ENOSPC: 'no space left on device',
  ENOTCONN: 'socket is not connected',
  ENOTDIR: 'not a directory',
  ENOTEMPTY: 'directory not empty',
  ENOTSUP: 'operation not supported',
  ENXIO: 'no such device or address',
  EPERM: 'not owner',
  EPIPE: 'broken pipe',
  EROFS: 'read-only file system',
  ESPIPE: 'invalid seek',
  ETIMEDOUT: 'connection timed out',
  EXDEV: 'cross-domain link',
};

function reasonFor(code: string): string {
  return Object.hasOwn(REASONS, code) ? REASONS[code] : 'unknown POSIX error';
}

/** How a host refuses a request. `code` is a name from errno.h, such as `ENOENT`. */
export class PosixError extends Error {
  override readonly name = 'PosixError';

  constructor(readonly code: string) {
    // Searches are refused all the time, and capturing a stack would be most of their cost.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    super(reasonFor(code));
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** A Tcl error with any message, whose `errorCode` is that of a system error. */
export function posixRefusal(message: string, code: string): Completion {
  return tclError(message, 'POSIX', code, reasonFor(code));
}

/** The Tcl error `couldn't open "x": no such file or directory`, given its first half. */
export function posixFailure(action: string, error: PosixError): Completion {
  return posixRefusal(`${action}: ${error.message}`, error.code);
}

/** Runs a request to the host, and turns its refusal into a Tcl error that starts with `action`. */
export function posix<T>(action: string, request: () => T): T {
  try {
    return request();
  } catch (error) {
    throw error instanceof PosixError ? posixFailure(action, error) : error;
  }
}

/** Runs a request to the host, and gives undefined if it is refused. */
export function attempt<T>(request: () => T): T | undefined {
  try {
    return request();
  } catch (error) {
    if (error instanceof PosixError) return undefined;
    throw error;
  }
}

/** Runs a request to the host, and tells whether it is refused with `code`. Any other refusal is thrown. */
export function isRefused(code: string, request: () => void): boolean {
  try {
    request();
    return false;
  } catch (error) {
    if (error instanceof PosixError && error.code === code) return true;
    throw error;
  }
}
