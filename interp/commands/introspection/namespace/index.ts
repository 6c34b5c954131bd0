import { defineEnsemble, type Family } from '../../../core/definition.js';
import { ensemble } from './ensemble.js';
import { code, evaluate, inscope, upvar } from './evaluation.js';
import { exportCommands, forget, importCommands } from './imports.js';
import { origin, path, qualifiers, tail, unknown, which } from './names.js';
import { children, current, exists, parent, remove } from './tree.js';

export const namespace: Family = {
  commands: {
    namespace: defineEnsemble('tcl::namespace', {
      children,
      code,
      current,
      delete: remove,
      ensemble,
      eval: evaluate,
      exists,
      export: exportCommands,
      forget,
      import: importCommands,
      inscope,
      origin,
      parent,
      path,
      qualifiers,
      tail,
      unknown,
      upvar,
      which,
    }),
  },
};
