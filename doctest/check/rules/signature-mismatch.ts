import type { Rule } from './rule.js';
import { demoPackage } from './samples.js';
import { fromComparison } from './sources.js';

const code = 'namespace eval demo {proc hello {name {title {}}} {}}';

export const signatureMismatch: Rule = {
  name: 'signature-mismatch',
  level: 'error',
  hint: 'show the arguments that the code takes',
  check: fromComparison('signature-mismatch'),
  good: [demoPackage(code, '*demo::hello* _name_ ?_title_?')],
  bad: [{ sample: demoPackage(code, '*demo::hello* _name title age_'), at: 'demo::hello' }],
};
