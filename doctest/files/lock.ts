// Lets one process at a time write in a folder.
//
// A process makes a folder of its own, its claim, inside `.tclman-lock`, and then lists that. It holds the lock if it
// sees no other claim; otherwise it withdraws and tries again. Of two that claim at once, the later sees the earlier.
// A claim's name is never used twice, so anyone may remove an abandoned one without a race.
//
// The holder prepares its files inside its claim and moves them out. So what a killed process leaves is all in one
// place, and a process that lost its claim while it was suspended can no longer change anything.
import { createHash, randomBytes } from 'node:crypto';
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  rmdirSync,
  rmSync,
  statSync,
  utimesSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { PageError } from '../../roff/index.js';
import { errorCode, makeFolder } from './system.js';

const LOCK = '.tclman-lock';
/** The process of a claim may be on another machine, or its id may have been given out again. Then only age tells. */
const ABANDONED_MILLISECONDS = 30_000;
const RENEW_MILLISECONDS = 1000;
const LONGEST_PAUSE_MILLISECONDS = 40;
const MOST_REFUSALS = 20;
const claimName = /^([\da-f]{8})-(\d+)-[\da-f]{12}$/;

export interface Lock {
  /** For the holder's temporary files. It is on the same file system as the folder, and goes with the lock. */
  scratch: string;
  /** Long work calls this as it goes, or the lock counts as abandoned. */
  renew(): void;
}

/** Process ids mean the same to two processes only if this is the same. Containers on one host have their own. */
function processSpace(): string {
  const namespace =
    existsSync('/proc/self/ns/pid') && process.platform === 'linux' ? readlinkSync('/proc/self/ns/pid') : '';
  return createHash('sha1').update(`${process.platform} ${hostname()} ${namespace}`).digest('hex').slice(0, 8);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) !== 'ESRCH';
  }
}

function remove(claim: string): void {
  try {
    rmSync(claim, { recursive: true, force: true, maxRetries: 2 });
  } catch {
    // It is another user's, or another process is removing it too. It is abandoned either way, and blocks nobody.
  }
}

/** Whether no other live claim is there. Removes those that are abandoned. */
function isAlone(lock: string, own: string, space: string): boolean {
  // By the file system's clock, which on a network may not be this machine's.
  const now = statSync(join(lock, own)).mtimeMs;
  return readdirSync(lock).every((name) => {
    const [, itsSpace, pid] = claimName.exec(name) ?? [];
    const stats = pid && name !== own && lstatSync(join(lock, name), { throwIfNoEntry: false });
    if (!stats) return true;
    const isRecent = Math.abs(now - stats.mtimeMs) < ABANDONED_MILLISECONDS;
    if (isRecent && (itsSpace !== space || isRunning(Number(pid)))) return false;
    remove(join(lock, name));
    return true;
  });
}

/** Gives the claim that holds the lock. */
async function acquire(lock: string): Promise<string> {
  const space = processSpace();
  for (let refusals = 0; ; await setTimeout(Math.random() * LONGEST_PAUSE_MILLISECONDS)) {
    const name = `${space}-${process.pid}-${randomBytes(6).toString('hex')}`;
    try {
      makeFolder(lock);
      mkdirSync(join(lock, name));
      if (isAlone(lock, name, space)) return join(lock, name);
      refusals = 0;
    } catch (error) {
      // The last holder may be removing the lock's folder just now, which each system reports in its own way.
      if (++refusals === MOST_REFUSALS) throw error;
    }
    remove(join(lock, name));
  }
}

/** Waits until no other process writes in `folder`, which is made if need be. `write` must not be asynchronous. */
export async function withLock<Result>(folder: string, write: (lock: Lock) => Result): Promise<Result> {
  const scratch = await acquire(join(folder, LOCK));
  let renewed = performance.now();
  const renew = (): void => {
    if (performance.now() - renewed < RENEW_MILLISECONDS) return;
    renewed = performance.now();
    utimesSync(scratch, new Date(), new Date());
  };
  try {
    return write({ scratch, renew });
  } catch (error) {
    if (existsSync(scratch)) throw error;
    throw new PageError(folder, 'cannot write: another process removed or took over the lock; run the command again');
  } finally {
    remove(scratch);
    try {
      rmdirSync(join(folder, LOCK));
    } catch {
      // Another process has a claim in it, and will remove it.
    }
  }
}

/** Removes what a killed process left in `folder`, for a command that may have nothing more to write there. */
export async function clearAbandonedLock(folder: string): Promise<void> {
  // Where nothing can be written it stays, and is no reason to fail.
  if (existsSync(join(folder, LOCK))) await withLock(folder, () => {}).catch(() => {});
}
