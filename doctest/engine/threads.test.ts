import { symlinkSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { project } from '../testing.js';
import { threadedEngine } from './threads.js';

async function results(options, scripts) {
  const engine = threadedEngine(options);
  onTestFinished(() => engine.close());
  const outcomes = await engine.run({ setup: [], scripts: scripts.map((code) => ({ code })), seconds: 10 });
  return outcomes.map(({ result, trouble }) => trouble?.message ?? result);
}

const listing = (folder) => `lsort [glob -tails -directory ${folder} * {.[a-z]*}]`;

test('hidden files are in no mount, not even through a link', async () => {
  const { folder, path } = project({
    '.env': 'secret',
    '.git/config': '',
    'sub/.notes': '',
    'sub/a.tcl': '',
    's.tcl': '',
  });
  symlinkSync('.env', path('file-link'));
  symlinkSync('.git/config', path('deep-link'));
  symlinkSync('sub/a.tcl', path('good-link'));
  const scripts = [...['/lib/0', '/project', '/lib/0/sub'].map(listing), 'open /lib/0/.env'];
  expect(await results({ lib: [folder], setup: path('s.tcl'), folder }, scripts)).toEqual([
    'good-link s.tcl sub',
    'good-link s.tcl sub',
    'a.tcl',
    'couldn\'t open "/lib/0/.env": no such file or directory',
  ]);
});

test('a hidden library or setup folder that the user names is there', async () => {
  const { folder, path } = project({
    '.env': '',
    '.ci/s.tcl': '',
    '.ci/more.tcl': '',
    '.ci/.key': '',
    '.lib/a.tcl': '',
  });
  const options = { lib: [path('.lib')], setup: path('.ci/s.tcl'), folder };
  expect(await results(options, ['/project', '/project/.ci', '/lib/0'].map(listing))).toEqual([
    '.ci',
    'more.tcl s.tcl',
    'a.tcl',
  ]);
});
