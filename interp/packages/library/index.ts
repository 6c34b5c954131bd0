// The commands that tclsh loads from its script library on first use. Here too they do not exist until then.
import { type Definition, define } from '../../core/definition.js';
import { runPackageIndexes } from '../package-index.js';
import { commandIndexing } from './command-index.js';
import { findLibrary } from './find-library.js';
import { history } from './history.js';
import { packageIndexing } from './package-indexing.js';
import parray from './parray.tcl';
import { wordCommands } from './words.js';

/** Each is a command, or a script that defines one. */
export const library: ReadonlyMap<string, Definition | string> = new Map(
  Object.entries<Definition | string>({
    ...commandIndexing,
    ...packageIndexing,
    ...wordCommands,
    history,
    parray,
    tcl_findLibrary: findLibrary,
    timerate: 'namespace import ::tcl::unsupported::timerate',
    tclPkgUnknown: define('name ?arg ...?', runPackageIndexes),
  }),
);
