import type { Interp } from '../../../core/interp.js';
import { finish } from '../../../core/task.js';
import type { Role } from '../../../values/completion.js';
import type { Value } from '../../../values/value.js';
import { withArguments } from '../callbacks.js';

const CALLBACK: Role = { direct: true };

export function runCallback(interp: Interp, prefix: string, words: readonly Value[]): void {
  if (prefix === '' || interp.deleted) return;
  const { lastReturn } = interp;
  finish(interp.eval(withArguments(prefix, words), CALLBACK));
  interp.lastReturn = lastReturn;
}
