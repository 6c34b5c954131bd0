import type { Page } from '../../../roff/index.js';
import { suggestions } from '../../../roff/internal.js';
import { directiveNames } from '../../example/directives.js';
import { directiveProblems } from '../../run/examples.js';
import { atLine } from './places.js';
import type { Reporter, Rule } from './rule.js';

/** With its first word mistyped, a directive is just a comment. */
function reportMistypedMarks(page: Page, report: Reporter): void {
  const directives = new Set(page.tree.data?.directives?.map(({ line }) => line));
  for (const [index, text] of page.source.split('\n').entries()) {
    const [, word, colon, rest] = /^\s*(?:[.']\s*\\"|<!--)\s*([\w-]+)\s*(:?)\s*(\w*)/.exec(text) ?? [];
    const isMeant =
      word && suggestions(word, ['doctest']).length > 0 && (colon || [...directiveNames, 'page'].includes(rest));
    if (!isMeant || directives.has(index + 1) || (word === 'doctest' && colon)) continue;
    report.fault(
      atLine(page, index + 1),
      `"${word}${colon}" makes this a comment, not a directive`,
      'write "doctest:"',
    );
  }
}

export const badDirective: Rule = {
  name: 'bad-directive',
  level: 'error',
  hint: 'a directive stands above its example: see "tclman view doctests"',
  check({ pages }, report) {
    for (const page of pages) {
      for (const { line, reason } of directiveProblems(page)) report.fault(atLine(page, line), reason);
      reportMistypedMarks(page, report);
    }
  },
  good: ['.\\" doctest: skip\n.CS\nlist\n.CE', '.\\" doctests are run in CI'],
  bad: [
    { sample: '.\\" doctest: skp\n.CS\nlist\n.CE', at: 'skp' },
    { sample: '.\\" doctests: skip\n.CS\nlist\n.CE', at: 'doctests:' },
  ],
};
