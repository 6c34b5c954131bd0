// Of the faults planted in a manual's examples, how many do `tclman test` and `tclman check` catch?
// docs/detection.md has the method.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { InvalidArgumentError, program } from 'commander';
import { cli, corpus, tcllib, tclsh } from '../scripts/needs.js';
import { KINDS } from './faults-kinds.js';
import { readManual } from './faults-manual.js';
import { drawFaults } from './faults-plant.js';
import { hasWish, startReference } from './faults-reference.js';

const fromUser = (path) => resolve(process.env.INIT_CWD ?? '.', path);

function report(build, args, cwd) {
  return new Promise((done, fail) => {
    execFile(process.execPath, [build, ...args], { cwd, maxBuffer: 2 ** 30 }, (_error, stdout, stderr) => {
      try {
        done(JSON.parse(stdout));
      } catch {
        fail(new Error(`tclman ${args[0]} gave no report: ${stderr}`));
      }
    });
  });
}

/** Runs both commands on the copy, and gives a function that says which of them objects to an example. */
async function objections(build, copy, folders, libraries) {
  const args = ['--reporter', 'json', ...libraries.flatMap((library) => ['--lib', library]), ...folders];
  const [{ examples }, { findings }] = await Promise.all(
    ['test', 'check'].map((command) => report(build, [command, ...args], dirname(copy))),
  );
  const failures = examples.filter((example) => !example.ok);
  return ({ page, firstLine, lastLine }) => {
    const isWithin = ({ file, line }) =>
      firstLine <= line && line <= lastLine && resolve(dirname(copy), file) === page.path;
    return { test: failures.some(isWithin), check: findings.some(isWithin) };
  };
}

const write = ({ path }, source) => writeFileSync(path, path.endsWith('.gz') ? gzipSync(source) : source);

async function measure({ folder, libraries }, scratch, options) {
  const [copy, empty] = [join(scratch, 'manual'), join(scratch, 'empty')];
  cpSync(folder, copy, { recursive: true, dereference: true });
  mkdirSync(empty);
  const reference = await startReference(empty, libraries, hasWish());
  try {
    const { examples, blockCount } = await readManual(copy, reference);
    if (examples.length === 0) throw new Error(`${folder} has no Tcl examples`);
    const folders = [...new Set(examples.map(({ page }) => dirname(page.path)))];
    const run = () => objections(options.tclman, copy, folders, libraries);
    const before = await run();
    const green = examples.filter((example) => !Object.values(before(example)).includes(true));
    const pageCount = new Set(green.map(({ page }) => page)).size;
    const wanted = options.count * Object.keys(KINDS).length;
    const roundCount = options.rounds ?? Math.ceil((1.5 * wanted) / Math.max(pageCount, 1));
    const { rounds, leftOut } = await drawFaults(green, { ...options, rounds: roundCount });
    const results = [];
    for (const faults of rounds) {
      for (const { example, source } of faults) write(example.page, source);
      const after = await run();
      for (const fault of faults) results.push({ ...fault, ...after(fault.example) });
      for (const { example } of faults) write(example.page, example.page.source);
    }
    const summary =
      `${blockCount} blocks, ${examples.length} of them Tcl, ${examples.length - green.length} of those already ` +
      `reported; seed ${options.seed}, ${rounds.length} rounds`;
    return { summary, results, leftOut };
  } finally {
    await reference.close();
  }
}

function row(name, cells) {
  return `| ${[name.padEnd(10), ...cells.map((cell) => String(cell).padStart(7))].join(' | ')} |`;
}

function print(folder, { summary, results, leftOut }, withMisses) {
  const isCaught = (fault) => fault.test || fault.check;
  console.log(`\n${folder}: ${summary}\n`);
  console.log(row('kind', ['planted', 'test', 'check', 'either', 'share']));
  console.log(row('-'.repeat(10), Array(5).fill('------:')));
  for (const kind of [...Object.keys(KINDS), 'all']) {
    const faults = results.filter((fault) => kind === 'all' || fault.kind === kind);
    const counts = [(fault) => fault.test, (fault) => fault.check, isCaught].map((by) => faults.filter(by).length);
    const share = faults.length > 0 ? `${Math.floor((100 * counts[2]) / faults.length)}%` : '';
    console.log(row(kind, [faults.length, ...counts, share]));
  }
  console.log('\nDrawn and left out:');
  for (const [rule, kinds] of Object.entries(leftOut)) {
    const counts = Object.entries(kinds).map(([kind, count]) => `${kind} ${count}`);
    console.log(`  ${rule}: ${counts.join(', ')}`);
  }
  if (!withMisses) return;
  console.log('\nMissed:');
  const misses = results.filter((fault) => !isCaught(fault)).sort((a, b) => a.kind.localeCompare(b.kind));
  for (const { example, line, kind, original, replacement, changedLine } of misses) {
    const change = replacement ? `${original} -> ${replacement}` : `without ${original}`;
    console.log(`${join(folder, example.page.name)}:${line}: ${kind} (${change}): ${changedLine}`);
  }
}

function manualsToMeasure(names, libraries) {
  const standard = { 'tcl8.6': [], 'tk8.6': [], tcllib: tcllib ? [tcllib] : [] };
  return (names.length > 0 ? names : Object.keys(standard)).map((name) => {
    const isStandard = corpus && Object.hasOwn(standard, name) && !existsSync(fromUser(name));
    const folder = isStandard ? join(corpus, name) : fromUser(name);
    if (!existsSync(folder))
      program.error(`${folder} does not exist (TCLMAN_CORPUS names the corpus)`, { exitCode: 2 });
    return { folder, libraries: [...(isStandard ? standard[name] : []), ...libraries] };
  });
}

async function main(names, options) {
  if (!tclsh) program.error('tclsh8.6 is needed', { exitCode: 2 });
  if (!existsSync(options.tclman)) program.error(`${options.tclman} does not exist`, { exitCode: 2 });
  if (!hasWish()) console.error('Without wish8.6 and xvfb-run, fewer changes to Tk code can be judged.');
  for (const manual of manualsToMeasure(names, options.lib ?? [])) {
    const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'tclman-faults-')));
    try {
      print(manual.folder, await measure(manual, scratch, options), options.misses);
    } catch (error) {
      console.error(error.message);
      process.exitCode = 2;
    } finally {
      rmSync(scratch, { recursive: true, force: true });
    }
  }
}

function positive(text) {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number above 0.');
  return Number(text);
}

await program
  .name('npm run faults --')
  .argument('[MANUAL...]', "folders of pages, or the corpus's tcl8.6, tk8.6 or tcllib (default: those three)")
  .option('--lib <DIR>', 'a folder of Tcl packages (repeatable)', (path, paths = []) => [...paths, fromUser(path)])
  .option('--tclman <FILE>', 'the script of the build to measure', fromUser, cli)
  .option('--seed <N>', 'decides the places and the slips', positive, 1)
  .option('--count <N>', 'faults of each kind in each manual', positive, 40)
  .option('--rounds <N>', 'the most faults in one page (default: enough for the count)', positive)
  .option('--misses', 'list each fault that was not caught')
  .action(main)
  .parseAsync();
