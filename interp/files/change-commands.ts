// The subcommands of `file` that make, move and remove files.
import { Choices, type Definition, type Definitions, define, wrongArgs } from '../core/definition.js';
import type { Interp } from '../core/interp.js';
import { attempt, isRefused, PosixError, posix, posixFailure } from '../host/files/posix.js';
import { type Completion, tclError } from '../values/completion.js';
import { str, type Value } from '../values/value.js';
import { dirname, joinPath, splitPath, tail } from './names.js';
import { absolutePath, expandTilde, normalizePath, statusOf } from './resolve.js';
import { readLink } from './status-commands.js';
import { copyTree, removeTree } from './trees.js';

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

function refusal(message: string, code: string): Completion {
  return tclError(message, 'POSIX', code, new PosixError(code).message);
}

function makeFolders(interp: Interp, name: string): void {
  if (name === '') throw posixFailure(`can't create directory ""`, new PosixError('ENOENT'));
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
    if (error.code === 'ENOTEMPTY') throw refusal(`error deleting "${name}": directory not empty`, 'EEXIST');
    if (error.code !== 'ENOENT') throw posixFailure(`error deleting "${name}"`, error);
  }
}

type Verb = 'copying' | 'renaming';

/** Whether a file of that name would lie in the folder, or below it. */
function isInside(interp: Interp, name: string, folder: string): boolean {
  const parent = attempt(() => interp.host.files.realPath(dirname(interp, name)));
  return parent !== undefined && `${parent}/`.startsWith(normalizePath(interp, folder).replace(/\/?$/, '/'));
}

function transferOne(interp: Interp, verb: Verb, source: string, target: string, force: boolean): void {
  const { files } = interp.host;
  const [from, to] = [absolutePath(interp, source), absolutePath(interp, target)];
  const action = `error ${verb} "${source}"${source === target ? '' : ` to "${target}"`}`;
  const status = posix(`error ${verb} "${source}"`, () => files.lstat(from));
  const isFolder = status.type === 'directory';
  const old = attempt(() => files.lstat(to));
  if (old !== undefined) {
    if (!force) throw posixFailure(action, new PosixError('EEXIST'));
    if (old.ino === status.ino && old.dev === status.dev) return;
    if (isFolder && old.type !== 'directory') {
      throw refusal(`can't overwrite file "${target}" with directory "${source}"`, 'EISDIR');
    }
    if (old.type === 'directory') {
      if (!isFolder) throw refusal(`can't overwrite directory "${target}" with file "${source}"`, 'EISDIR');
      if (verb === 'copying' || files.list(to).length > 0) throw posixFailure(action, new PosixError('EEXIST'));
    }
  }
  if (isFolder && isInside(interp, to, from)) {
    throw refusal(`${action}: trying to rename a volume or move a directory into itself`, 'EINVAL');
  }
  posix(action, () => {
    if (verb === 'renaming' && !isRefused('EXDEV', () => files.rename(from, to))) return;
    if (old !== undefined) files.remove(to);
    copyTree(interp, from, to);
    if (verb === 'renaming') removeTree(interp, from);
  });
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
      else throw refusal(`error ${verb}: target "${target}" is not a directory`, 'ENOTDIR');
      return '';
    },
    { min: 0, options: forceOptions, unsafe: true },
  );
}

const linkTypes = new Choices('option', ['-symbolic', '-hard']);

function makeLink(interp: Interp, name: string, target: string, kind: 'symbolic' | 'hard'): void {
  const path = absolutePath(interp, name);
  const folder = dirname(interp, name);
  const action = `could not create new link "${name}"`;
  if (statusOf(interp, kind === 'hard' ? target : joinPath([folder, target])) === undefined) {
    const reason = statusOf(interp, folder) ? `target "${target}" doesn't exist` : 'no such file or directory';
    throw refusal(`${action}: ${reason}`, 'ENOENT');
  }
  if (statusOf(interp, name, 'lstat')) throw refusal(`${action}: that path already exists`, 'EEXIST');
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
    { options: forceOptions, unsafe: true },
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
    { options: linkTypes, unsafe: true },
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
