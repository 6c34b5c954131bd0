import type { Family } from '../../core/definition.js';

export const collections: Family[] = [];
