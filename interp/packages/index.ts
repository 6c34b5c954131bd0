import type { Command } from '../core/command.js';
import { type Definitions, define, type Family } from '../core/definition.js';
import type { Interp } from '../core/interp.js';
import { ensureNamespace } from '../core/namespace.js';
import { deleteNamespace } from '../core/namespace-tree.js';
import { autoLoading } from './auto-load.js';
import { setUpGlobals } from './globals.js';
import { leftOutCommands } from './left-out.js';
import { modules } from './modules.js';
import { packageCommand } from './package.js';
import { pkgconfig } from './pkgconfig.js';
import { source } from './source.js';
import { timerate } from './timerate.js';
import { UNKNOWN_AS_PROCEDURE, unknown } from './unknown.js';

/** What tclsh defines in its start-up script, which a safe interpreter does not run. */
const startUp: Definitions = {
  ...autoLoading,
  tclLog: define('string', function* (interp, args) {
    return yield* interp.invoke(['::puts', 'stderr', args[1]]);
  }),
  unknown,
};

function setUp(interp: Interp): void {
  setUpGlobals(interp);
  ensureNamespace(interp.global, ['tcl', 'unsupported']).exports = ['*'];
  (interp.global.commands.get('unknown') as Command).procedure = UNKNOWN_AS_PROCEDURE;
  if (!interp.safe) return;
  for (const name of Object.keys(startUp)) interp.global.commands.delete(name);
  deleteNamespace(interp, ensureNamespace(interp.global, ['tcl', 'tm']));
}

export const packages: Family = {
  commands: {
    ...startUp,
    ...modules,
    ...leftOutCommands,
    package: packageCommand,
    source,
    'tcl::pkgconfig': pkgconfig,
    'tcl::Unknown': unknown,
    'tcl::unsupported::timerate': timerate,
  },
  setUp,
};
