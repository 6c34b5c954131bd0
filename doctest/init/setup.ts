// Tries the lines of a new setup file, since one script that cannot be loaded would fail every example.
import { firstWord } from '../../interp/internal.js';
import type { Config } from '../config/config.js';
import { DEFAULT_SECONDS, tclWord } from '../engine/engine.js';
import { findInstalled } from '../engine/installed.js';
import { openEngine } from '../engine/open.js';
import { SOURCES } from '../engine/threads.js';

export interface TriedSetup extends Pick<Config, 'installed'> {
  lines: string[];
  /** How many of the scripts do not load. */
  failing: number;
}

const LONGEST_REASON = 100;

/** For each line, why it fails, if it does. */
async function failuresOf(lines: string[], installed: Config['installed']): Promise<(string | undefined)[]> {
  const engine = openEngine('embedded', { folder: '.', installed });
  const failures: (string | undefined)[] = lines.map(() => undefined);
  try {
    // A script that exits or waits ends the run, so the rest are tried again without it.
    for (let isDone = false; !isDone; ) {
      const left = [...lines.keys()].filter((index) => failures[index] === undefined);
      const setup = [{ code: `info script ${tclWord(`${SOURCES}/setup.tcl`)}` }];
      const scripts = left.map((index) => ({ code: lines[index], mayFail: true }));
      const outcomes = (await engine.run({ setup, scripts, seconds: 3 * DEFAULT_SECONDS })).slice(setup.length);
      for (const [at, { trouble }] of outcomes.entries()) {
        if (trouble) failures[left[at]] = trouble.kind === 'error' ? trouble.message : '';
      }
      isDone = outcomes.length === left.length || !outcomes.at(-1)?.trouble;
    }
    return failures;
  } finally {
    await engine.close();
  }
}

/** A script that raises an error may have defined much before it. One that never returns is left out. */
function guarded(line: string, failure: string | undefined): string {
  if (failure === undefined) return line;
  const reason = failure
    .split('\n')[0]
    .slice(0, LONGEST_REASON)
    .replace(/[^ -[\]-~]/g, '?');
  return failure === '' ? `# It does not return: ${line}` : `catch {${line}} ;# ${reason}`;
}

export async function trySetup(lines: string[]): Promise<TriedSetup> {
  if (!lines.some((line) => firstWord(line) === 'source')) return { lines, failing: 0 };
  const count = (failures: (string | undefined)[]): number => failures.filter((one) => one !== undefined).length;
  const alone = await failuresOf(lines, undefined);
  const available = (['tcl', 'tcllib'] as const).filter((name) => findInstalled(name));
  const helped = count(alone) > 0 && available.length > 0 ? await failuresOf(lines, available) : alone;
  const [failures, installed] = count(helped) < count(alone) ? [helped, available] : [alone, undefined];
  return { lines: lines.map((line, index) => guarded(line, failures[index])), failing: count(failures), installed };
}
