import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { tclsh } from '../scripts/needs.js';
import { MAX_PLAIN_NESTING } from './core/interp.js';
import { Tcl } from './tcl.js';

/** A script and its result. An error is written `error: message`. */
export type Case = [script: string, result: string];

export function outcome(script: string, tcl = new Tcl()): string {
  try {
    return tcl.eval(script);
  } catch (error) {
    if ((error as Error).name !== 'TclError') throw error;
    return `error: ${(error as Error).message}`;
  }
}

export function compilingAtOnce(): Tcl {
  const tcl = new Tcl();
  tcl.interp.settings.compileAfter = 0;
  return tcl;
}

/** From the second on, these get their trees and translations from the first. */
function sharingCode(): Tcl {
  const tcl = compilingAtOnce();
  tcl.interp.settings.sharesCode = true;
  return tcl;
}

/** Runs everything as a task, as a coroutine or a deep recursion does. */
function usingTasks(): Tcl {
  const tcl = new Tcl();
  tcl.interp.nesting = MAX_PLAIN_NESTING;
  return tcl;
}

const DRIVER = `
  while {[gets stdin line] >= 0} {
    set child [interp create]
    set failed [catch {$child eval [encoding convertfrom unicode [binary decode hex $line]]} result]
    interp delete $child
    if {$failed} {set result "error: $result"}
    puts =[binary encode hex [encoding convertto unicode $result]]
  }`;

/** What the real tclsh makes of each script, each in a new interpreter. For our own scripts only: it is not safe. */
export function outcomesInTclsh(scripts: string[]): string[] {
  const lines = scripts.map((script) => `${Buffer.from(script, 'utf16le').toString('hex')}\n`);
  const input = `eval {${DRIVER}}\n${lines.join('')}`;
  const output = execFileSync(tclsh, { input, encoding: 'latin1', maxBuffer: 1 << 28 });
  return Array.from(output.matchAll(/^=(\w*)$/gm), ([, hex]) => Buffer.from(hex, 'hex').toString('utf16le'));
}

/** One test for each case, in each way of running a script, and one that tclsh gives the same results. */
export function cases(table: Case[]): void {
  test.each(table)('%s', (script, result) => {
    expect(outcome(script)).toBe(result);
    expect(outcome(script, usingTasks()), 'as a task').toBe(result);
    expect(outcome(script, compilingAtOnce()), 'when compiled').toBe(result);
    expect(
      [sharingCode(), sharingCode()].map((tcl) => outcome(script, tcl)),
      'when shared',
    ).toEqual([result, result]);
  });
  test.skipIf(!tclsh)('tclsh agrees', () => {
    const results = outcomesInTclsh(table.map(([script]) => script));
    expect(table.map(([script], index) => [script, results[index]])).toEqual(table);
  });
}
