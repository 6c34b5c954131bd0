import type { Rule } from './rule.js';
import { fromParser } from './sources.js';

export const ignoredRequest: Rule = {
  name: 'ignored-request',
  level: 'warning',
  hint: 'remove it: a page should not run programs or write files',
  check: fromParser('ignored-request'),
  good: ['.br'],
  bad: [{ sample: '.sy date', at: '.sy' }],
};
