import { atLine, nameHeading } from './places.js';
import type { Rule } from './rule.js';

export const missingTitle: Rule = {
  name: 'missing-title',
  level: 'error',
  hint: 'start the page with .TH',
  isAboutPage: true,
  check({ pages }, report) {
    for (const page of pages) {
      const { format, info, source } = page;
      if (format === 'doctools' && !nameHeading(page)) {
        report.fault(
          atLine(page),
          'the page has no [manpage_begin]',
          `start it with: [manpage_begin ${info.title} n 1.0]`,
        );
      }
      if (format !== 'roff' || info.section !== '') continue;
      const message = /^[.']\s*TH\b/m.test(source) ? '.TH gives no section' : 'the page has no .TH';
      report.fault(atLine(page), message, `start it with: .TH ${info.title} n`);
    }
  },
  good: ['Text.', { files: { 'guide.md': '# A guide\n' } }],
  bad: [
    { sample: { files: { 'demo.n': '.SH NAME\ndemo \\- a page\n' } }, at: '.SH NAME' },
    { sample: { files: { 'demo.man': '[keywords a]\n[description]\n' } }, at: 'keywords' },
  ],
};
