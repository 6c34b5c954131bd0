import type { Rule } from './rule.js';
import { demoPackage } from './samples.js';
import { fromComparison } from './sources.js';

export const brokenPackage: Rule = {
  name: 'broken-package',
  level: 'error',
  hint: 'its commands cannot be compared with the page until it loads',
  check: fromComparison('broken-package'),
  good: [demoPackage('namespace eval demo {proc hello {} {}}', '*demo::hello*')],
  bad: [{ sample: demoPackage('error oops', '*demo::hello*'), at: 'package require' }],
};
