import { atLine, nameHeading } from './places.js';
import type { Rule } from './rule.js';

export const missingName: Rule = {
  name: 'missing-name',
  level: 'error',
  hint: 'man -k and the index need a NAME section',
  check({ pages }, report) {
    for (const page of pages) {
      const { format, info } = page;
      const heading = nameHeading(page);
      const hint = `man -k and the index need a line like: ${info.title} ${format === 'roff' ? '\\-' : '-'} what it does`;
      if (format === 'doctools') {
        if (heading && info.summary === '')
          report.fault(
            heading,
            'the page has no [titledesc]',
            'man -k and the index need a line like: [titledesc {what it does}]',
          );
        continue;
      }
      // Markdown without a section is a guide, which needs no NAME.
      if (info.names.length === 0 && (format === 'roff' || info.section !== '')) {
        report.fault(heading ?? atLine(page), heading ? 'NAME is empty' : 'the page has no NAME section', hint);
      } else if (heading && format === 'roff' && info.summary === '') {
        report.fault(heading, 'NAME has no dash and summary after the name', hint);
      }
    }
  },
  good: ['Text.', { files: { 'guide.md': '# A guide\n' } }],
  bad: [
    { sample: { files: { 'demo.n': '.TH demo n\n.SH DESCRIPTION\nText.\n' } }, at: '.TH' },
    { sample: { files: { 'demo.n': '.TH demo n\n.SH NAME\ndemo\n' } }, at: '.SH NAME' },
    {
      sample: { files: { 'demo.man': '[manpage_begin demo n 1]\n[description]\n[manpage_end]' } },
      at: 'manpage_begin',
    },
  ],
};
