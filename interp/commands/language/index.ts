import type { Family } from '../../core/definition.js';

export const language: Family[] = [];
