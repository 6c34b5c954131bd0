import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { PageError } from '../diagnostic.js';
import { limits } from '../limits.js';
import { tooLarge } from './storage.js';

const systemReasons: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EACCES: 'permission denied',
  EISDIR: 'it is a folder',
  ELOOP: 'a loop of symbolic links',
};

export function unreadable(path: string, error: unknown): PageError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new PageError(path, `cannot read: ${systemReasons[code] ?? message}`);
}

/** The first `most` bytes of a file. It reads to the end, since a pipe or a device has no size. */
export function readHead(path: string, most: number): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    const stats = fstatSync(descriptor);
    const buffer = Buffer.allocUnsafe(stats.isFile() ? Math.min(stats.size + 1, most) : most);
    let length = 0;
    for (let count = 1; count > 0 && length < buffer.length; length += count) {
      count = readSync(descriptor, buffer, length, buffer.length - length, null);
    }
    return buffer.subarray(0, length);
  } catch (error) {
    throw unreadable(path, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** One byte past the limit is enough for the decoder to refuse the file. */
export function readBytes(path: string): Buffer {
  return readHead(path, limits.fileBytes + 1);
}

export async function readStandardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of process.stdin) {
    length += chunk.length;
    if (length > limits.fileBytes) throw tooLarge('-');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
