import type { Interp } from './interp.js';

let count = 0;

/** State that a command family keeps for each interpreter, made on first use. */
export class PerInterp<State extends NonNullable<unknown>> {
  private readonly index = count++;

  constructor(private readonly create: (interp: Interp) => State) {}

  of(interp: Interp): State {
    interp.state[this.index] ??= this.create(interp);
    return interp.state[this.index] as State;
  }
}
