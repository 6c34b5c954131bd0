import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { tclsh } from '../../scripts/needs.js';
import { nodeHost } from '../node/index.js';
import { Tcl } from '../tcl.js';
import { type Case, outcome, outcomesInTclsh } from '../testing.js';
import { joinList } from '../values/list-quoting.js';

const PRELUDE = `
  proc put {name {text ""}} {
    file mkdir [file dirname $name]
    set file [open $name wb]; puts -nonewline $file $text; close $file
  }
  proc get {name} {set file [open $name]; try {read $file} finally {close $file}}
`;

/** Makes empty folders, which go when the file's tests end. */
export function scratchFolders(): () => string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'tclman-files-')));
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  return () => mkdtempSync(join(root, 'case-'));
}

/** Runs each case in an empty folder of the sandbox, of Node's host and of tclsh. `put` and `get` write and read files. */
export function fileCases(table: Case[]): void {
  const newFolder = scratchFolders();
  const inScratch = (script: string) => `${joinList(['cd', newFolder()])}${PRELUDE}${script}`;
  test.each(table)('%s', (script, result) => {
    expect(outcome(PRELUDE + script), 'in the sandbox').toBe(result);
    expect(outcome(inScratch(script), new Tcl({ host: nodeHost() })), 'on real files').toBe(result);
  });
  test.skipIf(!tclsh)('tclsh agrees', () => {
    const results = outcomesInTclsh(table.map(([script]) => inScratch(script)));
    expect(table.map(([script], index) => [script, results[index]])).toEqual(table);
  });
}
