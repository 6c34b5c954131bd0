// Of the tests in Tcl's own suite that tclsh passes, how many does `tclman run` pass?
import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { InvalidArgumentError, program } from 'commander';
import { cli, tclLibrary, tclsh } from '../scripts/needs.js';
import { runFile, runReference } from './conformance-run.js';

/** The files about the language. Others test the C API and the operating system, or dial other hosts. */
const FILES = `append appendComp apply binary case clock cmdIL cmdMZ compExpr-old concat coroutine dict error eval expr
  expr-old for for-old foreach format if if-old incr incr-old info join lindex linsert list llength lmap lrange lrepeat
  lreplace lsearch lset lsetComp mathop namespace namespace-old oo ooNext2 parseOld proc proc-old regexp regexpComp
  rename scan set set-old split string subst switch tailcall timer trace unknown uplevel upvar var while
  while-old`.split(/\s+/);

function row(name, expected, passed, end) {
  const share = expected === 0 ? '' : `${(Math.floor((1000 * passed) / expected) / 10).toFixed(1)}%`;
  const figures = [expected, passed, share].map((figure) => String(figure).padStart(6));
  return `| ${[name.padEnd(13), ...figures, end.padEnd(10)].join(' | ')} |`;
}

async function compare(name, file, timeout, library) {
  const reference = await runReference(tclsh, file, timeout);
  const { tests, fault } = await runFile([process.execPath, cli, 'run', '--lib', library], file, timeout);
  const ours = new Map(tests.map((test) => [test.name, test]));
  const expected = reference.tests.filter((test) => test.passed);
  const missed = expected.map((test) => ours.get(test.name) ?? { name: test.name, details: 'not run' });
  return { name, expected: expected.length, failures: missed.filter((test) => !test.passed), fault };
}

function explain({ name, failures, fault }, withDetails) {
  if (failures.length > 0) console.log(`\n${name}: ${failures.map((test) => test.name).join(' ')}`);
  for (const test of withDetails ? failures : []) if (test.details !== 'not run') console.log(`\n${test.details}`);
  if (fault !== undefined) console.log(`\n${name} did not run to its end: ${fault}`);
}

function filesToRun(folder, names) {
  if (!tclsh || !tclLibrary) program.error("tclsh8.6 and Tcl's script library are needed", { exitCode: 2 });
  if (!existsSync(cli)) program.error('build first: npm run build', { exitCode: 2 });
  return (names.length > 0 ? names.map((name) => basename(name, '.test')) : FILES).map((name) => {
    const file = resolve(process.env.INIT_CWD ?? '.', folder, `${name}.test`);
    if (!FILES.includes(name)) program.error(`${name} is not one of: ${FILES.join(' ')}`, { exitCode: 2 });
    if (!existsSync(file)) program.error(`${file} does not exist`, { exitCode: 2 });
    return [name, file];
  });
}

async function main(folder, names, { failures, details, timeout, modulesOnly }) {
  const files = filesToRun(folder, names);
  console.log('| file          |  tclsh | tclman |  share | to its end |');
  console.log('| ------------- | -----: | -----: | -----: | ---------- |');
  const results = [];
  const total = { expected: 0, passed: 0, ended: 0 };
  for (const [name, file] of files) {
    const result = await compare(name, file, timeout, modulesOnly ? join(tclLibrary, 'tcl8') : tclLibrary);
    const passed = result.expected - result.failures.length;
    console.log(row(name, result.expected, passed, result.fault === undefined ? 'yes' : 'no'));
    results.push(result);
    total.expected += result.expected;
    total.passed += passed;
    if (result.fault === undefined) total.ended++;
  }
  console.log(row('all', total.expected, total.passed, `${total.ended} of ${files.length}`));
  if (failures || details) for (const result of results) explain(result, details);
}

function toSeconds(text) {
  if (Number(text) > 0) return Math.ceil(Number(text));
  throw new InvalidArgumentError('Give a number of seconds.');
}

await program
  .name('npm run conformance --')
  .argument('<SUITE_FOLDER>', "tests/ of Tcl 8.6.13's source")
  .argument('[FILE...]', 'only these files, such as dict')
  .option('--failures', 'name the tests that fail')
  .option('--details', 'also show what tcltest says of each')
  .option('--modules-only', "give tclman tcltest and msgcat, but not the rest of Tcl's library")
  .option('--timeout <SECONDS>', 'the time limit of one file', toSeconds, 180)
  .action(main)
  .parseAsync();
