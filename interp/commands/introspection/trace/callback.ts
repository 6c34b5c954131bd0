import type { Interp } from '../../../core/interp.js';
import { finish } from '../../../core/task.js';
import type { Role } from '../../../values/completion.js';
import { TclList } from '../../../values/list.js';
import type { Value } from '../../../values/value.js';

const CALLBACK: Role = { direct: true };

/** The prefix is a script, not a list: the words are added to its text. */
export function runCallback(interp: Interp, prefix: string, words: readonly Value[]): void {
  if (prefix === '' || interp.deleted) return;
  const { lastReturn } = interp;
  finish(interp.eval(`${prefix} ${new TclList(words)}`, CALLBACK));
  interp.lastReturn = lastReturn;
}
