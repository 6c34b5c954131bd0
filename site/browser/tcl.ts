// The worker: the interpreter, sandbox and judge of `tclman test`.
import { runExample } from '../../doctest/index.js';
import { Mount } from '../../interp/index.js';
import { SHOWN_OUTPUT } from '../content/verdict.js';
import type { Library, Reply, Request, World } from './run/messages.js';

const mounts: Record<string, Mount> = {};
const libraries: string[] = [];
let setupPath: string | undefined;

function reply(message: Reply): void {
  postMessage(message);
}

function mount({ folders, files }: Library): void {
  const bytesOf = (text: string): Uint8Array => new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  const snapshot = Mount.snapshot(files.map(([path, text]) => [path, bytesOf(text)]));
  for (const folder of folders) mounts[folder] = snapshot;
  libraries.push(folders[0]);
}

/** `tclman test` sources the setup file, which may look for its neighbours from `info script`. */
function located(setup: string): string {
  return setupPath ? `info script ${setupPath.replace(/[^\w/.]/g, '\\$&')}; ${setup}\n\ninfo script {}` : setup;
}

async function run({ code, context, edited }: Exclude<Request, World>): Promise<void> {
  let sent = 0;
  const onOutput = (output: string): void => {
    if (sent < SHOWN_OUTPUT) reply({ output });
    sent += output.length;
  };
  const setup = context.setup && located(context.setup);
  // The reader has a Stop button, so their own code may take as long as they like.
  const limits = edited ? { steps: Infinity, time: Infinity } : {};
  reply({
    verdict: await runExample(code, { ...context, setup }, { sandbox: { mounts }, libraries, limits, onOutput }),
  });
}

addEventListener('message', ({ data: request }: MessageEvent<Request>) => {
  if ('code' in request) run(request).catch(reportError);
  else {
    request.libraries.forEach(mount);
    setupPath = request.setupPath;
  }
});
