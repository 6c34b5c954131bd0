import { nameHeading } from './places.js';
import type { Rule } from './rule.js';
import { doctoolsProject } from './samples.js';

/** Doctools makes NAME itself and allows it to have no summary, so this is no `missing-name`. */
export const missingSummary: Rule = {
  name: 'missing-summary',
  level: 'warning',
  hint: 'man -k and the index need a line like: [titledesc {what it does}]',
  check({ pages }, report) {
    for (const page of pages) {
      const heading = page.format === 'doctools' && page.info.summary === '' && nameHeading(page);
      if (heading) report.fault(heading, 'the page has no [titledesc]');
    }
  },
  good: [doctoolsProject('Text.')],
  bad: [
    {
      sample: { files: { 'demo.man': '[manpage_begin demo n 1]\n[description]\n[manpage_end]' } },
      at: 'manpage_begin',
    },
  ],
};
