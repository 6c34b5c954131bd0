import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchFolders } from '../interp/files/testing.js';
import { tclsh } from '../scripts/needs.js';
import { FAULT, KINDS } from './faults-kinds.js';
import { readManual } from './faults-manual.js';
import { drawFaults, misspell } from './faults-plant.js';
import { startReference } from './faults-reference.js';

const newFolder = scratchFolders();

async function withExamples(code, use) {
  const folder = newFolder();
  writeFileSync(`${folder}/a.n`, `.TH a n\n.SH NAME\ndemo \\- a page\n.SH EXAMPLES\n.CS\n${code}\n.CE\n`);
  const reference = await startReference(newFolder(), [], false);
  try {
    const { examples } = await readManual(folder, reference);
    return await use(examples);
  } finally {
    await reference.close();
  }
}

const faultsIn = (code) =>
  withExamples(code, async (examples) =>
    (await drawFaults(examples, { seed: 1, count: 50, rounds: 300 })).rounds.flat(),
  );

const changed = (faults, kind) => faults.flatMap((fault) => (fault.kind === kind ? [fault.original] : [])).sort();

test('a slip swaps, drops, doubles or mistypes a letter', () => {
  const slips = [0, 1, 2, 3].map((choice) => misspell('::set', [1, 0, choice]));
  expect(slips).toEqual(['::seet', '::srt', '::st', '::ste']);
});

test.skipIf(!tclsh)('plants at every depth, and leaves the markup around the fault as it was', async () => {
  const code = 'proc show {items} {\n  if {[\\fBllength\\fR $items]} {after idle {lsort \\-unique $items}}\n}';
  const faults = await faultsIn(code);
  expect(changed(faults, 'command')).toEqual(['after', 'if', 'llength', 'lsort', 'proc']);
  expect(changed(faults, 'variable')).toEqual(['items', 'items']);
  expect(changed(faults, 'brace')).toHaveLength(12);
  const { source, replacement, line } = faults.find((fault) => fault.original === 'llength');
  expect(source).toContain(code.replace('llength', replacement));
  expect(line).toBe(7);
  expect((await faultsIn(code)).map((fault) => fault.source)).toEqual(faults.map((fault) => fault.source));
});

test.skipIf(!tclsh)('drops only an argument that is needed', async () => {
  const faults = await faultsIn('proc pad {a {b 1}} {\n}\npad one two\npad three\nsplit four five\nstring length six');
  expect(changed(faults, 'argument')).toEqual(['pad', 'six', 'three', '{a {b 1}}']);
});

test.skipIf(!tclsh)('leaves out abbreviations, and words that are not subcommands or options', async () => {
  await withExamples('dict size {}\nconcat word \\-flag\nlsort \\-unique {}', async ([example]) => {
    const isFault = async (kind, text, slip) =>
      (await KINDS[kind](example)
        .find(({ word }) => word.text === text)
        .judge(slip)) === FAULT;
    expect(await isFault('subcommand', 'size', 'szie')).toBe(true);
    expect(await isFault('subcommand', 'size', 'siz')).toBe(false);
    expect(await isFault('subcommand', 'word', 'wrod')).toBe(false);
    expect(await isFault('option', '-unique', '-uniqe')).toBe(true);
    expect(await isFault('option', '-unique', '-uniqu')).toBe(false);
    expect(await isFault('option', '-flag', '-falg')).toBe(false);
    expect(await isFault('command', 'concat', 'list')).toBe(false);
  });
});

test.skipIf(!tclsh)('leaves alone comments, output, placeholders, stand-ins and C', async () => {
  const faults = await faultsIn('% # list it\n% concat [\\fIlist\\fR] [yourCommand $yours]\nset as output');
  expect(changed(faults, 'command')).toEqual(['concat']);
  expect(changed(faults, 'variable')).toEqual([]);
  expect(await faultsIn('if (x) {\n  puts(y);\n}')).toEqual([]);
});
