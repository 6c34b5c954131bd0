import { interp } from '../../children/index.js';
import type { Family } from '../../core/definition.js';
import { info } from './info/index.js';
import { namespace } from './namespace/index.js';
import { representation } from './representation.js';
import { trace } from './trace/index.js';

export const introspection: Family[] = [namespace, info, trace, interp, representation];
