import type { Page } from '../../../roff/index.js';
import { variableUses } from '../../../roff/internal.js';
import type { Rule } from './rule.js';
import { doctoolsProject } from './samples.js';
import { fromParser } from './sources.js';

/** Given a folder, dtplite keeps variables from page to page, and some projects count on that. */
function withoutInherited(page: Page, manual: Page[]): Page {
  const inherited = variableUses
    .get(page.tree)
    ?.unset.filter(({ name }) => manual.some((other) => other !== page && variableUses.get(other.tree)?.set.has(name)));
  const messages = page.messages.filter(
    ({ file = page.path, line, column }) =>
      !inherited?.some((one) => (one.file ?? page.path) === file && one.line === line && one.column === column),
  );
  return { ...page, messages };
}

export const badMarkup: Rule = {
  name: 'bad-markup',
  level: 'error',
  hint: 'mend the markup: dtplite refuses such a page',
  check: (input, report) =>
    fromParser('bad-markup')(
      { ...input, pages: input.pages.map((page) => withoutInherited(page, input.manual)) },
      report,
    ),
  good: [
    doctoolsProject('[emph {two words}]'),
    {
      files: {
        ...doctoolsProject('[vset shared]').files,
        'a.man': '[vset shared text][manpage_begin a n 1][description][manpage_end]',
      },
    },
  ],
  bad: [
    { sample: doctoolsProject('[vset shared]'), at: 'shared' },
    { sample: doctoolsProject('[emph two words]'), at: 'two words' },
    { sample: doctoolsProject('[list_begin itemized]\n[enum] One.\n[list_end]'), at: '[enum]' },
  ],
};
