import type { Rule } from './rule.js';
import { describedPage, doctoolsProject } from './samples.js';
import { fromParser } from './sources.js';

export const missingInclude: Rule = {
  name: 'missing-include',
  level: 'error',
  hint: 'add the file, or mend the path',
  check: fromParser('missing-include'),
  good: [{ files: { 'demo.n': describedPage('.so more.inc'), 'more.inc': 'Text.\n' } }],
  bad: [
    { sample: '.so more.inc', at: '.so' },
    { sample: doctoolsProject('[include more.inc]'), at: 'more.inc' },
  ],
};
