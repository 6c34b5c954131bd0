// Jobs on one thread share a library's files, indexes and parsed code, and an interpreter that has loaded it. None may
// see what another did.
import { expect, onTestFinished, test } from 'vitest';
import { project } from '../testing.js';
import { threadedEngine } from './threads.js';

const library = {
  'pkgIndex.tcl': 'package ifneeded tally 1.0 [list source [file join $dir tally.tcl]]',
  'tally.tcl': `
    package provide tally 1.0
    namespace eval tally {
      variable items {a b}
      variable table {x 1}
      proc step {} {return 1}
      proc sum {} {set n 0; for {set i 0} {$i < 200} {incr i} {incr n [expr {[step] * $::tally::unit}]}; return $n}
      variable unit 1
      # Loading takes long enough to be worth a checkpoint.
      for {set i 0} {$i < 40000} {incr i} {}
      oo::class create Box {method size {} {return 1}}
    }`,
};

const look = `
  package require tally
  list [lmap - {1 2 3} {tally::sum}] $tally::items $tally::table [[tally::Box new] size] [expr {1 / 3.0}] \\
    [lsort [info commands ::tally::*]] [package ifneeded tally 1.0] [package versions other] \\
    [glob -nocomplain *] [array names env] [clock seconds] [info cmdcount]`;

test.each([
  'lappend tally::items c; lset tally::items 0 z; dict set tally::table x 2',
  'set tally::unit 2; proc tally::step {} {return 5}; proc tally::more {} {}',
  'proc tally::incr {args} {}; catch tally::step',
  'rename for {}; rename expr {}; set tcl_precision 3',
  'oo::define tally::Box method size {} {return 2}',
  'package ifneeded tally 1.0 {error no}; package ifneeded other 1 {}',
  'close [open left w]; set env(LEFT) 1; after 5000',
  'namespace delete tally; package forget tally',
  'while 1 {tally::sum}',
])('after %s the next example finds the library as new', async (harm) => {
  const engine = threadedEngine({ lib: [project(library).folder] });
  onTestFinished(() => engine.close());
  for (const setup of [[], [{ code: 'package require tally' }]]) {
    // The comment makes each job a new one.
    const run = (round, ...scripts) =>
      engine.run({ setup, scripts: scripts.map((code) => ({ code: `${code}\n# ${round}` })), seconds: 0.1 });
    const first = await run(0, look);
    expect(first.at(-1).result).toContain('{200 200 200} {a b} {x 1} 1');
    for (const round of [1, 2]) {
      expect((await run(round, look, harm)).at(-1).trouble?.kind).not.toBe('error');
      expect(await run(round, look)).toEqual(first);
    }
  }
});

test('the step limit falls at the same place whether or not the code was loaded before', async () => {
  const engine = threadedEngine({ lib: [project(library).folder] });
  onTestFinished(() => engine.close());
  const code = 'package require tally; tally::sum; while 1 {puts [incr n]}';
  const lastLine = async () => {
    const [{ stdout, trouble }] = await engine.run({ setup: [], scripts: [{ code }], seconds: 0.1 });
    return [stdout.split('\n').at(-2), trouble.message];
  };
  const first = await lastLine();
  expect(first).toEqual([expect.stringMatching(/^\d+$/), 'step limit exceeded']);
  expect(await lastLine()).toEqual(first);
});

test('code that was compiled for one example does not hide a command from the next, nor the other way round', async () => {
  const engine = threadedEngine({ lib: [project(library).folder] });
  onTestFinished(() => engine.close());
  const sumAfter = async (change) => {
    const code = `package require tally; ${change}; lindex [lmap - [lrepeat 120 {}] {tally::sum}] end`;
    return (await engine.run({ setup: [], scripts: [{ code }], seconds: 10 }))[0].result;
  };
  const hiding = 'proc tally::expr {text} {return 3}';
  const sums = [await sumAfter(''), await sumAfter(hiding), await sumAfter(''), await sumAfter(hiding)];
  expect(sums).toEqual(['200', '600', '200', '600']);
});
