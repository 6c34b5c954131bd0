// `exec`, `open |command` and `pid`.
import { Choices, define, wrongArgs } from '../../core/definition.js';
import type { Interp } from '../../core/interp.js';
import { systemEncoding } from '../../encodings/index.js';
import type { Exit, Job } from '../../host/processes.js';
import type { Direction, Stream } from '../../host/stream.js';
import { tclError } from '../../values/completion.js';
import { TclList } from '../../values/list.js';
import { str, type Value } from '../../values/value.js';
import type { Channel } from '../channels/channel.js';
import { Reader } from '../channels/reader.js';
import { addChannel, getChannel } from '../channels/table.js';
import { eventLoop } from '../loop/loop.js';
import { type Launched, launch } from './launch.js';

const USAGE = '?-option ...? arg ?arg ...?';
const options = new Choices('option', ['-ignorestderr', '-keepnewline', '--'], true);

/** Tcl's wording. */
const SIGNALS: Record<string, string> = {
  SIGABRT: 'SIGABRT',
  SIGALRM: 'alarm clock',
  SIGBUS: 'bus error',
  SIGFPE: 'floating-point exception',
  SIGHUP: 'hangup',
  SIGILL: 'illegal instruction',
  SIGINT: 'interrupt',
  SIGKILL: 'kill signal',
  SIGPIPE: 'write on pipe with no readers',
  SIGQUIT: 'quit signal',
  SIGSEGV: 'segmentation violation',
  SIGTERM: 'software termination signal',
  SIGUSR1: 'user-defined signal 1',
  SIGUSR2: 'user-defined signal 2',
};

function waitFor(interp: Interp, job: Job): readonly Exit[] {
  while (job.exits === undefined) eventLoop.of(interp).pause();
  return job.exits;
}

/** Reads a captured stream as text, and closes it. */
function collect(interp: Interp, stream: Stream | undefined): string {
  if (stream === undefined) return '';
  const pull = (wanted: number): string => {
    for (;;) {
      const bytes = stream.read(wanted, true);
      if (bytes !== undefined) return bytes;
      eventLoop.of(interp).pause();
    }
  };
  try {
    return new Reader(pull, interp.budget, systemEncoding(interp)).read(Infinity);
  } finally {
    stream.close();
  }
}

/** Waits for the pipeline, and gives its output. It fails if any process did, or wrote errors. */
function outcome(interp: Interp, { job, captured }: Launched, keepsNewline: boolean): string {
  let text = collect(interp, captured.stdout);
  const failures = waitFor(interp, job).filter(({ status, signal }) => status !== 0 || signal !== undefined);
  const errors = collect(interp, captured.stderr);
  let code: Value[] = [];
  for (const { pid, status, signal } of failures) {
    code =
      signal === undefined
        ? ['CHILDSTATUS', pid, status]
        : ['CHILDKILLED', pid, signal, SIGNALS[signal] ?? 'unknown signal'];
    if (signal !== undefined) text = `${text}child killed: ${code[3]}\n`;
  }
  text += errors;
  if (errors === '' && failures.some(({ signal }) => signal === undefined)) text += 'child process exited abnormally';
  if (!keepsNewline && text.endsWith('\n')) text = text.slice(0, -1);
  if (failures.length > 0 || errors !== '') throw tclError(text, ...code);
  return text;
}

export const exec = define(
  USAGE,
  (interp, args) => {
    const given = new Set<string>();
    let at = 1;
    while (at < args.length && !given.has('--') && str(args[at]).startsWith('-')) given.add(options.match(args[at++]));
    if (at === args.length) throw wrongArgs(args, USAGE);
    if (str(args[args.length - 1]) === '&') {
      const { job } = launch(interp, args.slice(at, -1), { stdin: 'inherit', stdout: 'inherit', stderr: 'inherit' });
      return new TclList(job.pids);
    }
    const stderr = given.has('-ignorestderr') ? 'inherit' : 'capture';
    const launched = launch(interp, args.slice(at), { stdin: 'inherit', stdout: 'capture', stderr });
    return outcome(interp, launched, given.has('-keepnewline'));
  },
  { options, unsafe: true, syntax: 'OPTIONS arg+', takesDashesForOptions: true },
);

export function openPipeline(interp: Interp, words: readonly Value[], sides: Direction[]): Channel {
  const launched = launch(interp, words, {
    stdin: sides.includes('write') ? 'pipe' : 'inherit',
    stdout: sides.includes('read') ? 'pipe' : 'inherit',
    stderr: 'capture',
  });
  const { pipe, pids } = launched.job;
  return addChannel(interp, 'file', pipe, sides, {
    pids,
    // Closing a non-blocking pipeline leaves its processes to themselves.
    afterClose: (isBlocking) => (isBlocking ? outcome(interp, launched, false) : launched.captured.stderr?.close()),
  });
}

export const pid = define('?channelId?', (interp, [, name]) =>
  name === undefined ? interp.host.pid : new TclList(getChannel(interp, name).traits.pids ?? []),
);
