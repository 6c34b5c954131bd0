import { type Definitions, define, type Family } from '../core/definition.js';
import type { Interp } from '../core/interp.js';
import { ensureNamespace } from '../core/namespace.js';
import { deleteNamespace } from '../core/namespace-tree.js';
import { autoLoading } from './auto-load.js';
import { pkgconfig, setUpGlobals } from './globals.js';
import { leftOutCommands } from './left-out.js';
import { modules } from './modules.js';
import { packageCommand } from './package.js';
import { source } from './source.js';
import { timerate } from './timerate.js';
import { unknown } from './unknown.js';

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
  if (!interp.safe) return;
  for (const name of Object.keys(startUp)) interp.global.commands.delete(name);
  deleteNamespace(interp, ensureNamespace(interp.global, ['tcl', 'tm']));
}

export const packages: Family[] = [
  {
    commands: {
      ...startUp,
      ...modules,
      ...leftOutCommands,
      package: packageCommand,
      source,
      'tcl::pkgconfig': pkgconfig,
      'tcl::unsupported::timerate': timerate,
    },
    setUp,
  },
];
