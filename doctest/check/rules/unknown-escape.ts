import type { Rule } from './rule.js';
import { fromParser } from './sources.js';

export const unknownEscape: Rule = {
  name: 'unknown-escape',
  level: 'error',
  hint: 'man shows something other than what is written',
  check: fromParser('unknown-escape'),
  good: ['A \\(bu and a \\e.'],
  bad: [{ sample: 'A \\[nosuch] character.', at: 'nosuch' }],
};
