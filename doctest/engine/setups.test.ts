import { expect, test } from 'vitest';
import { Mount } from '../../interp/index.js';
import { JobRun } from './embedded.js';
import { SharedSetups } from './setups.js';

const SLOW = 'for {set i 0} {$i < 50000} {incr i} {}';

function jobOf(setup, code, more = {}) {
  const scripts = setup.map((one) => (typeof one === 'string' ? { code: one } : one));
  return { setup: scripts, scripts: [{ code }], seconds: 0.01, ...more };
}

/** Each job must give what a new interpreter gives. Says for each which of the interpreters it ran on. */
function interpretersOf(jobs) {
  const options = { sandbox: { mounts: { '/lib': Mount.snapshot([['slow.tcl', SLOW]]) } } };
  const setups = new SharedSetups(options);
  const runs = jobs.map((job) => {
    const [shared, fresh] = [setups.run(job), new JobRun(job, options)];
    fresh.finish(job);
    expect(shared.outcomes).toEqual(fresh.outcomes);
    return shared;
  });
  return runs.map((run) => [...new Set(runs)].indexOf(run));
}

test('a slow setup is run twice, and then no more', () => {
  const jobs = ['incr i', 'unset i', 'set i', 'while 1 {puts [incr i]}', 'set i'].map((code) =>
    jobOf(['puts loading; source /lib/slow.tcl'], code),
  );
  expect(interpretersOf(jobs)).toEqual([0, 1, 1, 1, 1]);
});

test('a quick setup is not worth keeping', () => {
  expect(interpretersOf([1, 2, 3].map(() => jobOf(['set a 1'], 'incr a')))).toEqual([0, 1, 2]);
});

test('setups that start alike share that start', () => {
  const jobs = ['a', 'b', 'a', 'b', 'a', 'b'].map((name) => jobOf([SLOW, `lappend l ${name}; ${SLOW}`], 'lappend l x'));
  expect(interpretersOf([...jobs, jobOf([SLOW], 'info exists l')])).toEqual([0, 1, 1, 1, 1, 1, 1]);
});

test('another version, day or time limit is another setup', () => {
  const look = 'list [info tclversion] [clock seconds]';
  const others = [{ version: '9.0' }, { isRetake: true }, { seconds: 100 }].map((more) => jobOf([SLOW], look, more));
  expect(interpretersOf([jobOf([SLOW], look), jobOf([SLOW], look), ...others])).toEqual([0, 1, 2, 3, 4]);
});

test('an error that one job allowed still ends another', () => {
  const lenient = jobOf([{ code: 'error no', mayFail: true }, SLOW], 'list');
  expect(interpretersOf([lenient, lenient, jobOf(['error no', SLOW], 'list'), lenient])).toEqual([0, 1, 2, 1]);
});

test('a setup that leaves a coroutine runs each time', () => {
  const job = jobOf([`${SLOW}; coroutine next apply {{} {while 1 {yield [incr n]}}}`], 'next');
  expect(interpretersOf([job, job, job])).toEqual([0, 1, 2]);
});
