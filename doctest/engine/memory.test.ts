import { rmSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { project } from '../testing.js';
import { Thread } from './thread.js';
import { threadedEngine } from './threads.js';

const index = (...names) => names.map((name) => `package ifneeded ${name} 1 [list source $dir/${name}.tcl]`).join('\n');
const source = (name, value) => `package provide ${name} 1; proc ${name} {} {return ${value}}`;

/** `again` gives the result of each script after a refresh, and which of them had to be run for it. */
async function watching(scripts) {
  const files = project({
    'pkgIndex.tcl': index('one', 'two', 'both'),
    'one.tcl': source('one', 1),
    'two.tcl': source('two', 2),
    'both.tcl': `package require one; ${source('both', '[one]!')}`,
    'data.txt': 'abc',
  });
  const engine = threadedEngine({ lib: [files.folder], isWatched: true });
  const run = vi.spyOn(Thread.prototype, 'run');
  onTestFinished(() => {
    run.mockRestore();
    return engine.close();
  });
  async function again() {
    run.mockClear();
    engine.refresh();
    const jobs = scripts.map((code) => engine.run({ setup: [], scripts: [{ code }], seconds: 10 }));
    const results = (await Promise.all(jobs)).map(([{ result, trouble }]) => trouble?.message ?? result);
    return { results, ran: run.mock.calls.map(([job]) => scripts.indexOf(job.scripts[0].code)) };
  }
  await again();
  return { ...files, again };
}

const calls = (...names) => names.map((name) => `package require ${name}; ${name}`);

test('only the jobs that used a changed file run again', async () => {
  const { again, write } = await watching([...calls('one', 'two', 'both'), 'file size /lib/0/data.txt']);
  expect(await again()).toEqual({ results: ['1', '2', '1!', '3'], ran: [] });
  write('one.tcl', source('one', 7));
  expect(await again()).toEqual({ results: ['7', '2', '7!', '3'], ran: [0, 2] });
  write('two.tcl', source('two', 8));
  write('data.txt', 'abcd');
  expect(await again()).toEqual({ results: ['7', '8', '7!', '4'], ran: [1, 3] });
});

test('all run again when an index changes, or a file comes or goes', async () => {
  const { again, write, path } = await watching([...calls('two', 'new'), 'file exists /lib/0/new.tcl']);
  write('new.tcl', source('new', 3));
  expect((await again()).results).toEqual(['2', "can't find package new", '1']);
  write('pkgIndex.tcl', index('new'));
  expect((await again()).results).toEqual(["can't find package two", '3', '1']);
  rmSync(path('new.tcl'));
  expect((await again()).results).toEqual([expect.any(String), expect.stringContaining('no such file'), '0']);
});
