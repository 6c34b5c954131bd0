// Tcllib's dtplite is the reference: a source must read as the roff that dtplite makes of it does.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dtplite } from '../../scripts/needs.js';
import { readPage, toText } from '../index.js';
import { outlineOf } from '../outline/outline.js';
import { allNodes, folderWith } from '../testing.js';
import { doctoolsPage, samplePage } from './testing.js';

function contentOf(page) {
  const { requirements, forms, options, references } = outlineOf(page);
  const examples = allNodes(page.tree).filter((node) => node.data?.example);
  return {
    info: page.info,
    words: toText(page.tree, { width: 1000 }).split(/\s+/),
    examples: examples.map(({ value, data }) => [value, data.fonts]),
    requirements: requirements.map(({ words, version }) => [words, version]),
    calls: forms
      .filter(({ kind }) => kind !== 'mention')
      .map(({ words }) => words.map(({ text, font }) => [text, font])),
    options: options.map(({ names, isWidgetOption }) => [names, isWidgetOption]),
    references: references.map(({ name, section, isCertain }) => [name, section, isCertain]),
  };
}

const withIncludes = {
  'jar.man': doctoolsPage(
    '[vset PART b][include parts/a.inc] [vset LATE]\n[example_begin][include code.inc][example_end]',
  ),
  'parts/a.inc': '[section {From a part}]\n[include [vset PART].inc]\n',
  'parts/b.inc': '[vset LATE [emph {set below}]] nested [image none {no picture}]',
  'code.inc': '\nset a [lb]list [vset PART][rb] \\\\\n  b\n',
};

test.skipIf(!dtplite).each([
  ['a page with a little of everything', { 'jar.man': samplePage }],
  ['a page with includes and variables', withIncludes],
])('%s', async (_, files) => {
  const folder = folderWith(files);
  execFileSync(dtplite, ['-o', 'jar.n', 'nroff', 'jar.man'], {
    cwd: folder,
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  });
  const [source, generated] = await Promise.all(['jar.man', 'jar.n'].map((name) => readPage(join(folder, name))));
  expect([source.format, source.messages]).toEqual(['doctools', []]);
  expect(contentOf(source)).toEqual(contentOf(generated));
});
