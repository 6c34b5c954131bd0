// References that surely lead nowhere. Those that may be to another manual are `unknown-reference`.
import { PageError } from '../../../roff/index.js';
import { didYouMean, readThroughAliases, suggestions } from '../../../roff/internal.js';
import { type DeadLink, deadLinks } from '../references/links.js';
import { deadReferences } from '../references/see-also.js';
import { atLine, atNode } from './places.js';
import type { Rule } from './rule.js';
import { describedPage, doctoolsProject } from './samples.js';
import { fromParser } from './sources.js';

function describe({ missing, path, fragment, fragments }: DeadLink): [message: string, hint: string] {
  if (missing !== 'fragment') return [`there is no file ${path}`, `mend the link, or add the ${missing}`];
  const ids = fragments.map((id) => `#${id}`);
  const near = suggestions(`#${fragment}`, ids);
  return [
    `${path || 'this page'} has no heading or anchor #${fragment}`,
    near.length > 0 ? didYouMean(near) : 'mend the link, or add one',
  ];
}

const guide = (text: string) => ({
  files: { 'a.md': `# A guide\n\n${text}\n`, 'b.md': '# Other\n\n## `pot::fill` *level*\n', 'the pot.png': '' },
});

export const brokenReference: Rule = {
  name: 'broken-reference',
  level: 'error',
  hint: 'an alias must lead to a page',
  async check(input, report) {
    const { manual, comparison } = input;
    await fromParser('broken-reference', 'name a section or subsection by its title or its id')(input, report);
    for (const { name, place, cause, meant } of deadReferences(manual, comparison.surveys)) {
      const message = `there is no page "${name}"`;
      if (cause === 'misspelt') report.fault(place, message, didYouMean(meant));
      else if (cause === 'not-in-package') report.fault(place, message, 'its package has no such command either');
    }
    for (const [page, links] of deadLinks(manual))
      for (const link of links) report.fault(atNode(page, link.node), ...describe(link));
    for (const page of manual.filter(({ info, path }) => info.aliasOf !== undefined && path !== '-')) {
      await readThroughAliases(page.path).catch((error) => {
        if (!(error instanceof PageError)) throw error;
        report.fault(atLine(page), error.reason);
      });
    }
  },
  good: [
    '.SH "SEE ALSO"\nlsort(n), printf(3)',
    { files: { 'a.n': '.so b.n\n', 'b.n': describedPage('Text.') } },
    guide('[Up](#a-guide), [top](#top), [fill](b.md#potfill-level), [as MkDocs has it](b.md#pot-fill-level)'),
    guide('<a name="here"></a>[Here](#here), [again](#a-guide-1)\n\n# A guide'),
    guide('![A pot](the%20pot.png?raw=true) ![A badge](https://example.org/b.svg) ![Built later](../site/out/c.png)'),
  ],
  bad: [
    { sample: '.SH "SEE ALSO"\nlsrot(n)', at: 'lsrot' },
    { sample: { files: { 'a.n': '.so b.n\n' } }, at: '.so' },
    { sample: doctoolsProject('[see_also lsrot(n)]'), at: 'lsrot' },
    { sample: doctoolsProject('See [sectref Nowhere].'), at: 'Nowhere' },
    { sample: guide('See [usage](#usage).'), at: 'usage' },
    { sample: guide('See [fill](b.md#potfill).'), at: 'potfill' },
    { sample: guide('![A pan](images/pan.png)'), at: 'pan.png' },
    { sample: guide('![A pan][pan]\n\n[pan]: pan.png'), at: '![A pan]' },
    { sample: guide('Here: <img src="pan.png" alt="A pan">'), at: 'pan.png' },
  ],
};
