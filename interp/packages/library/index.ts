// The commands that tclsh loads from its script library on first use. Here too they do not exist until then.
import { type Definition, define } from '../../core/definition.js';
import { runPackageIndexes } from '../package-index.js';
import { history } from './history.js';
import { PARRAY } from './parray.js';

/** Each is a command, or a script that defines one. */
export const library: ReadonlyMap<string, Definition | string> = new Map(
  Object.entries<Definition | string>({
    history,
    parray: PARRAY,
    tclPkgUnknown: define('name ?arg ...?', runPackageIndexes),
  }),
);
