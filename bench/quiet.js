// Is the analysis quiet on correct code? Wraps each Tcl source file as an example, and lists the faults that are found.
// docs/detection.md has the method.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { cli } from '../scripts/needs.js';

const folders = process.argv.slice(2).map((path) => resolve(process.env.INIT_CWD ?? '.', path));
const files = folders
  .flatMap((cwd) => globSync('**/*.{tcl,tm}', { cwd, absolute: true, ignore: ['**/pkgIndex.tcl', '**/tzdata'] }))
  .sort();
if (files.length === 0) {
  console.error('usage: npm run quiet -- FOLDER...');
  process.exit(2);
}

const FENCE = '~'.repeat(100);
const scratch = mkdtempSync(join(tmpdir(), 'tclman-quiet-'));
try {
  const sources = files.map((file) => readFileSync(file, 'utf8'));
  for (const [index, source] of sources.entries())
    writeFileSync(join(scratch, `${index}.md`), `${FENCE}tcl\n${source}\n${FENCE}\n`);
  const run = spawnSync(process.execPath, [cli, 'test', '.', '--reporter', 'json'], {
    cwd: scratch,
    maxBuffer: 2 ** 30,
  });
  if (run.stdout.length === 0) throw new Error(`tclman gave no report: ${run.stderr}`);
  const { examples, errors } = JSON.parse(run.stdout);
  const sourceOf = (page) => files[Number.parseInt(page, 10)];
  const faults = examples.flatMap(({ file, faults = [] }) =>
    faults.map((fault) => ({ ...fault, file: sourceOf(file) })),
  );
  // The fence is the page's first line.
  for (const { file, line, message } of faults) console.log(`${file}:${line - 1}: ${message}`);
  for (const { file, message } of errors) console.log(`${sourceOf(file)}: not read: ${message}`);
  const lines = sources.reduce((sum, source) => sum + source.split('\n').length, 0);
  const analysed = examples.filter((example) => example.analysed).length;
  console.log(`${files.length} files, ${analysed} of them analysed, ${lines} lines: ${faults.length} faults`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
