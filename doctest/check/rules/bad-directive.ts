import type { Page } from '../../../roff/index.js';
import { suggestions } from '../../../roff/internal.js';
import { directiveNames } from '../../example/directives.js';
import { directiveProblems } from '../../run/examples.js';
import { atLine } from './places.js';
import type { Reporter, Rule } from './rule.js';
import { doctoolsProject } from './samples.js';

/** With its first word mistyped, a directive is just a comment. */
function reportMistypedMarks(page: Page, { path, source }: Pick<Page, 'path' | 'source'>, report: Reporter): void {
  const own = page.tree.data?.directives?.filter(({ file = page.path }) => file === path);
  const directives = new Set(own?.map(({ line }) => line));
  for (const [index, text] of source.split('\n').entries()) {
    const [, word, colon, rest] = /^\s*(?:[.']\s*\\"|<!--|\[comment\s+[{"])\s*([\w-]+)\s*(:?)\s*(\w*)/.exec(text) ?? [];
    const isMeant =
      word && suggestions(word, ['doctest']).length > 0 && (colon || [...directiveNames, 'page'].includes(rest));
    if (!isMeant || directives.has(index + 1) || (word === 'doctest' && colon)) continue;
    report.fault(
      atLine({ path }, index + 1),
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
      for (const { file: path = page.path, line, reason } of directiveProblems(page))
        report.fault(atLine({ path }, line), reason);
      for (const file of [page, ...(page.includes ?? [])]) reportMistypedMarks(page, file, report);
    }
  },
  good: [
    '.\\" doctest: skip\n.CS\nlist\n.CE',
    '.\\" doctests are run in CI',
    doctoolsProject('[comment {doctest: skip}]\n[example list]'),
  ],
  bad: [
    { sample: '.\\" doctest: skp\n.CS\nlist\n.CE', at: 'skp' },
    { sample: '.\\" doctests: skip\n.CS\nlist\n.CE', at: 'doctests:' },
    { sample: doctoolsProject('[example list]\n[comment {doctest: skip}]'), at: 'skip' },
    { sample: doctoolsProject('[comment {doctset: skip}]\n[example list]'), at: 'doctset' },
  ],
};
