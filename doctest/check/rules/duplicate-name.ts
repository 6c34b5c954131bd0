import { dirname } from 'node:path';
import { groupBy } from '../../groups.js';
import { atLine, nameHeading } from './places.js';
import type { Rule } from './rule.js';
import { describedPage } from './samples.js';

const page = describedPage('Text.');

export const duplicateName: Rule = {
  name: 'duplicate-name',
  level: 'error',
  hint: 'man can show only one page for a name',
  check({ manual }, report) {
    const claims = manual.flatMap((page) => page.info.names.map((name) => ({ name, page })));
    // Pages in other folders may be other manuals, and one in Markdown may be the source of one in roff.
    const groups = groupBy(claims, ({ name, page }) =>
      [dirname(page.path), page.format, page.info.section, name].join('\0'),
    );
    for (const [first, ...others] of groups.values()) {
      for (const { name, page } of others)
        report.fault(nameHeading(page) ?? atLine(page), `"${name}" is also a name of ${first.page.path}`);
    }
  },
  good: [{ files: { 'v1/a.n': page, 'v2/a.n': page, 'v2/a.1': page.replace(' n', ' 1') } }],
  bad: [{ sample: { files: { 'a.n': page, 'b.n': page } }, at: '.SH NAME' }],
};
