import type { Rule } from './rule.js';
import { fromParser } from './sources.js';

export const controlCharacter: Rule = {
  name: 'control-character',
  level: 'warning',
  hint: 'remove it, or write it as an escape',
  check: fromParser('control-character'),
  good: ['A\ttab.'],
  bad: [{ sample: 'A \x1b[1m sequence.', at: 'sequence' }],
};
