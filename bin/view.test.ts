import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, describe, expect, test } from 'vitest';
import { cli } from '../scripts/needs.js';

const folder = mkdtempSync(join(tmpdir(), 'tclman-view-'));
afterAll(() => rmSync(folder, { recursive: true }));

const source = String.raw`.TH brew n 1.0 Café "Café Commands"
.SH NAME
brew, café::pour \- Make a “café”
.SH DESCRIPTION
.TP
\fBbrew start\fR
Heats the water.
.TP
\fB\-strong\fR
Uses more beans.
.CS
set cup [brew start]
.CE
`;
mkdirSync(join(folder, 'doc'));
writeFileSync(join(folder, 'doc/brew.n'), source);
writeFileSync(join(folder, 'doc/oo.n'), '.TH pot n\n.SH NAME\nkitchen::pot \\- A pot\n');

const options = { cwd: folder, encoding: 'utf8', env: { PATH: process.env.PATH } };
const tclman = (args, input) => spawnSync(process.execPath, [cli, ...args], { ...options, input });
const shell = (script) =>
  spawnSync('bash', ['--norc', '-c', `tclman() { "${process.execPath}" "${cli}" "$@"; }\n${script}`], options);

describe('view', () => {
  test('a page gives the same text in each form that it is saved in', () => {
    const windows = Buffer.from(source.replace('“', '\x93').replace('”', '\x94'), 'latin1');
    const forms = {
      'a b.3tcl.gz': gzipSync(source),
      'crlf.N': `\ufeff${source.replaceAll('\n', '\r\n').trimEnd()}`,
      'utf16.1': Buffer.from(`\ufeff${source}`, 'utf16le'),
      'windows.3': windows,
      'stub.n': '.so windows.3\n',
    };
    for (const [name, bytes] of Object.entries(forms)) writeFileSync(join(folder, name), bytes);
    symlinkSync('doc/brew.n', join(folder, 'link.n'));

    const { stdout } = tclman(['view', 'brew']);
    expect(stdout).toContain('       brew, café::pour - Make a “café”\n');
    for (const name of [...Object.keys(forms), 'link.n', '-']) {
      expect(tclman(['view', name], source), name).toMatchObject({ stdout, stderr: '', status: 0 });
    }
    expect(tclman(['convert', 'stub.n', '--to', 'text']).stdout).toBe(stdout);
  });

  test('a pipe gets the entry alone', () => {
    expect(tclman(['view', 'brew', 'start']).stdout).toBe('       brew start  Heats the water.\n');
    expect(tclman(['view', 'brew', '--', '-strong']).stdout).toMatch(/^ +-strong {2}Uses more beans.\n\n +set cup/);
  });

  test('--color always shows fonts and highlights examples', () => {
    const { stdout } = tclman(['view', 'brew', '-strong', '--color', 'always']);
    expect(stdout).toContain('\x1b[1m-strong\x1b[0m');
    expect(stdout).toContain('\x1b[34mset\x1b[0m cup');
  });

  test('a closed pipe is no error', () => {
    writeFileSync(join(folder, 'long.n'), source + 'More words.\n.PP\n'.repeat(10_000));
    expect(shell('set -o pipefail; tclman view long.n | head -c 4')).toMatchObject({
      stdout: 'brew',
      stderr: '',
      status: 0,
    });
  });

  test.each([
    [['view'], 'which page?'],
    [['view', '--bogus', 'brew'], "unknown option '--bogus'"],
    [['view', 'brew', '--width', '5'], 'from 20 to 9999'],
    [['view', 'brew', '--color', '\x1b[2J'], "'\ufffd[2J' is invalid"],
    [['view', 'brew', '\x1b[2J'], 'no entry "\ufffd[2J"'],
    [['convert', 'doc/brew.n'], "'--to <FORMAT>' not specified"],
    [['convert', 'absent.n', '--to', 'json'], 'absent.n:1:1: cannot read'],
  ])('%j is refused', (args, message) => {
    expect(tclman(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });
});

describe('convert', () => {
  test('to Markdown, which view reads back', () => {
    const { stdout } = tclman(['convert', '-', '--to', 'markdown'], source);
    expect(stdout).toContain('CommandName: brew');
    expect(tclman(['view', '-'], stdout).stdout).toBe(tclman(['view', 'brew']).stdout);
  });

  test('to JSON, with warnings on standard error', () => {
    const { stdout, stderr, status } = tclman(['convert', '-', '--to', 'json'], `${source}.XY\n`);
    expect(JSON.parse(stdout).data.page.names).toEqual(['brew', 'café::pour']);
    expect([status, stderr]).toEqual([0, expect.stringMatching(/^-:14:1: .*XY/)]);
  });
});

test("bash completes a name past its colons, and a page's entries", () => {
  const complete = (line, word) =>
    `COMP_LINE='${line}' COMP_POINT=${line.length} _tclman tclman '${word}'; echo "\${COMPREPLY[*]}"`;
  const script = [
    'eval "$(tclman completion bash)"',
    complete('tclman view kitchen::p', 'p'),
    complete('tclman view brew ', ''),
  ];
  expect(shell(script.join('\n')).stdout).toBe('pot\n-strong start\n');
});
