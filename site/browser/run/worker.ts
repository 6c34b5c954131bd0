import type { Verdict } from '../../../doctest/index.js';
import { load } from '../load.js';
import type { Reply, Request, World } from './messages.js';

/** One worker stays warm between runs. Examples that run at once get one each. */
let idle: Worker | undefined;
let workerUrl: string | undefined;

/** Over `file://` a worker can only start from a blob, so tcl.js brings a function whose text is the worker. */
async function startWorker(): Promise<Worker> {
  const [main, world] = await Promise.all([load<() => void>('assets/tcl.js'), load<World>('assets/libraries.js')]);
  workerUrl ??= URL.createObjectURL(new Blob([`(${main})()`], { type: 'text/javascript' }));
  const worker = new Worker(workerUrl);
  worker.postMessage(world);
  return worker;
}

/** Never settles once `signal` has stopped it. */
export async function runInWorker(
  request: Request,
  signal: AbortSignal,
  onOutput: (text: string) => void,
): Promise<Verdict> {
  const warm = idle;
  idle = undefined;
  const worker = warm ?? (await startWorker());
  const stop = (): void => worker.terminate();
  return new Promise((resolve, reject) => {
    if (signal.aborted) return stop();
    signal.addEventListener('abort', stop);
    worker.onerror = (event) => {
      event.preventDefault();
      stop();
      reject(new Error(event.message || 'the interpreter could not start'));
    };
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (signal.aborted) return;
      if ('output' in data) return onOutput(data.output);
      signal.removeEventListener('abort', stop);
      idle?.terminate();
      idle = worker;
      resolve(data.verdict);
    };
    worker.postMessage(request);
  });
}
