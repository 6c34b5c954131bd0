import { expect, test } from 'vitest';
import { Mount } from '../../../interp/index.js';
import { parsePage } from '../../../roff/index.js';
import { embeddedEngine } from '../../engine/embedded.js';
import { project } from '../../testing.js';
import { checkOn } from '../check.js';

const index = 'package ifneeded larder::salt 1.0 {package provide larder::salt 1.0}';

async function findings(title, ...packages) {
  const engine = embeddedEngine({
    sandbox: { mounts: { '/lib': Mount.snapshot([['pkgIndex.tcl', index]]) } },
    libraries: ['/lib'],
  });
  const lines = packages.map((name) => `\\fBpackage require ${name}\\fR`).join('\n.br\n');
  const page = await parsePage(`.TH ${title} n\n.SH NAME\n${title} \\- a page\n.SH SYNOPSIS\n${lines}\n`, 'page.n');
  return (await checkOn(engine, [page], {})).findings.map(({ line, rule, hint }) => `${line} ${rule}: ${hint}`);
}

test.each([
  ['shaker', 'larder::salt_shaker', 'its namespace has larder::salt'],
  ['salt', 'larder::slat', 'did you mean larder::salt?'],
  ['salt', 'Larder::Salt', 'did you mean larder::salt?'],
  ['larder::salt', 'salt', 'did you mean larder::salt?'],
])('the page %s cannot require %s', async (title, name, hint) => {
  expect(await findings(title, name)).toEqual([`5 broken-package: ${hint}`]);
});

test.each([
  ['one that is there', ['larder::salt']],
  ['one of another project', ['cellar::wine']],
  ['a namesake of a package that is not the subject', ['salt']],
  ['a dependency that is not installed', ['larder::pepper', 'larder::salt']],
])('a page may require %s', async (_, packages) => expect(await findings('guide', ...packages)).toEqual([]));

test('a package that has a source and no index has yet to be built, and is not broken', () => {
  const page = '.TH pepper n\n.SH NAME\npepper \\- a page\n.SH SYNOPSIS\n\\fBpackage require larder::pepper\\fR\n';
  const rulesFor = (source) => {
    const { tclman } = project({ 'lib/salt/pkgIndex.tcl': index, 'lib/pepper/pepper.tcl': source, 'pepper.n': page });
    const { findings } = JSON.parse(tclman('check', 'pepper.n', '--lib', 'lib', '--reporter', 'json').stdout);
    return findings.map(({ rule }) => rule);
  };
  expect(rulesFor('package provide larder::pepper 1.0')).toEqual([]);
  expect(rulesFor('# package provide larder::pepper 1.0')).toEqual(['broken-package']);
});
