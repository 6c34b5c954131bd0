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
