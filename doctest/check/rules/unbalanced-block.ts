import type { Rule } from './rule.js';
import { fromParser } from './sources.js';

export const unbalancedBlock: Rule = {
  name: 'unbalanced-block',
  level: 'error',
  hint: 'add the macro that is missing, or remove its partner',
  check: fromParser('unbalanced-block'),
  good: ['.RS\nText.\n.RE'],
  bad: [
    { sample: '.RS\nText.', at: '.RS' },
    { sample: 'Text.\n.CE', at: '.CE' },
  ],
};
