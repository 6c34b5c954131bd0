// Programs of Tcllib, which load many packages and run most of their code only a few times.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { tclLibrary, tcllib, tclsh } from '../scripts/needs.js';
import { heading, race, row, tclman, verdict, withProcessorTime } from './measure.js';

const here = fileURLToPath(new URL('real', import.meta.url));
const MOST_RATIO = 1.5;

/** For each row, the words of its program. What that writes goes to `out`. */
async function programs(folder, out) {
  // It imports the build, which the benchmark first checks for.
  const { writeDoctools, writeJson, writeMarkdown, writeParser } = await import('./real-inputs.js');
  const [pages, parser, json, markdown] = ['pages', 'parser.tcl', 'page.json', 'pages.md'].map((name) =>
    join(folder, name),
  );
  const count = await writeDoctools(pages);
  writeParser(parser, join(here, 'json.peg'));
  await writeJson(json);
  await writeMarkdown(markdown);
  const kilobytes = (file) => `${Math.round(readFileSync(file).length / 1000)} KB`;
  return {
    [`\`dtplite\`: ${count} pages to HTML`]: ['/usr/bin/dtplite', '-o', out, 'html', pages],
    [`a parser made by \`pt\`: ${kilobytes(json)} of JSON`]: [join(here, 'parse.tcl'), parser, json],
    [`\`mkdoc\`: ${kilobytes(markdown)} of Markdown to HTML`]: ['/usr/bin/mkdoc', markdown, join(out, 'pages.html')],
  };
}

/** All that a command prints and writes. */
function outputOf([program, ...args], out) {
  rmSync(out, { recursive: true, force: true });
  mkdirSync(out);
  const printed = execFileSync(program, args, { encoding: 'latin1', maxBuffer: 1 << 28 });
  const files = readdirSync(out, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map((entry) => join(entry.parentPath ?? entry.path, entry.name)).sort();
  return [printed, ...paths.flatMap((path) => [path, readFileSync(path, 'latin1')])].join('\0');
}

export async function realPrograms(scratch, release) {
  const folder = join(scratch, 'real');
  const out = join(folder, 'out');
  mkdirSync(folder);
  heading('program', 'tclsh', 'the release', 'tclman', 'ratio', 'target');
  for (const [name, words] of Object.entries(await programs(folder, out))) {
    const run = ['run', '--lib', tclLibrary, '--lib', tcllib, ...words];
    const commands = [[tclsh, ...words], release(...run), tclman(...run)];
    if (outputOf(commands[2], out) !== outputOf(commands[0], out)) throw new Error(`${name}: not what tclsh gives`);
    const results = race(commands);
    const ratio = results[2].seconds / results[0].seconds;
    const cells = results.map(withProcessorTime);
    row(name, ...cells, ratio.toFixed(2), verdict(`≤ ${MOST_RATIO}`, ratio <= MOST_RATIO));
  }
}
