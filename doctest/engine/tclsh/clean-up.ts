// Ending what an example started, and removing what it left.
import { chmodSync, lstatSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

/** Outside Windows a tclsh leads a process group, which holds whatever it was allowed to start. */
export const HAS_GROUPS = process.platform !== 'win32';

export function killGroup(pid: number): void {
  try {
    process.kill(HAS_GROUPS ? -pid : pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

/** Follows no link, so nothing outside the folder changes. */
function unlock(folder: string): void {
  if (!lstatSync(folder).isDirectory()) return;
  chmodSync(folder, 0o700);
  for (const name of readdirSync(folder)) unlock(join(folder, name));
}

/** Never fails, since a folder that stays behind is no reason to lose a report. Tells whether it is gone. */
export function removeFolder(folder: string): boolean {
  const remove = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 2 });
  try {
    try {
      remove();
    } catch {
      unlock(folder);
      remove();
    }
    return true;
  } catch {
    return false;
  }
}
