import type { ChildProcess } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { killGroup, removeFolder } from './clean-up.js';

/** Loaded on demand: it brings all of Node's networking with it. */
export function childProcesses(): typeof import('node:child_process') {
  return createRequire(import.meta.url)('node:child_process');
}

/**
 * Sees that no tclsh and no scratch folder outlives the engine. A killed process cannot clean up after itself, so a
 * second one waits for this one to end, however it does.
 */
export class Janitor {
  private readonly running = new Set<number>();
  private readonly process: ChildProcess;

  constructor(private readonly folder: string) {
    const program = createRequire(import.meta.url).resolve('#dist/doctest/engine/tclsh/janitor.process.js');
    // Detached, it is spared by an interrupt and by a kill of the whole group.
    this.process = childProcesses().spawn(process.execPath, [program, folder], {
      cwd: dirname(folder),
      env: { ...process.env, NODE_OPTIONS: '' },
      detached: true,
      windowsHide: true,
      stdio: ['pipe', 'ignore', 'ignore'],
    });
    // Examples can run without it, and `close` still cleans up.
    this.process.on('error', () => {}).unref();
    this.process.stdin?.on('error', () => {});
  }

  watch(child: ChildProcess): void {
    const { pid } = child;
    if (pid === undefined) return;
    this.running.add(pid);
    this.process.stdin?.write(`+${pid}\n`);
    child.on('close', () => {
      this.running.delete(pid);
      this.process.stdin?.write(`-${pid}\n`);
    });
  }

  close(): void {
    for (const pid of this.running) killGroup(pid);
    // What cannot be removed yet is left to the second process, which tries for longer.
    if (removeFolder(this.folder)) this.process.kill('SIGKILL');
    this.process.stdin?.destroy();
  }
}
