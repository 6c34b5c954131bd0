import type { Rule } from './rule.js';
import { demoPackage } from './samples.js';
import { fromComparison } from './sources.js';

export const missingCommand: Rule = {
  name: 'missing-command',
  level: 'error',
  hint: 'correct the name, or remove it from the page',
  check: fromComparison('missing-command'),
  good: [demoPackage('namespace eval demo {proc hello {} {}}', '*demo::hello*')],
  bad: [
    { sample: demoPackage('namespace eval demo {proc hello {} {}}', '*demo::hello*\n*demo::bye*'), at: 'demo::bye' },
  ],
};
