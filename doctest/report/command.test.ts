// What the machine-readable reports of `test` and `check` say of the run as a whole.
import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { cli } from '../../scripts/needs.js';
import { pageSource, project } from '../testing.js';

describe('a page that cannot be read', () => {
  const files = { 'doc/a.n': pageSource(['list a => a']), 'doc/bad.n': '.Dd x\n.Dt X 1\n' };
  const inJson = /"errors": \[\s*\{\s*"file": "doc\/bad.n",\s*"line": 1,\s*"column": 1,\s*"message": ".*mdoc/;

  test.each([
    ['test doc', 'pretty', /^1 file could not be read/m],
    ['test doc', 'json', inJson],
    ['test doc', 'junit', /<testsuites [^>]*tests="2" failures="0" errors="1".*name="doc\/bad.n".*<error message=/s],
    ['test doc', 'tap', /^1\.\.2\nok 1 .*\nnot ok 2 - doc\/bad.n$/m],
    ['test doc', 'github', /^::error file=doc\/bad.n,line=1,.*::doc\/bad.n:1: /m],
    ['test doc/bad.n', 'tap', /^1\.\.1\nnot ok 1 - doc\/bad.n$/m],
    ['check doc', 'pretty', /^1 file could not be read/m],
    ['check doc', 'json', inJson],
    ['check doc', 'github', /^::error file=doc\/bad.n,line=1,/m],
    ['check doc/bad.n', 'json', inJson],
  ])('is in the report of %s as %s', (line, reporter, expected) => {
    const { status, stdout } = project(files).tclman(...line.split(' '), '--reporter', reporter);
    expect([status, stdout]).toEqual([2, expect.stringMatching(expected)]);
  });
});

test.each([
  ['test', 'repo', 'pkg/doc/a.n'],
  ['check', 'link', 'pkg/doc/a.n'],
  ['test', 'repo/other', 'doc/a.n'],
])('%s in the workspace %s annotates %s', (command, workspace, file) => {
  const { path } = project({ 'repo/pkg/doc/a.n': `${pageSource(['list a => b'])}.XY\n`, 'repo/other/x': '' });
  symlinkSync('repo', path('link'));
  const options = { cwd: path('repo/pkg'), env: { ...process.env, GITHUB_WORKSPACE: path(workspace) } };
  const { stdout } = spawnSync(process.execPath, [cli, command, '--reporter', 'github'], options);
  expect(String(stdout)).toMatch(new RegExp(`^::\\w+ file=${file},line=(\\d+),.*?::${file}:\\1: `));
});
