import { attempt, PosixError, posixFailure } from '../host/files/posix.js';
import type { Endpoint, Exit, Job, Pipeline, Processes } from '../host/processes.js';
import { type Direction, MAX_BACKLOG, type Stream } from '../host/stream.js';
import type { Bridge } from './bridge.js';
import { toArgument, toSystem } from './paths.js';
import type { Notice, Stdio } from './protocol.js';
import { RemoteStream } from './remote-stream.js';

/** `aliases` gives the command line that a program's name stands for. */
export function nodeProcesses(bridge: Bridge, aliases: ReadonlyMap<string, readonly string[]>): Processes {
  return {
    start(pipeline) {
      const stages = pipeline.stages.map(({ words: [name, ...args], mergesErrors }) => ({
        words: [...(aliases.get(name) ?? [name]), ...args].map(toArgument),
        mergesErrors,
      }));
      return new NodeJob(bridge, { ...pipeline, stages, cwd: toSystem(pipeline.cwd) });
    },
  };
}

/** Moves what it can without waiting, and tells whether there may be more. */
function relay(take: () => string | undefined, to: Stream): boolean {
  while ((to.backlog ?? 0) < MAX_BACKLOG) {
    const bytes = take();
    if (!bytes) return bytes === undefined;
    to.write(bytes, false);
  }
  return true;
}

class NodeJob implements Job {
  pids: readonly number[] = [];
  readonly pipe: RemoteStream;
  private readonly id: number;
  private ended: readonly Exit[] | undefined = undefined;
  private runningRelays = 0;
  private failure: Notice | undefined = undefined;
  /** A child cannot be given a stream that has no descriptor, so it gets a pipe that is relayed. */
  private readonly relays: [stream: Stream, pipe: RemoteStream, direction: Direction][] = [];

  constructor(
    private readonly bridge: Bridge,
    { stages, input, output, errors, env, cwd }: Pipeline,
  ) {
    this.pipe = new RemoteStream(bridge);
    this.id = bridge.register((notice) => this.hear(notice));
    const stdout = this.stdio(output, 'write');
    const stderr = errors === output ? stdout : this.stdio(errors, 'write');
    bridge.request(this.id, 'spawn', { stages, stdio: [this.stdio(input, 'read'), stdout, stderr], env, cwd });
    bridge.waitUntil(() => this.pids.length > 0 || this.failure !== undefined);
    if (this.failure?.kind === 'failed') {
      for (const pipe of [this.pipe, ...this.relays.map(([, relayed]) => relayed)]) pipe.close();
      throw posixFailure(`couldn't execute "${this.failure.program}"`, new PosixError(this.failure.code));
    }
    if (input !== 'pipe' && output !== 'pipe') bridge.forget(this.pipe.id);
    for (const [stream, pipe, direction] of this.relays) this.startRelay(stream, pipe, direction);
  }

  get exits(): readonly Exit[] | undefined {
    return this.runningRelays > 0 ? undefined : this.ended;
  }

  private stdio(end: Endpoint, direction: Direction): Stdio {
    if (end === undefined) return 'ignore';
    if (end === 'pipe') return { id: this.pipe.id };
    if (end.descriptor !== undefined) return end.descriptor;
    const pipe = new RemoteStream(this.bridge);
    this.relays.push([end, pipe, direction]);
    return { id: pipe.id };
  }

  private startRelay(stream: Stream, pipe: RemoteStream, direction: Direction): void {
    // The script may close its own handle now.
    const own = stream.duplicate?.();
    const end = own ?? stream;
    const move =
      direction === 'write'
        ? () => relay(() => pipe.take(MAX_BACKLOG), end)
        : () =>
            this.ended === undefined &&
            relay(() => (end.isReady('read') ? end.read(MAX_BACKLOG, false) : undefined), pipe);
    const chore = () => {
      if (attempt(move)) return;
      this.bridge.chores.delete(chore);
      this.runningRelays--;
      pipe.close();
      own?.close();
    };
    this.runningRelays++;
    this.bridge.chores.add(chore);
  }

  private hear(notice: Notice): void {
    if (notice.kind === 'started') this.pids = notice.pids;
    else {
      if (notice.kind === 'exited') this.ended = notice.exits;
      else this.failure = notice;
      this.bridge.forget(this.id);
    }
  }
}
