// The subcommands of `file` that work on names.
import { type Definition, type Definitions, define } from '../core/definition.js';
import type { Interp } from '../core/interp.js';
import { expandTilde, normalizePath } from '../paths/resolve.js';
import { tclError } from '../values/completion.js';
import { TclList } from '../values/list.js';
import { str, type Value } from '../values/value.js';
import { dirname, extension, isAbsolute, joinPath, splitPath, tail } from './names.js';

/** A subcommand that takes one file name. */
export function onName(run: (interp: Interp, name: string) => Value, unsafe = true): Definition {
  return define('name', (interp, args) => run(interp, nameIn(interp, args[1])), { unsafe });
}

function nameIn(interp: Interp, value: Value): string {
  const name = str(value);
  interp.budget.touch(name.length);
  return name;
}

/** It only computes with the text of the name. */
function onText(run: (interp: Interp, name: string) => Value, unsafe = true): Definition {
  return { ...onName(run, unsafe), effect: 'pure' };
}

export const nameCommands: Definitions = {
  dirname: onText(dirname),
  extension: onText((_, name) => extension(name)),
  join: define(
    'name ?name ...?',
    (interp, args) => {
      const names = args.slice(1).map(str);
      interp.budget.allocate(names.reduce((length, name) => length + name.length, 0));
      return joinPath(names);
    },
    { effect: 'pure' },
  ),
  nativename: onName((interp, name) => joinPath([expandTilde(interp, name)])),
  normalize: onName(normalizePath),
  pathtype: onName((_, name) => (isAbsolute(name) ? 'absolute' : 'relative'), false),
  rootname: onText((_, name) => name.slice(0, name.length - extension(name).length)),
  separator: define('?name?', (_, args) => ofFileSystem(args[1], '/')),
  split: onText((_, name) => new TclList(splitPath(name)), false),
  system: onName((_, name) => ofFileSystem(name, 'native'), false),
  tail: onText(tail),
  volumes: define('', () => '/', { unsafe: true }),
};

/** The empty name belongs to no file system. */
function ofFileSystem(name: Value | undefined, fact: string): string {
  if (name !== undefined && str(name) === '') throw tclError('unrecognised path', 'TCL', 'LOOKUP', 'FILESYSTEM', '');
  return fact;
}
