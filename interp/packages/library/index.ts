// The commands that tclsh loads from its script library on first use. Here too they do not exist until then.
import { type Definition, define } from '../../core/definition.js';
import { runPackageIndexes } from '../package-index.js';
import { history } from './history.js';
import { parray } from './parray.js';

export const library: ReadonlyMap<string, Definition> = new Map(
  Object.entries({
    history,
    parray,
    tclPkgUnknown: define('name ?arg ...?', runPackageIndexes),
  }),
);
