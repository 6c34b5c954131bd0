// Tcl 9, as changes to the commands of Tcl 8.6. See docs/tcl9.md.

import { builtins } from '../builtins.js';
import type { Builtins } from '../core/install.js';
import { lazy } from '../lazy.js';
import { arrays } from './arrays.js';
import { clock } from './clock.js';
import { constants } from './constants.js';
import { coroutines } from './coroutines.js';
import { TCL_9 } from './dialect.js';
import { encodings } from './encodings.js';
import { files } from './files.js';
import { formatting } from './format.js';
import { introspection } from './introspection.js';
import { lists } from './lists.js';
import { math } from './math.js';
import { objects } from './objects/index.js';
import { mindingNamespaces, olderPackages } from './older-packages.js';
import { changedEnsembles } from './overlay.js';
import { sequences } from './sequences.js';
import { strings } from './strings.js';
import { waiting } from './vwait.js';

const REMOVED = ['case', 'tcl::string::bytelength', 'tcl::unsupported::inject', 'tcl::unsupported::timerate'];

function overlay(): Builtins {
  const families = [
    arrays,
    clock,
    constants,
    coroutines,
    encodings,
    files,
    formatting,
    introspection,
    lists,
    math,
    objects,
    olderPackages,
    sequences,
    strings,
    waiting,
  ].map((make) => make());
  return builtins.overlaid(
    [...families, changedEnsembles(families, REMOVED)],
    mindingNamespaces(builtins.compiler),
    TCL_9,
    REMOVED,
  );
}

export const tcl9Builtins = lazy(overlay);
