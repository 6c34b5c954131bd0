import { once } from 'node:events';
import type { Stats } from 'node:fs';
import { basename, normalize } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { printable } from '../../roff/index.js';
import { isInteractive } from '../report/terminal.js';
import { parseTarget } from './selection.js';
import { runTests, type TestCommandOptions } from './test.js';

/** An editor saves a file in several steps. */
const SETTLE_MILLISECONDS = 60;
const CLEAR_SCREEN = '\x1b[2J\x1b[H';

/** Not a log or a baseline, which a run may itself write into a watched folder. */
const sourceName = /(\.(tcl|tm|msg|so|dll|dylib|n|[1-9n]\w*|md|markdown|man|macros|gz)|tclIndex)$/i;

function inputsOf({ paths, lib = [], setup, baseline, record }: TestCommandOptions): string[] {
  const files = [setup, record ? undefined : baseline].filter((file) => file !== undefined);
  return [...paths.map((path) => parseTarget(path).path), ...lib, ...files].map(normalize);
}

function isIrrelevant(path: string, stats?: Stats): boolean {
  return /^(\.[^.]|node_modules$)/.test(basename(path)) || (stats?.isFile() === true && !sourceName.test(path));
}

/** Runs the tests whenever a page, a library or `configFile` changes, until the process is interrupted. */
export async function watchTests(readOptions: () => TestCommandOptions, configFile: string): Promise<never> {
  const { watch } = await import('chokidar');
  const inputs = new Set([normalize(configFile), ...inputsOf(readOptions())]);
  const watcher = watch([...inputs], {
    ignoreInitial: true,
    ignored: (path, stats) => !inputs.has(normalize(path)) && isIrrelevant(path, stats),
  });
  const complain = (error: unknown) => process.stderr.write(printable(`tclman: ${(error as Error).message}\n`));
  watcher.on('error', complain);
  await once(watcher, 'ready');
  for (;;) {
    // Listening starts before the run, so that a change during it is not lost.
    const changed = new Promise((resolve) => watcher.once('all', resolve));
    if (isInteractive(process.stdout)) process.stdout.write(CLEAR_SCREEN);
    try {
      const options = readOptions();
      for (const input of inputsOf(options).filter((path) => !inputs.has(path))) {
        inputs.add(input);
        watcher.add(input);
      }
      await runTests(options);
    } catch (error) {
      complain(error);
    }
    process.stderr.write('tclman: waiting for changes (Ctrl-C stops)\n');
    await changed;
    await setTimeout(SETTLE_MILLISECONDS);
  }
}
