// `tcl::pkgconfig`.

import { Choices, define, wrongArgs } from '../core/definition.js';
import { tclError } from '../values/completion.js';
import { TclList } from '../values/list.js';
import { str, type Value } from '../values/value.js';
import { NO_LIBRARY } from './globals.js';

const FLAGS = ['debug', 'threaded', 'profiled', '64bit', 'optimized', 'mem_debug', 'compile_debug', 'compile_stats'];
const FOLDERS = ['libdir', 'bindir', 'scriptdir', 'includedir', 'docdir'];
const CONFIGURATION = new Map<string, Value>([
  ...FLAGS.map((flag) => [flag, flag === 'optimized' ? 1 : 0] as const),
  ...['runtime', 'install'].flatMap((phase) => FOLDERS.map((folder) => [`${folder},${phase}`, NO_LIBRARY] as const)),
]);
const queries = new Choices('subcommand', ['get', 'list']);

export const pkgconfig = define('subcommand ?arg?', (_, args) => {
  if (queries.match(args[1]) === 'list') {
    if (args.length > 2) throw wrongArgs(args, '', 2);
    return new TclList([...CONFIGURATION.keys()]);
  }
  if (args.length < 3) throw wrongArgs(args, 'key', 2);
  const value = CONFIGURATION.get(str(args[2]));
  if (value === undefined) throw tclError('key not known', 'TCL', 'LOOKUP', 'CONFIG', args[2]);
  return value;
});
