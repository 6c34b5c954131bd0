import type { Command } from './command.js';
import type { Interp } from './interp.js';
import { PerInterp } from './per-interp.js';

/** By token. They are still of the global namespace, but out of its table. */
export const hiddenIn = new PerInterp(() => new Map<string, Command>());

export function findHidden(interp: Interp, token: string): Command | undefined {
  const command = hiddenIn.of(interp).get(token);
  return command?.deleted ? undefined : command;
}
