import { Choices, type Definitions, define, wrongArgs } from '../../core/definition.js';
import { caught } from '../../core/halts.js';
import type { Interp } from '../../core/interp.js';
import type { Task } from '../../core/task.js';
import { setVar } from '../../core/variables-by-name.js';
import { joinPath } from '../../files/names.js';
import { elements } from '../../values/collections.js';
import { tclError } from '../../values/completion.js';
import { TclList } from '../../values/list.js';
import { joinList, quoteElement } from '../../values/list-quoting.js';
import { str, type Value } from '../../values/value.js';
import { registry } from '../registry.js';
import { examine } from './examine.js';
import { filesToIndex, writeIndex } from './index-file.js';

/** A file of a package. One that names its commands is loaded when the first of them is used. */
interface Part {
  loader: string;
  file: string;
  commands: readonly Value[];
}

function indexEntry(name: string, version: string, parts: readonly Part[]): string {
  const direct = parts.filter(({ commands }) => commands.length === 0);
  const lazy = parts.filter(({ commands }) => commands.length > 0);
  const steps = direct.map(({ loader, file }) => `[list ${loader} [file join $dir ${quoteElement(file, false)}]]`);
  const files = joinList(lazy.map(({ loader, file, commands }) => joinList([file, loader, joinList(commands)])));
  if (lazy.length > 0) steps.push(`[list tclPkgSetup $dir ${joinList([name, version, files])}]`);
  return `package ifneeded ${joinList([name, version])} ${steps.join('\\n')}`;
}

const CREATE_USAGE = '-name packageName -version packageVersion ?-load filespec? ... ?-source filespec? ...';
const createOptions = new Choices('option', ['-load', '-name', '-source', '-version'], true);

function create(_: Interp, args: readonly Value[]): string {
  const given = { '-load': [], '-name': [], '-source': [], '-version': [] } as Record<string, Value[]>;
  for (let i = 1; i < args.length; i += 2) {
    if (i + 1 === args.length) throw tclError(`value for "${args[i]}" missing`);
    given[createOptions.match(args[i])].push(args[i + 1]);
  }
  const [name, version] = ['-name', '-version'].map((option) => given[option].at(-1));
  if (name === undefined || version === undefined) throw wrongArgs(args, CREATE_USAGE);
  const parts = ['load', 'source'].flatMap((loader) =>
    given[`-${loader}`].map(elements).map(([file = '', commands = '']) => {
      return { loader, file: str(file), commands: elements(commands) };
    }),
  );
  if (parts.length === 0) throw tclError('at least one of -load and -source must be given');
  return indexEntry(str(name), str(version), parts);
}

const INDEX_USAGE = '?-direct? ?-lazy? ?-load pattern? ?-verbose? ?--? dir ?pattern ...?';
const indexOptions = new Choices('option', ['-direct', '-lazy', '-load', '-verbose', '--'], true);

function parseIndexOptions(args: readonly Value[]): { lazy: boolean; verbose: boolean; rest: Value[] } {
  let [lazy, verbose, next] = [false, false, 1];
  while (next < args.length && str(args[next])[0] === '-') {
    const option = indexOptions.match(args[next++]);
    if (option === '--') break;
    // `-load` names compiled packages, of which there are none.
    if (option === '-load') next++;
    else if (option === '-verbose') verbose = true;
    else lazy = option === '-lazy';
  }
  if (next >= args.length) throw wrongArgs(args, INDEX_USAGE);
  return { lazy, verbose, rest: args.slice(next) };
}

function* makeIndex(interp: Interp, args: readonly Value[]): Task {
  const { lazy, verbose, rest } = parseIndexOptions(args);
  const folder = str(rest[0]);
  const partsOf = new Map<string, Part[]>();
  for (const file of filesToIndex(interp, folder, rest.slice(1)).filter((name) => name !== 'pkgIndex.tcl')) {
    try {
      const { packages, commands } = yield* examine(interp, joinPath([folder, file]));
      const part = { loader: 'source', file, commands: lazy ? commands : [] };
      for (const name of packages) partsOf.set(name, [...(partsOf.get(name) ?? []), part]);
      if (verbose) yield* interp.invoke(['::tclLog', `processed ${file}`]);
    } catch (thrown) {
      const { value } = caught(thrown);
      if (verbose) yield* interp.invoke(['::tclLog', `warning: error while sourcing ${file}: ${value}`]);
    }
  }
  const entries = Array.from(partsOf, ([key, parts]) => {
    const [name, version] = elements(key).map(str);
    return indexEntry(name, version, parts);
  });
  const header = ['# Tcl package index file, version 1.1', '# Written by pkg_mkIndex.', ''];
  return writeIndex(interp, folder, 'pkgIndex.tcl', [...header, ...entries.sort()]);
}

/** What the index of a lazy package calls. */
function setUpLazily(interp: Interp, args: readonly Value[]): string {
  const [folder, name, version] = args.slice(1, 4).map(str);
  registry.of(interp).provide(name, version);
  for (const [file, loader, commands = ''] of elements(args[4]).map(elements)) {
    const script = [loader, joinPath([folder, str(file)]), ...(str(loader) === 'load' ? [name] : [])];
    for (const command of elements(commands)) setVar(interp, '::auto_index', new TclList(script), str(command));
  }
  return '';
}

export const packageIndexing: Definitions = {
  'pkg::create': define(CREATE_USAGE, create, { options: createOptions }),
  pkg_mkIndex: define(INDEX_USAGE, makeIndex, { options: indexOptions }),
  tclPkgSetup: define('dir pkg version files', setUpLazily),
};
