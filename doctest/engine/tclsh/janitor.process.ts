// The program of janitor.ts. Its argument is a folder. Each line of its input is `+PID` or `-PID`: a tclsh that has
// started or ended. The input ends when tclman does.
import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { killGroup, removeFolder } from './clean-up.js';

const running = new Set<number>();
for (const [, sign, pid] of readFileSync(0, 'latin1').matchAll(/([+-])(\d+)\n/g)) {
  if (sign === '+') running.add(Number(pid));
  else running.delete(Number(pid));
}
// Windows ends a process's children with it.
if (process.platform !== 'win32') for (const pid of running) killGroup(pid);
// A process that is being killed may still hold its folder, or write to it.
for (let tries = 0; tries < 20 && !removeFolder(process.argv[2]); tries++) await setTimeout(100);
