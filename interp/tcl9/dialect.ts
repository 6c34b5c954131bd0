import type { Dialect } from '../values/dialect.js';

export const TCL_9: Dialect = {
  version: '9.0',
  patchLevel: '9.0.2',
};
