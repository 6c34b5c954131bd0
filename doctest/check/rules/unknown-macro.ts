import type { Rule } from './rule.js';
import { fromParser } from './sources.js';

export const unknownMacro: Rule = {
  name: 'unknown-macro',
  level: 'error',
  hint: 'man drops the whole line: define the macro, or mend the line',
  check: fromParser('unknown-macro'),
  good: ['\\&.XY text', '.de XY\n..\n.XY text'],
  bad: [{ sample: '.XY text', at: '.XY' }],
};
