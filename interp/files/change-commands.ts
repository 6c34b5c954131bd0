// The subcommands of `file` that make, move and remove files.

import { Choices, type Definition, type Definitions, define, wrongArgs } from '../core/definition.js';
import type { Interp } from '../core/interp.js';
import { isRefused, PosixError, posix, posixFailure, posixRefusal } from '../host/files/posix.js';
import { absolutePath, expandTilde, normalizePath } from '../paths/resolve.js';
import { str, type Value } from '../values/value.js';
import { dirname, joinPath, splitPath, tail } from './names.js';
import { readLink, statusOf } from './status.js';
import { transferOne, type Verb } from './transfer.js';
import { removeTree } from './trees.js';

const forceOptions = new Choices('option', ['-force', '--'], true);

function parseForce(args: readonly Value[]): { force: boolean; names: string[] } {
  let force = false;
  let next = 1;
  while (next < args.length && str(args[next])[0] === '-') {
    if (forceOptions.match(args[next++]) === '--') break;
    force = true;
  }
  return { force, names: args.slice(next).map(str) };
}

function makeFolders(interp: Interp, name: string): void {
  if (name === '') throw posixFailure(`can't create directory ""`, new PosixError('ENOENT'));
  if (statusOf(interp, name)?.type === 'directory') return;
  let folder = '';
  for (const part of splitPath(name)) {
    interp.budget.step();
    folder = joinPath([folder, part]);
    if (statusOf(interp, folder)?.type === 'directory') continue;
    posix(`can't create directory "${folder}"`, () => interp.host.files.makeFolder(absolutePath(interp, folder)));
  }
}

function deleteOne(interp: Interp, name: string, force: boolean): void {
  try {
    // Even by force, only a folder that is refused for being full is emptied: `folder/.` is not.
    const remove = () => interp.host.files.remove(absolutePath(interp, name));
    if (!force) remove();
    else if (isRefused('ENOTEMPTY', remove)) removeTree(interp, normalizePath(interp, name));
  } catch (error) {
    if (!(error instanceof PosixError)) throw error;
    if (error.code === 'ENOTEMPTY') throw posixRefusal(`error deleting "${name}": directory not empty`, 'EEXIST');
    if (error.code !== 'ENOENT') throw posixFailure(`error deleting "${name}"`, error);
  }
}

function transferCommand(verb: Verb): Definition {
  const usage = '?-option value ...? source ?source ...? target';
  return define(
    usage,
    (interp, args) => {
      const { force, names } = parseForce(args);
      if (names.length < 2) throw wrongArgs(args, usage);
      const target = names.pop() as string;
      if (statusOf(interp, target)?.type === 'directory') {
        for (const name of names) transferOne(interp, verb, name, joinPath([target, tail(interp, name)]), force);
      } else if (names.length === 1) transferOne(interp, verb, names[0], target, force);
      else throw posixRefusal(`error ${verb}: target "${target}" is not a directory`, 'ENOTDIR');
      return '';
    },
    { min: 0, options: forceOptions, unsafe: true, syntax: 'OPTIONS source+ target', takesDashesForOptions: true },
  );
}

const linkTypes = new Choices('option', ['-symbolic', '-hard']);

function makeLink(interp: Interp, name: string, target: string, kind: 'symbolic' | 'hard'): void {
  const path = absolutePath(interp, name);
  const folder = dirname(interp, name);
  const action = `could not create new link "${name}"`;
  if (statusOf(interp, kind === 'hard' ? target : joinPath([folder, target])) === undefined) {
    const reason = statusOf(interp, folder) ? `target "${target}" doesn't exist` : 'no such file or directory';
    throw posixRefusal(`${action}: ${reason}`, 'ENOENT');
  }
  if (statusOf(interp, name, 'lstat')) throw posixRefusal(`${action}: that path already exists`, 'EEXIST');
  const pointer = kind === 'hard' ? absolutePath(interp, target) : joinPath([expandTilde(interp, target)]);
  posix(`${action} pointing to "${target}"`, () => interp.host.files.link(pointer, path, kind));
}

export const changeCommands: Definitions = {
  copy: transferCommand('copying'),
  delete: define(
    '?-option ...? ?name ...?',
    (interp, args) => {
      const { force, names } = parseForce(args);
      for (const name of names) deleteOne(interp, name, force);
      return '';
    },
    { options: forceOptions, unsafe: true, syntax: 'OPTIONS name*', takesDashesForOptions: true },
  ),
  link: define(
    '?-linktype? linkname ?target?',
    (interp, args) => {
      if (args.length === 2) return readLink(interp, str(args[1]));
      const isHard = args.length === 4 && linkTypes.match(args[1]) === '-hard';
      const [name, target] = args.slice(-2).map(str);
      makeLink(interp, name, target, isHard ? 'hard' : 'symbolic');
      return target;
    },
    { options: linkTypes, unsafe: true, syntax: 'OPTION linkname target | linkname target?' },
  ),
  mkdir: define(
    '?dir ...?',
    (interp, args) => {
      for (const name of args.slice(1)) makeFolders(interp, str(name));
      return '';
    },
    { unsafe: true },
  ),
  rename: transferCommand('renaming'),
};
