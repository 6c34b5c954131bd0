// Tcl 9, as changes to the commands of Tcl 8.6. See docs/tcl9.md.
import { builtins } from '../commands/index.js';
import type { Builtins } from '../core/install.js';
import { TCL_9 } from './dialect.js';
import { lists } from './lists.js';

let overlaid: Builtins | undefined;

/** Made on first use, so that Tcl 8.6 does not pay for them. */
export function tcl9Builtins(): Builtins {
  overlaid ??= builtins.overlaid([lists()], TCL_9);
  return overlaid;
}
