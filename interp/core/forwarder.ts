import { str, type Value } from '../values/value.js';
import type { Command } from './command.js';
import { findCommand } from './command-table.js';
import { forward } from './definition.js';
import { callCommand, dispatch } from './dispatch.js';
import type { Interp } from './interp.js';
import type { Namespace } from './namespace.js';
import { passOn } from './tailcall.js';
import type { Outcome } from './task.js';

/** Passes calls on to a command prefix, for an alias or a subcommand. What the last call worked out serves the next. */
export class Forwarder {
  private command: Command | undefined = undefined;
  private epoch = -1;
  private calledAs: Value | undefined = undefined;
  private head: Value = '';

  /** `prefix` takes the place of the command's name and the words `after` it, and is looked up in `from`. */
  constructor(
    private readonly interp: Interp,
    readonly after: readonly Value[],
    readonly prefix: readonly Value[],
    private readonly from: Namespace,
  ) {}

  call(args: readonly Value[]): Outcome {
    const { interp, prefix } = this;
    if (this.epoch !== interp.commandEpoch) {
      this.command = findCommand(interp, str(prefix[0]), this.from);
      this.epoch = interp.commandEpoch;
    }
    if (this.calledAs !== args[0]) {
      this.head = forward([args[0], ...this.after], prefix, [])[0];
      this.calledAs = args[0];
    }
    const shift = prefix.length - this.after.length - 1;
    const words = new Array<Value>(args.length + shift);
    words[0] = this.head;
    for (let i = 1; i < words.length; i++) words[i] = i < prefix.length ? prefix[i] : args[i - shift];
    passOn(args, words);
    interp.commandCount++;
    return this.command === undefined ? dispatch(interp, words, this.from) : callCommand(interp, this.command, words);
  }
}
