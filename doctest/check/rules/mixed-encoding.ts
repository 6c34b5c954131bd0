import type { Rule } from './rule.js';
import { describedPage } from './samples.js';
import { fromParser } from './sources.js';

export const mixedEncoding: Rule = {
  name: 'mixed-encoding',
  level: 'warning',
  hint: 'save the page as UTF-8',
  check: fromParser('mixed-encoding'),
  good: ['A café.'],
  bad: [
    {
      sample: {
        files: {
          'demo.n': Buffer.concat([Buffer.from(describedPage('A café.')), Buffer.from('A naïve line.\n', 'latin1')]),
        },
      },
      at: 've line',
    },
  ],
};
