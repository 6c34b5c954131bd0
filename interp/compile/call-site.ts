import type { Run } from '../core/definition.js';
import { dispatch } from '../core/dispatch.js';
import type { Interp } from '../core/interp.js';
import type { Namespace } from '../core/namespace.js';
import { commandNamed } from '../core/resolved-name.js';
import type { Value } from '../values/value.js';

/** Remembers what one call in compiled code last led to. */
export class CallSite {
  private name: Value = '';
  private namespace: Namespace | undefined = undefined;
  private epoch = -1;
  private run: Run = dispatch;

  /** `count` is the number of arguments. */
  constructor(private readonly count: number) {}

  find(interp: Interp, name: Value): Run {
    interp.commandCount++;
    const isSame =
      this.epoch === interp.commandEpoch && this.namespace === interp.frame.namespace && this.name === name;
    return isSame ? this.run : this.lookUp(interp, name);
  }

  private lookUp(interp: Interp, name: Value): Run {
    const command = commandNamed(interp, name);
    const isPlain = command !== undefined && command.interceptor === undefined;
    this.run = isPlain && this.count >= command.min && this.count <= command.max ? command.run : dispatch;
    this.name = name;
    this.namespace = interp.frame.namespace;
    this.epoch = interp.commandEpoch;
    return this.run;
  }
}
