import { chmodSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { PageError } from '../roff/index.js';

/** A reader sees the old content or the new, never a part. The file keeps its mode, and a link stays a link. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  let temporary: string | undefined;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) throw new Error('it is not a plain file');
    if (existing && (existing.mode & 0o222) === 0) throw new Error('it is read-only');
    const real = existing ? realpathSync(path) : path;
    mkdirSync(dirname(real), { recursive: true });
    temporary = join(dirname(real), `.${basename(real)}.${process.pid}.tmp`);
    writeFileSync(temporary, content, { flush: true });
    if (existing) chmodSync(temporary, existing.mode);
    renameSync(temporary, real);
  } catch (error) {
    if (temporary) rmSync(temporary, { force: true });
    throw new PageError(path, `cannot write: ${(error as Error).message.replace(/^E[A-Z]+: |, \w+ '.*/g, '')}`);
  }
}
