import type { Rule } from './rule.js';
import { describedPage, doctoolsProject } from './samples.js';
import { fromParser } from './sources.js';

export const unbalancedBlock: Rule = {
  name: 'unbalanced-block',
  level: 'error',
  hint: 'add the macro that is missing, or remove its partner',
  check: fromParser('unbalanced-block', 'add the command that is missing, or remove its partner'),
  good: [
    '.RS\nText.\n.RE',
    {
      files: {
        'demo.n': `'\\" Generated from file 'demo.man' by tcllib/doctools with format 'nroff'\n${describedPage('.BS')}`,
      },
    },
  ],
  bad: [
    { sample: '.BS\nText.', at: '.BS' },
    { sample: '.RS\nText.', at: '.RS' },
    { sample: 'Text.\n.CE', at: '.CE' },
    { sample: doctoolsProject('[list_begin itemized]'), at: 'list_begin' },
  ],
};
