import type { Rule } from './rule.js';
import { doctoolsProject } from './samples.js';
import { fromParser } from './sources.js';

export const badMarkup: Rule = {
  name: 'bad-markup',
  level: 'error',
  hint: 'mend the markup: dtplite refuses such a page',
  check: fromParser('bad-markup'),
  good: [doctoolsProject('[emph {two words}]')],
  bad: [
    { sample: doctoolsProject('[emph two words]'), at: 'two words' },
    { sample: doctoolsProject('[list_begin itemized]\n[enum] One.\n[list_end]'), at: '[enum]' },
  ],
};
