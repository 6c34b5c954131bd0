// What the real programs make of written man pages.
import { spawnSync } from 'node:child_process';
import { groff, lexgrog, mandoc } from '../../scripts/needs.js';
import { plainText } from '../info.js';
import { missingFrom } from '../text/testing.js';

function run(program, args, input?) {
  return spawnSync(program, args, {
    input,
    encoding: 'utf8',
    maxBuffer: 1 << 30,
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  });
}

/** Errors, and what mandoc does not support. */
export function lintErrors(files) {
  return run(mandoc, ['-Tlint', '-Werror', ...files])
    .stdout.split('\n')
    .filter(Boolean);
}

/** The files in which `man -k` would find no name and summary. */
export function notIndexed(files) {
  return run(lexgrog, files)
    .stdout.split('\n')
    .filter((line) => line.endsWith('parse failed'));
}

/** The text of each page, from one run of groff. Its lines are long, so that no word is broken at a hyphen. */
export function groffTexts(pages, columns = 2000) {
  const input = pages.map((page) => `${page}.br\n<end-of-page>\n`).join('');
  const { stdout, stderr } = run(groff, ['-t', '-man', '-Tutf8', '-P-cbou', `-rLL=${columns}n`], input);
  return { texts: stdout.split(/<end.of.page>/).slice(0, -1), warnings: stderr };
}

/** Runs of letters and digits, since a link's address or a footnote's mark may part a word from its punctuation. */
export function lostWords(tree, text) {
  const wordsOf = (all) =>
    all
      .normalize()
      .toLowerCase()
      .match(/[\p{L}\p{N}_]+/gu) ?? [];
  const words = wordsOf(tree.children.map((node) => (node.type === 'yaml' ? '' : plainText(node))).join(''));
  const lost = missingFrom(wordsOf(text), words);
  return { lost, share: lost.length / (words.length || 1), count: words.length };
}
