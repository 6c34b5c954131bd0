import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Mount } from '../../../interp/index.js';
import { readPages } from '../../../roff/index.js';
import * as available from '../../../scripts/needs.js';
import { loadConfig } from '../../config/config.js';
import schema from '../../config/schema.json' with { type: 'json' };
import { embeddedEngine } from '../../engine/embedded.js';
import { project, useDisplay } from '../../testing.js';
import { checkOn, checkPages, rules } from '../check.js';
import { describedPage } from './samples.js';

const isMissing = ({ needs = [] }) => needs.some((name) => !{ ...available }[name]);

/** The source lines that `rule` finds fault with. */
async function faultyLines(rule, sample) {
  const files = sample.files ?? { 'demo.n': describedPage(sample) };
  const { folder } = project({ 'tclman.config.json': '{}', ...files });
  if (sample.needs?.includes('xvfbRun')) await useDisplay();
  const config = loadConfig(join(folder, 'tclman.config.json'));
  const { pages, failures } = await readPages([folder]);
  expect([failures, pages.length > 0]).toEqual([[], true]);
  const library = Mount.snapshot(Object.entries(files));
  const { findings } = await (config.engine === 'tclsh'
    ? checkPages(pages, { lib: [folder], ...config })
    : checkOn(embeddedEngine({ sandbox: { mounts: { '/lib': library } }, libraries: ['/lib'] }), pages, config));
  return findings
    .filter((one) => one.rule === rule.name)
    .map(({ file, line }) => readFileSync(file, 'utf8').split('\n')[line - 1]);
}

describe.each(rules)('$name', (rule) => {
  test('has good and bad examples', () => expect(Math.min(rule.good.length, rule.bad.length)).toBeGreaterThan(0));
  for (const [index, sample] of rule.good.entries()) {
    test.skipIf(isMissing(sample))(`good ${index + 1}`, async () =>
      expect(await faultyLines(rule, sample)).toEqual([]),
    );
  }
  for (const [index, { sample, at }] of rule.bad.entries()) {
    test.skipIf(isMissing(sample))(`bad ${index + 1}`, async () => {
      expect(await faultyLines(rule, sample)).toEqual([expect.stringContaining(at)]);
    });
  }
});

test("the config's schema has every rule and no other", () => {
  expect(Object.keys(schema.properties.rules.properties).sort()).toEqual(rules.map(({ name }) => name).sort());
});

test("the docs' table has every rule with its level", () => {
  const text = readFileSync(new URL('../../../docs/checking.md', import.meta.url), 'utf8');
  const rows = [...text.matchAll(/^\| `([\w-]+)` \| (error|warning) \|/gm)].map(
    ([, name, level]) => `${name} ${level}`,
  );
  expect(rows.sort()).toEqual(rules.map(({ name, level }) => `${name} ${level}`).sort());
});
