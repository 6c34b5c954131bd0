import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, Option } from 'commander';
import { afterAll, expect, test } from 'vitest';
import { completions } from './offers.js';

const folder = mkdtempSync(join(tmpdir(), 'tclman-offers-'));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(
  join(folder, 'shape.n'),
  '.TH shape n\n.SH NAME\nshape, polygon, $(date) \\- Figures\n.SH OPTIONS\n.TP\n\\fB\\-unit\\fR\nThe unit.\n',
);

test.each([
  ['v', ['view']],
  ['view --c', ['--color']],
  ['view --color a', ['always', 'auto']],
  ['view --width ', []],
  ['view --width 60 po', ['polygon']],
  ['view $', []],
  ['view shape -- -', ['-unit']],
])('completion of "%s"', async (line, expected) => {
  const color = new Option('--color <WHEN>').choices(['auto', 'always', 'never']);
  const view = new Command('view').option('--width <N>').addOption(color);
  const library = () => ({ project: [folder], installed: [], fallback: () => folder });
  expect(await completions(line.split(' '), [view], library)).toEqual(expected);
});
