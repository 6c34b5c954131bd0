// What the searches for packages and for commands share.

import { Frame, Layout } from '../core/frame.js';
import type { Interp } from '../core/interp.js';
import { PerInterp } from '../core/per-interp.js';
import type { Task } from '../core/task.js';
import { Variable } from '../core/variable.js';
import { link } from '../core/variable-lifetime.js';
import { peekVar } from '../core/variables-by-name.js';
import { elements } from '../values/collections.js';
import { str } from '../values/value.js';

/** The folders of `TclOptions.libraries`, which children inherit. */
export const libraries: PerInterp<string[]> = new PerInterp(({ parent }) => (parent ? libraries.of(parent) : []));

export function autoPath(interp: Interp): string[] {
  return elements(peekVar(interp, '::auto_path') ?? '').map(str);
}

const INDEX_GLOBALS = ['auto_index', 'auto_path', 'env'];

/** Runs an index as its authors expect: in a procedure's frame, with `dir` set and a few globals in view. */
export function* runIndex(interp: Interp, folder: string, start: () => Task): Task {
  const frame = new Frame(interp.frame, interp.global, [], undefined, new Layout(['dir']), [new Variable(folder)]);
  interp.pushFrame(frame);
  try {
    for (const name of INDEX_GLOBALS) link(interp, name, interp.global.variables.ensure(name).target);
    return yield* start();
  } finally {
    interp.popFrame(frame);
  }
}

/** The first line of a tclIndex that is a script. */
export const INDEX_HEADER = '# Tcl autoload index file, version 2.0';

/** The `auto_path` whose tclIndex files were read last. */
export const indexedPath = new PerInterp<{ text?: string }>(() => ({}));

export function indexedCommands(interp: Interp): string[] {
  return interp.global.variables.get('auto_index')?.target.array?.names() ?? [];
}

/** The keys that `auto_index` may have for a command. A global command's has no leading colons. */
export function qualify(command: string, namespace: string): string[] {
  const name = command.replace(/::+/g, '::');
  const relative = name.replace(/^::/, '');
  const global = relative.includes('::') ? `::${relative}` : relative;
  return name !== relative || namespace === '::' ? [global] : [`${namespace}::${name}`, global];
}
