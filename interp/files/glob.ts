import { Choices, define } from '../core/definition.js';
import type { Interp } from '../core/interp.js';
import type { FileType } from '../host/files/file-system.js';
import { elements } from '../values/collections.js';
import { type Completion, tclError } from '../values/completion.js';
import { TclList } from '../values/list.js';
import { str, type Value } from '../values/value.js';
import { escapeGlob, type Search, search } from './glob-search.js';
import { allows, statusOf } from './status.js';

const options = new Choices('option', ['-directory', '-join', '-nocomplain', '-path', '-tails', '-types', '--']);
type Switches = Map<(typeof options.names)[number], Value>;

const TYPES = new Map<string, FileType>([
  ['b', 'blockSpecial'],
  ['c', 'characterSpecial'],
  ['d', 'directory'],
  ['f', 'file'],
  ['l', 'link'],
  ['p', 'fifo'],
  ['s', 'socket'],
]);

const PROPERTIES = new Map<string, (interp: Interp, name: string) => boolean>([
  ['r', (interp, name) => allows(interp, name, 'read')],
  ['w', (interp, name) => allows(interp, name, 'write')],
  ['x', (interp, name) => allows(interp, name, 'execute')],
  ['readonly', (interp, name) => ((statusOf(interp, name)?.mode ?? 0o222) & 0o222) === 0],
]);

function badCombination(message: string): Completion {
  return tclError(message, 'TCL', 'OPERATION', 'GLOB', 'BADOPTIONCOMBINATION');
}

function parseSwitches(args: readonly Value[]): { switches: Switches; patterns: string[] } {
  const switches: Switches = new Map();
  let next = 1;
  while (next < args.length && str(args[next])[0] === '-') {
    const option = options.match(args[next++]);
    if (option === '--') break;
    const isPlace = option === '-directory' || option === '-path';
    const value = isPlace || option === '-types' ? args[next++] : '';
    if (value === undefined) throw tclError(`missing argument to "${option}"`, 'TCL', 'ARGUMENT', 'MISSING');
    if (isPlace && switches.has(option)) throw badCombination(`"${option}" may only be used once`);
    if (isPlace && switches.has('-path')) throw badCombination('"-directory" cannot be used with "-path"');
    // The slip of the pen is tclsh's.
    if (isPlace && switches.has('-directory')) throw badCombination('"-path" cannot be used with "-dictionary"');
    switches.set(option, value);
  }
  if (switches.has('-tails') && !switches.has('-directory') && !switches.has('-path')) {
    throw badCombination('"-tails" must be used with either "-directory" or "-path"');
  }
  return { switches, patterns: args.slice(next).map(str) };
}

/** A file must be of one of the types, and have all the properties. */
function parseTypes(interp: Interp, list: Value): Pick<Search, 'hidden' | 'accepts'> {
  const words = elements(list).map(str);
  const types = words.flatMap((word) => TYPES.get(word) ?? []);
  const properties = words.flatMap((word) => PROPERTIES.get(word) ?? []);
  // Other words are the file types of classic Mac OS, which mean nothing on Unix.
  const others = words.filter((word) => !TYPES.has(word) && !PROPERTIES.has(word) && word !== 'hidden');
  const bad = others.find((word) => word.length !== 4 && !/^macintosh (type|creator) /.test(word));
  if (bad !== undefined) throw tclError(`bad argument to "-types": ${bad}`, 'TCL', 'ARGUMENT', 'BAD');
  if (others.filter((word) => word.length === 4).length > 1) {
    throw tclError('only one MacOS type or creator argument to "-types" allowed', 'TCL', 'ARGUMENT', 'BAD');
  }
  const isOfType = (name: string) =>
    types.some((type) => statusOf(interp, name, type === 'link' ? 'lstat' : 'stat')?.type === type);
  return {
    hidden: words.includes('hidden'),
    accepts: (name) => (types.length === 0 || isOfType(name)) && properties.every((has) => has(interp, name)),
  };
}

/** The folder to search, and for `-path` the text that names in it start with. */
function startOf(switches: Switches): { base: string; prefix: string } {
  const path = switches.get('-path');
  if (path === undefined) {
    const folder = str(switches.get('-directory') ?? '');
    return { base: folder === '' || folder.endsWith('/') ? folder : `${folder}/`, prefix: '' };
  }
  const cut = str(path).lastIndexOf('/') + 1;
  return { base: str(path).slice(0, cut), prefix: escapeGlob(str(path).slice(cut)) };
}

export const glob = define(
  '?switches? ?pattern ...?',
  (interp, args) => {
    const { switches, patterns: words } = parseSwitches(args);
    const patterns = switches.has('-join') ? [words.join('/')] : words;
    const { base, prefix } = startOf(switches);
    const types = parseTypes(interp, switches.get('-types') ?? '');
    const found: string[] = [];
    for (const pattern of patterns) search(interp, prefix + pattern, { base, ...types }, found);
    if (found.length === 0 && !switches.has('-nocomplain')) {
      const message = `no files matched glob pattern${patterns.length === 1 ? '' : 's'} "${patterns.join(' ')}"`;
      throw tclError(message, 'TCL', 'OPERATION', 'GLOB', 'NOMATCH');
    }
    return new TclList(switches.has('-tails') ? found.map((name) => name.slice(base.length) || '.') : found);
  },
  {
    options,
    unsafe: true,
    syntax: 'OPTIONS pattern*',
    optionValues: '-directory -path -types',
    takesDashesForOptions: true,
  },
);
