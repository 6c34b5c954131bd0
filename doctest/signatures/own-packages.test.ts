import { expect, test } from 'vitest';
import { parsePage } from '../../roff/index.js';
import { ownPackagesOf } from './own-packages.js';

test.each([
  [
    'its namespaces, then its title',
    '# guide\n\n### `pots::clay::mix a`\n\n### `pots::clay::dry a`',
    'pots::clay pots guide',
  ],
  ['a command that is alone', '# guide\n\n### `pots::mix a`', 'pots::mix pots guide'],
  [
    'what an example requires',
    '# guide\n\n```tcl\npackage require Tcl\npackage require -exact pots 1\n```',
    'guide pots',
  ],
  ['also at a prompt', '# guide\n\n```\n% package require pots\n```', 'guide pots'],
  ['or in running text', '# guide\n\nUse `package require pots`.', 'guide pots'],
  ['but not in a comment, and never Tk', '# tk\n\n```tcl\n# package require pots\npackage require Tk\n```', ''],
])('the package of a page may be named by %s', async (_, source, names) => {
  expect(ownPackagesOf(await parsePage(source, 'page.md')).join(' ')).toBe(names);
});
