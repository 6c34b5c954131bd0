import type { Rule } from './rule.js';
import { doctoolsProject } from './samples.js';
import { fromParser } from './sources.js';

export const unbalancedBlock: Rule = {
  name: 'unbalanced-block',
  level: 'error',
  hint: 'add the macro that is missing, or remove its partner',
  check: fromParser('unbalanced-block', 'add the command that is missing, or remove its partner'),
  good: ['.RS\nText.\n.RE'],
  bad: [
    { sample: '.RS\nText.', at: '.RS' },
    { sample: 'Text.\n.CE', at: '.CE' },
    { sample: doctoolsProject('[list_begin itemized]'), at: 'list_begin' },
  ],
};
