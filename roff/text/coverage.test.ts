// Every real page beside mandoc, word for word. docs/viewing.md gives the figures.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { corpus, mandoc, tclDocList, tkDocList } from '../../scripts/needs.js';
import { toText } from './page.js';
import { corpusPages, debianPages, missingFrom } from './testing.js';

// So wide that mandoc breaks no line at a hyphen.
const width = 1000;

/**
 * Where we differ on purpose, as `[lost, added]` by page title:
 * - A line that starts `.  The name` is a call of a macro that does not exist. mandoc drops it; we warn and show it.
 * - `\(mi` is an ASCII minus here, so that it can be searched for and pasted.
 * - doctools guards an apostrophe at the start of a line as `\'`, which mandoc takes for an acute accent.
 */
const exceptions = {
  NRE: ['', 'as be command must name objv[0]. of same the this'],
  Tk_CreateItemType: ['− −', '- -'],
  csv: [`´"'.`, `'"'.`],
  docstrip: ["´%%'. ´%<', ´M'", "'%%'. '%<', 'M'"],
  irc: ["´connect'", "'connect'"],
  'math::numtheory': ["´prime'", "'prime'"],
};

/** What lies between spaces, punctuation included. Rules and margin bars are not words. */
function words(text) {
  return text.split(/[\s│]+/).filter((word) => /[^_─]/.test(word));
}

/** mandoc's text of each page, from one process. */
function reference(pages) {
  const folder = mkdtempSync(join(tmpdir(), 'tclman-mandoc-'));
  // mandoc runs two words together at a tab beyond the last tab stop ("Command-Line Name:-width").
  const save = (name, source) => writeFileSync(join(folder, name), source.replaceAll('\t', '\t '));
  try {
    save('man.macros', readFileSync(join(corpus, 'tcl8.6/man.macros'), 'utf8'));
    for (const [index, page] of pages.entries()) save(`${index}.n`, page.source);
    const files = pages.map((_, index) => `${index}.n`);
    const options = { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 };
    const output = execFileSync(mandoc, ['-Tutf8', '-Kutf-8', `-Owidth=${width}`, ...files], options);
    return output.replace(/.[\b]/g, '').split(`\n${'-'.repeat(width)}\n`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

describe.skipIf(!corpus || !mandoc || !tclDocList || !tkDocList)('view beside mandoc', () => {
  test.each([
    ['the corpus', corpusPages, 626],
    ["Debian's pages", debianPages, 406],
  ])('%s: no word is lost, and none but version labels is added', async (_name, read, count) => {
    const pages = await read();
    const texts = reference(pages);
    expect([pages.length, texts.length]).toEqual([count, count]);
    const differences = pages.flatMap(({ path, tree, info }, index) => {
      const ours = words(toText(tree).replace(/ {4}(new in [\d.]+|TIP ?\d+) │$/gm, ''));
      const theirs = words(texts[index]);
      const [lost, added] = [missingFrom(ours, theirs), missingFrom(theirs, ours)].map((list) => list.sort().join(' '));
      const expected = exceptions[info.title] ?? ['', ''];
      return lost === expected[0] && added === expected[1] ? [] : [{ path, lost, added }];
    });
    expect(differences).toEqual([]);
  });
});
