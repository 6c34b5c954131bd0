import { execFileSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { cli } from '../.ci/needs.js';

// In a process of its own, since V8 refuses bytecode that was made under other flags.
const isAccepted = `
  const [source, cachedData] = ['cjs', 'bytecode'].map((ending) => fs.readFileSync(process.argv[1] + '.' + ending));
  !new vm.Script(source.toString('latin1'), { cachedData }).cachedDataRejected`;

test.each(['view', 'run', 'test', 'build'])('V8 accepts the bytecode of %s', (name) => {
  const script = join(dirname(cli), '../scripts', name);
  expect(execFileSync(process.execPath, ['-p', isAccepted, script], { encoding: 'utf8' })).toBe('true\n');
});
