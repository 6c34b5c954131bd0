import type { Family } from '../../core/definition.js';
import { array } from './array.js';
import { dict } from './dict.js';
import { listCommands } from './lists.js';
import { lsearch } from './lsearch.js';
import { lsort } from './lsort.js';

export const collections: Family[] = [{ commands: { ...listCommands, lsearch, lsort, dict, array }, effect: 'pure' }];
