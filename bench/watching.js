// From saving a file until `serve` or `test --watch` has the new result.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { corpus, tclLibrary, tcllib } from '../scripts/needs.js';
import { compared, freshBuild, manuals } from './commands.js';
import { median, race, tclman } from './measure.js';

/** Long enough for the watcher to have settled. */
const PAUSE_MILLISECONDS = 400;

async function timed(work) {
  const start = performance.now();
  await work();
  return { seconds: (performance.now() - start) / 1000 };
}

async function medianOfSaves(count, saveAndWait) {
  const runs = [];
  for (let save = 0; save < count; save++) {
    await setTimeout(PAUSE_MILLISECONDS);
    runs.push(await timed(() => saveAndWait(save)));
  }
  return median(runs, ({ seconds }) => seconds);
}

export async function serve(scratch) {
  const [fullBuild] = race([freshBuild(join(scratch, 'served'), tclman, ...manuals)], 1);
  const copies = manuals.map((_, index) => join(scratch, `manual${index}`));
  for (const [index, copy] of copies.entries()) cpSync(manuals[index], copy, { recursive: true });
  const [program, ...args] = tclman('serve', '--no-test', '--port', '0', ...copies);
  const server = spawn(program, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  try {
    const [line] = await once(createInterface(server.stdout), 'line', { signal: AbortSignal.timeout(60_000) });
    const url = new URL('manual0/string.n.html', /http:\S+/.exec(line)[0]);
    const saved = await medianOfSaves(7, async (save) => {
      const signal = AbortSignal.timeout(20_000);
      appendFileSync(join(copies[0], 'string.n'), `saved${save}\n`);
      while (!(await (await fetch(url, { signal })).text()).includes(`saved${save}`)) await setTimeout(5);
    });
    compared('`serve`, a saved page', saved, 'the full build', fullBuild, 0.1);
  } finally {
    server.kill();
  }
}

export async function watch(scratch) {
  const [pages, lib] = [join(scratch, 'watched'), join(scratch, 'tcllib')];
  cpSync(join(corpus, 'tcllib'), pages, { recursive: true });
  cpSync(tcllib, lib, { recursive: true });
  symlinkSync(tclLibrary, join(scratch, 'tcl8.6'));
  const [program, ...args] = tclman('test', '--watch', pages, '--lib', lib);
  const watcher = spawn(program, args, { stdio: ['ignore', 'ignore', 'pipe'] });
  const notes = createInterface(watcher.stderr);
  notes.on('line', (line) => line.includes('waiting for changes') && notes.emit('report'));
  const report = () => once(notes, 'report', { signal: AbortSignal.timeout(300_000) });
  try {
    const first = await timed(report);
    for (const [what, file, text] of [
      ['page', join(pages, 'math/statistics.n'), '.CS\nexpr {1 + 1}\n.CE\n'],
      ['file of the library', join(lib, 'math/statistics.tcl'), '# saved\n'],
    ]) {
      const saved = await medianOfSaves(3, () => {
        appendFileSync(file, text);
        return report();
      });
      compared(`\`test --watch\` of Tcllib a to m, a saved ${what}`, saved, 'its first run', first);
    }
  } finally {
    watcher.kill();
  }
}
