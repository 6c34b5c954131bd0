// Loading commands on first use, from tclIndex files and from the built-in library.

import { createCommand, findCommand } from '../core/command-table.js';
import { type Definitions, define } from '../core/definition.js';
import { PLAIN } from '../core/error-info.js';
import { Frame } from '../core/frame.js';
import type { Interp } from '../core/interp.js';
import { ensureNamespace, splitName } from '../core/namespace.js';
import type { Task } from '../core/task.js';
import { peekVar, setVar } from '../core/variables-by-name.js';
import { joinPath } from '../files/names.js';
import { allows, statusOf } from '../files/status.js';
import { elements } from '../values/collections.js';
import { tclError } from '../values/completion.js';
import { globMatch } from '../values/glob.js';
import { TclList } from '../values/list.js';
import { bool, str, type Value } from '../values/value.js';
import { library } from './library/index.js';
import { autoPath, INDEX_HEADER, indexedCommands, indexedPath, qualify, runIndex } from './search-path.js';
import { readScript } from './source.js';

/** The first line of an older format, which lists commands and their files. */
const LIST_INDEX = '# Tcl autoload index file: each line identifies a Tcl';

function* readIndex(interp: Interp, folder: string): Task<void> {
  const file = joinPath([folder, 'tclIndex']);
  if (!allows(interp, file, 'read')) return;
  const text = readScript(interp, file);
  const [header, ...lines] = text.split('\n');
  if (header === INDEX_HEADER) yield* runIndex(interp, folder, () => interp.eval(text));
  else if (header !== LIST_INDEX) throw tclError(`${file} isn't a proper Tcl index file`);
  else {
    for (const words of lines.filter((line) => line[0] !== '#').map(elements)) {
      if (words.length !== 2) continue;
      setVar(interp, '::auto_index', new TclList(['source', joinPath([folder, str(words[1])])]), str(words[0]));
    }
  }
}

/** Fills `auto_index`, unless `auto_path` is as it was the last time. The first folder is read last, and wins. */
function* loadIndexes(interp: Interp): Task<boolean> {
  const path = peekVar(interp, '::auto_path');
  const state = indexedPath.of(interp);
  if (path === undefined || str(path) === state.text) return false;
  state.text = str(path);
  for (const folder of autoPath(interp).reverse()) yield* readIndex(interp, folder);
  return true;
}

function* loadIndexed(interp: Interp, names: readonly string[]): Task<boolean> {
  for (const name of names) {
    const script = peekVar(interp, '::auto_index', name);
    if (script === undefined) continue;
    yield* interp.evalIn(new Frame(interp.frame, interp.global, ['auto_load', name]), script, PLAIN);
    if (findCommand(interp, name, interp.global) !== undefined) return true;
  }
  return false;
}

function* loadBuiltIn(interp: Interp, names: readonly string[]): Task<boolean> {
  const name = names.map((name) => name.replace(/^::/, '')).find((name) => library.has(name)) ?? '';
  const definition = library.get(name);
  if (definition === undefined) return false;
  const { qualifiers, tail } = splitName(name);
  if (typeof definition === 'string') yield* interp.eval(definition, PLAIN, interp.globalFrame);
  else createCommand(interp, ensureNamespace(interp.global, qualifiers), tail, definition);
  return true;
}

/** Tries to bring a command into being, as seen from `namespace`. */
export function* autoLoad(interp: Interp, command: string, namespace: string): Task<boolean> {
  const names = [...new Set([...qualify(command, namespace), command])];
  // The built-in library stands in for Tcl's own folder, which may be on the path too, and comes first on it.
  if (yield* loadBuiltIn(interp, names)) return true;
  if (yield* loadIndexed(interp, names)) return true;
  return (yield* loadIndexes(interp)) && (yield* loadIndexed(interp, names));
}

function* autoImport(interp: Interp, args: readonly Value[]): Task {
  if (!str(args[1]).includes('::')) return '';
  yield* loadIndexes(interp);
  for (const pattern of qualify(str(args[1]), interp.frame.namespace.fullName)) {
    const home = splitName(pattern).qualifiers.join('::');
    for (const name of indexedCommands(interp)) {
      const matches = globMatch(pattern, name) && splitName(name).qualifiers.join('::') === home;
      if (matches && findCommand(interp, name, interp.global) === undefined) yield* loadIndexed(interp, [name]);
    }
  }
  return '';
}

/** `auto_execok`: a list of the program's path, or an empty one. */
export function findProgram(interp: Interp, name: string): Value {
  const known = peekVar(interp, '::auto_execs', name);
  if (known !== undefined) return known;
  const isWindows = interp.host.platform.os === 'Windows_NT';
  const path = str(peekVar(interp, '::env', 'PATH') ?? '');
  const folders = isWindows ? path.replaceAll('\\', '/').split(';') : path.split(':');
  const stems = name.includes('/') ? [name] : folders.map((folder) => joinPath([folder || '.', name]));
  const candidates = isWindows && !/\.(exe|com)$/i.test(name) ? stems.map((stem) => `${stem}.exe`) : stems;
  const found = candidates.find((path) => statusOf(interp, path)?.type === 'file' && allows(interp, path, 'execute'));
  return setVar(interp, '::auto_execs', new TclList(found === undefined ? [] : [found]), name);
}

export const autoLoading: Definitions = {
  auto_execok: define('name', (interp, args) => findProgram(interp, str(args[1]))),
  auto_import: define('pattern', autoImport, { effect: 'commands' }),
  auto_load: define(
    'cmd ?namespace?',
    function* (interp, args) {
      return bool(yield* autoLoad(interp, str(args[1]), str(args[2] ?? '') || interp.frame.namespace.fullName));
    },
    { effect: 'commands' },
  ),
  auto_load_index: define('', function* (interp) {
    return bool(yield* loadIndexes(interp));
  }),
  auto_qualify: define('cmd namespace', (_, args) => new TclList(qualify(str(args[1]), str(args[2])))),
};
