import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { Tcl } from '../tcl.js';
import { type Case, outcome } from '../testing.js';

/** Debian 12 has no Tcl 9, so the comparison with it runs only where this names one. */
const tclsh9 = process.env.TCLMAN_TCLSH9;

const DRIVER = `
  fconfigure stdout -encoding utf-8
  foreach script $scripts {
    set child [interp create]
    set failed [catch {$child eval [encoding convertfrom utf-8 [binary decode hex $script]]} result]
    interp delete $child
    puts -nonewline [expr {$failed ? "error: " : ""}]$result\\0
  }`;

export function tcl9(compileAfter?: number): Tcl {
  const tcl = new Tcl({ version: '9.0' });
  tcl.interp.settings.compileAfter = compileAfter ?? tcl.interp.settings.compileAfter;
  return tcl;
}

/** One test for each case under Tcl 9, compiled and not, and one that tclsh 9.0 gives the same results. */
export function cases(table: Case[]): void {
  test.each(table)('%s', (script, result) => {
    expect(outcome(script, tcl9())).toBe(result);
    expect(outcome(script, tcl9(0)), 'when compiled').toBe(result);
  });
  test.skipIf(!tclsh9)('tclsh 9.0 agrees', () => {
    const scripts = table.map(([script]) => Buffer.from(script).toString('hex'));
    const input = `set scripts {${scripts.join(' ')}}\neval {${DRIVER}}\n`;
    const results = execFileSync(tclsh9 ?? '', { input, encoding: 'utf8' }).split('\0');
    expect(table.map(([script], index) => [script, results[index]])).toEqual(table);
  });
}
