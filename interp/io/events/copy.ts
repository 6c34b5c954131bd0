// `fcopy`.
import { Choices, define, wrongArgs } from '../../core/definition.js';
import { caught } from '../../core/halts.js';
import type { Interp } from '../../core/interp.js';
import { BINARY, UTF_8 } from '../../encodings/index.js';
import { PosixError } from '../../host/files/posix.js';
import { MAX_BACKLOG } from '../../host/stream.js';
import { concat, elements } from '../../values/collections.js';
import { tclError } from '../../values/completion.js';
import { TclList } from '../../values/list.js';
import { toWide } from '../../values/numbers.js';
import { str, type Value } from '../../values/value.js';
import type { Channel } from '../channels/channel.js';
import { getChannel } from '../channels/table.js';
import type { Watcher } from '../channels/watchers.js';
import { runInBackground } from './background.js';

const USAGE = 'input output ?-size size? ?-command callback?';
const options = new Choices('option', ['-size', '-command']);

/** A copy reports only system errors, so the error of a channel's handler becomes one. */
function using<Result>(channel: Channel, action: string, transfer: () => Result): Result {
  try {
    return transfer();
  } catch (thrown) {
    const isSystemError = str(elements(caught(thrown).errorCode)[0] ?? '') === 'POSIX';
    throw isSystemError ? thrown : channel.failure(action, new PosixError('EINVAL'));
  }
}

class Copy {
  total = 0;
  private readonly wasBlocking: boolean[];

  constructor(
    readonly input: Channel,
    readonly output: Channel,
    private remaining: number,
    isBlocking: boolean,
  ) {
    this.wasBlocking = [input.isBlocking, output.isBlocking];
    this.setBlocking([isBlocking, isBlocking]);
  }

  /** Moves a bufferful, and tells whether there may be more. */
  advance(): boolean {
    const { input, output } = this;
    const isSame = input.encoding === output.encoding;
    let piece = using(input, 'error reading', () =>
      input.reader.readSome(Math.min(this.remaining, MAX_BACKLOG), isSame),
    );
    this.remaining -= piece.length;
    // tclsh writes characters to a binary channel as it holds them in memory.
    if (!isSame && output.encoding === BINARY) piece = UTF_8.encode(piece);
    using(output, 'error writing', () => {
      output.put(piece, isSame);
      output.flush('error writing');
    });
    this.total += piece.length;
    return this.remaining > 0 && !input.reader.isAtEnd;
  }

  restore(): void {
    this.setBlocking(this.wasBlocking);
  }

  private setBlocking(modes: boolean[]): void {
    for (const [index, channel] of [this.input, this.output].entries()) {
      if (channel.isBlocking !== modes[index]) channel.setBlocking(modes[index]);
    }
  }
}

function copyNow(copy: Copy): number {
  try {
    while (copy.advance());
  } catch (thrown) {
    const failure = caught(thrown);
    copy.restore();
    throw failure;
  }
  copy.restore();
  return copy.total;
}

function copyInBackground(interp: Interp, copy: Copy, callback: Value): void {
  const { input, output } = copy;
  const watcher: Watcher = {
    direction: 'read',
    owner: interp,
    // A source that never said it would block, as a reflected channel need not, is worth another try.
    isReady: () => (!input.reader.isBlocked || input.isReady('read')) && (output.stream.backlog ?? 0) < MAX_BACKLOG,
    fire() {
      const results: Value[] = [];
      try {
        if (copy.advance()) return;
      } catch (thrown) {
        results.push(caught(thrown).value);
      }
      stop();
      runInBackground(interp, concat([callback, new TclList([copy.total, ...results])]));
    },
  };
  function stop(): void {
    input.copies.read = output.copies.write = undefined;
    input.watchers.remove((other) => other === watcher);
    copy.restore();
  }
  input.copies.read = output.copies.write = stop;
  input.watchers.add(watcher);
}

export const fcopy = define(
  USAGE,
  (interp, args) => {
    if (args.length % 2 === 0) throw wrongArgs(args, USAGE);
    const input = getChannel(interp, args[1], 'read');
    const output = getChannel(interp, args[2], 'write');
    let size = Infinity;
    let callback: Value | undefined;
    for (let i = 3; i < args.length; i += 2) {
      if (options.match(args[i]) === '-command') callback = args[i + 1];
      else size = toWide(args[i + 1]) < 0 ? Infinity : Number(toWide(args[i + 1]));
    }
    const busy = input.copies.read ? input : output.copies.write && output;
    if (busy) throw tclError(`channel "${busy.name}" is busy`);
    const copy = new Copy(input, output, size, callback === undefined);
    if (callback === undefined) return copyNow(copy);
    // An empty read forgets that the last one blocked, so the copy starts with the next event.
    input.reader.read(0);
    copyInBackground(interp, copy, callback);
    return '';
  },
  { options, syntax: 'input output OPTIONS', optionValues: '-size -command:commandPrefix' },
);
