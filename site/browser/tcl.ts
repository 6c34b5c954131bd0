// The worker: the interpreter, sandbox and judge of `tclman test`.
import { runExample } from '../../doctest/index.js';
import { Mount } from '../../interp/index.js';
import { SHOWN_OUTPUT } from '../content/verdict.js';
import type { Library, Reply, Request } from './run/messages.js';

const mounts: Record<string, Mount> = {};
const libraries: string[] = [];

function reply(message: Reply): void {
  postMessage(message);
}

function mount({ folders, files }: Library): void {
  const bytesOf = (text: string): Uint8Array => new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  const snapshot = Mount.snapshot(files.map(([path, text]) => [path, bytesOf(text)]));
  for (const folder of folders) mounts[folder] = snapshot;
  libraries.push(folders[0]);
}

addEventListener('message', async ({ data: request }: MessageEvent<Request>) => {
  if ('libraries' in request) return request.libraries.forEach(mount);
  let sent = 0;
  const onOutput = (output: string): void => {
    if (sent < SHOWN_OUTPUT) reply({ output });
    sent += output.length;
  };
  // The reader has a Stop button, so their own code may take as long as they like.
  const limits = request.edited ? { steps: Infinity, time: Infinity } : {};
  const running = runExample(request.code, request.context, { sandbox: { mounts }, libraries, limits, onOutput });
  await running.then((verdict) => reply({ verdict }), reportError);
});
