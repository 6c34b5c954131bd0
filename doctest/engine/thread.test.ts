import { expect, onTestFinished, test, vi } from 'vitest';
import { Thread } from './thread.js';

function open(heapMegabytes) {
  const thread = new Thread({ folders: {}, libraries: [] }, heapMegabytes);
  onTestFinished(() => thread.close());
  return async (code) => (await thread.run({ setup: [], scripts: [{ code }], seconds: 1000 })).outcomes[0];
}

test('a job that exhausts the heap takes no other with it', async () => {
  const run = open(32);
  const outcomes = await Promise.all([run('while 1 {set a([incr i]) [list $i $i]}'), run('list fine')]);
  expect(outcomes).toMatchObject([{ trouble: { message: 'memory limit exceeded' } }, { result: 'fine' }]);
});

test('nor does one that outlasts the watchdog', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const run = open();
  const jobs = [run('while 1 {}'), run('list fine')];
  vi.advanceTimersToNextTimer();
  expect(await Promise.all(jobs)).toMatchObject([{ trouble: { message: 'time limit exceeded' } }, { result: 'fine' }]);
});

test('what jobs leave in the interpreters that are kept does not add up', async () => {
  const thread = new Thread({ folders: {}, libraries: [] }, 64);
  onTestFinished(() => thread.close());
  const scripts = [{ code: 'for {set i 0} {$i < 100000} {incr i} {set a($i) [list $i]}; array size a' }];
  for (let page = 0; page < 8; page++) {
    const setup = [{ code: `set page ${page}; for {set i 0} {$i < 50000} {incr i} {}` }];
    for (const round of [1, 2]) {
      const { outcomes } = await thread.run({ setup, scripts, seconds: 100 });
      expect([round, outcomes[1].result]).toEqual([round, '100000']);
    }
  }
});
