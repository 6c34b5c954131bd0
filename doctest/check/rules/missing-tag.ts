import type { Rule } from './rule.js';
import { fromParser } from './sources.js';

export const missingTag: Rule = {
  name: 'missing-tag',
  level: 'warning',
  hint: 'remove it, or put its tag on the next line',
  check: fromParser('missing-tag'),
  good: ['.TP\n.B fine\nSifts.', '.TP\n\\&\nSifts.', '.TP\n.VS\nfine\nSifts.\n.VE'],
  bad: [
    { sample: 'Grades:\n.TP\n.SH GRADES\nFine.', at: '.TP' },
    { sample: '.TP 5\n.TP\nfine\nSifts.', at: '.TP 5' },
  ],
};
