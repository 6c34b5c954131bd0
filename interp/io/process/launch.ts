// Connects a pipeline's standard streams, and starts it.

import { environmentOf } from '../../core/environment.js';
import type { Interp } from '../../core/interp.js';
import { systemEncoding } from '../../encodings/index.js';
import type { OpenOptions } from '../../host/files/file-system.js';
import { posix } from '../../host/files/posix.js';
import type { Endpoint, Job } from '../../host/processes.js';
import type { StandardName, Stream } from '../../host/stream.js';
import { STANDARD_NAMES } from '../../host/stream.js';
import { absolutePath, expandTilde } from '../../paths/resolve.js';
import { str, type Value } from '../../values/value.js';
import { findChannel, getChannel, notOpenedFor } from '../channels/table.js';
import { execError, parsePipeline, type Redirection } from './syntax.js';

/** What becomes of a standard stream that is not redirected. */
export type Fate = 'inherit' | 'pipe' | 'capture';

export interface Launched {
  job: Job;
  /** Where the captured streams can be read. The caller closes them. */
  captured: Partial<Record<StandardName, Stream>>;
}

const NO_PIPE: Record<string, string> = {
  stdin: "can't write input to command: standard input was redirected",
  stdout: "can't read output from command: standard output was redirected",
};

/** Opens what a pipeline is to use, and remembers what it opened. */
class Plumbing {
  /** The children have their own handles once they have started. */
  readonly temporary: Stream[] = [];
  readonly captured: Launched['captured'] = {};

  constructor(private readonly interp: Interp) {}

  redirect({ streams, kind, target }: Redirection): Stream {
    const direction = streams[0] === 'stdin' ? 'read' : 'write';
    if (kind === 'text') return this.text(target);
    if (kind === 'channel') {
      const channel = getChannel(this.interp, target);
      if (!channel.sides[direction] || channel.traits.isReflected)
        throw execError(notOpenedFor(channel, direction), 'BADCHAN');
      channel.flush();
      return this.keep(channel.shared.lend());
    }
    const writing = { write: true, create: true, append: kind === 'append', truncate: kind === 'file' };
    const path = absolutePath(this.interp, target);
    const open = () => this.open(path, direction === 'read' ? { read: true } : writing);
    return this.keep(posix(`couldn't ${direction} file "${target}"`, open));
  }

  byDefault(name: StandardName, fate: Fate): Endpoint {
    if (fate === 'pipe') return fate;
    if (fate === 'inherit') {
      const channel = findChannel(this.interp, name);
      return channel && this.keep(channel.shared.lend());
    }
    // Only a pipe tells when the last process that holds it is done, which may be one that was left in the background.
    if (name === 'stdout') return 'pipe';
    const [writing, reading] = this.scratch('error');
    this.captured[name] = reading;
    return this.keep(writing);
  }

  private text(text: string): Stream {
    const [writing, reading] = this.scratch('input').map((stream) => this.keep(stream));
    posix("couldn't create input file for command", () =>
      writing.write(systemEncoding(this.interp).encode(text), true),
    );
    return reading;
  }

  /** The two ends of a file that has no name. */
  private scratch(purpose: string): Stream[] {
    const { files } = this.interp.host;
    const path = `${files.temp}/tcl-${Math.random().toString(36).slice(2)}`;
    return posix(`couldn't create ${purpose} file for command`, () => {
      const writing = this.open(path, { write: true, append: true, create: true, exclusive: true, mode: 0o600 });
      const reading = this.open(path, { read: true });
      files.remove(path);
      return [writing, reading];
    });
  }

  private open(path: string, options: OpenOptions): Stream {
    return this.interp.host.openStream(path, options);
  }

  private keep(stream: Stream): Stream {
    this.temporary.push(stream);
    return stream;
  }
}

export function launch(interp: Interp, words: readonly Value[], fates: Record<StandardName, Fate>): Launched {
  const { stages, redirections, sendsErrorsToOutput } = parsePipeline(words.map(str));
  const processes = interp.host.processes();
  for (const stage of stages) stage.words[0] = expandTilde(interp, stage.words[0]);
  const plumbing = new Plumbing(interp);
  try {
    const ends: Partial<Record<StandardName, Endpoint>> = {};
    for (const redirection of redirections) {
      const stream = plumbing.redirect(redirection);
      for (const name of redirection.streams) ends[name] = stream;
    }
    for (const name of STANDARD_NAMES) {
      if (name in ends && fates[name] === 'pipe') throw execError(NO_PIPE[name], 'BADREDIRECT');
      if (name === 'stderr' && sendsErrorsToOutput) ends.stderr = ends.stdout;
      else ends[name] ??= plumbing.byDefault(name, fates[name]);
    }
    const { stdin: input, stdout: output, stderr: errors } = ends;
    const job = processes.start({
      stages,
      input,
      output,
      errors,
      env: environmentOf(interp),
      cwd: interp.host.files.cwd,
    });
    if (fates.stdout === 'capture' && output === 'pipe') plumbing.captured.stdout = job.pipe;
    return { job, captured: plumbing.captured };
  } catch (error) {
    for (const stream of Object.values(plumbing.captured)) stream.close();
    throw error;
  } finally {
    for (const stream of plumbing.temporary) stream.close();
  }
}
