// The command prefix behind a reflected channel or transform.
import { Choices } from '../../core/definition.js';
import { caught, unlessFailed } from '../../core/halts.js';
import type { Interp } from '../../core/interp.js';
import type { Direction } from '../../host/stream.js';
import { DIRECTIONS } from '../../host/stream.js';
import { elements } from '../../values/collections.js';
import { type Completion, ERROR, tclError } from '../../values/completion.js';
import { TclList } from '../../values/list.js';
import type { Value } from '../../values/value.js';
import { evalGlobally } from '../events/background.js';

/** Reads a list of `read` and `write`. `kind` names it in an error. */
export function toDirections(list: Value, kind: string): Direction[] {
  const choices = new Choices(kind, DIRECTIONS);
  const given = elements(list).map((name) => choices.match(name));
  if (given.length === 0) throw tclError(`bad ${kind} list: is empty`);
  return DIRECTIONS.filter((direction) => given.includes(direction));
}

export class Handler<Method extends string> {
  private methods = new Set<Method>();

  constructor(
    private readonly interp: Interp,
    private readonly prefix: Value,
    private readonly handle: string,
  ) {}

  /** Learns which of the `known` methods it has. */
  initialize(sides: readonly Direction[], known: Choices<Method>, required: readonly Method[]): void {
    const answer = this.invoke('initialize', [new TclList(sides)]);
    let names: readonly Value[];
    try {
      names = elements(answer);
    } catch (thrown) {
      caught(thrown);
      throw tclError(`chan handler "${this.prefix} initialize" returned non-list: ${answer}`);
    }
    try {
      this.methods = new Set(names.map((name) => known.match(name)));
    } catch (thrown) {
      const error = caught(thrown);
      error.value = `chan handler "${this.prefix} initialize" returned ${error.value}`;
      throw error;
    }
    if (!required.every((method) => this.has(method))) throw this.fault('does not support all required methods');
  }

  has(method: Method): boolean {
    return this.methods.has(method);
  }

  /** Throws if it has `method` without `companion`. */
  demandPair(method: Method, companion: Method): void {
    if (this.has(method) && !this.has(companion)) throw this.fault(`supports "${method}" but not "${companion}"`);
  }

  fault(text: string): Completion {
    return tclError(`chan handler "${this.prefix}" ${text}`);
  }

  call(method: Method, ...args: Value[]): Value {
    return this.invoke(method, args);
  }

  /** Calls a method whose errors count for nothing. */
  inform(method: Method, ...args: Value[]): void {
    unlessFailed(() => this.invoke(method, args));
  }

  private invoke(method: string, args: Value[]): Value {
    const words = new TclList([...elements(this.prefix), method, this.handle, ...args]);
    try {
      return evalGlobally(this.interp, words);
    } catch (thrown) {
      const completion = caught(thrown);
      const error =
        completion.code === ERROR ? completion : tclError(`chan handler returned bad code: ${completion.code}`);
      throw error.addContext(`chan handler subcommand "${method}"`);
    }
  }
}
