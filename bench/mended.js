// Of the faults that Tcl's, Tk's and Tcllib's maintainers mended in their pages, how many does tclman report?
// mended.tsv lists them, and docs/detection.md has the method.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { program } from 'commander';
import { cli, tclHeaders, wish, xvfbRun } from '../scripts/needs.js';

const fromUser = (path) => resolve(process.env.INIT_CWD ?? '.', path);
const git = (clone, ...args) => execFileSync('git', ['-C', clone, ...args], { maxBuffer: 2 ** 30 });

/** A fault can be reported at the request that opens its paragraph or entry. */
const SLACK = 2;

function readFaults() {
  const [, ...rows] = readFileSync(new URL('mended.tsv', import.meta.url), 'utf8')
    .trim()
    .split('\n');
  return rows.map((row) => {
    const [sample, repository, commit, kind, file, lines, page = file] = row.split('\t');
    const [from, to = from] = lines.split('-').map(Number);
    return { sample, repository, commit, kind, file, from, to, page };
  });
}

/** The manual as the mending commit left it. Tcllib's code comes along, so the mended page is true of it. */
function unpack(clone, { repository, commit }, folder) {
  const paths =
    repository === 'tcllib' ? ['modules', ':!*.test', ':!*/tests/*', ':!*/test-assets/*', ':!*/build/*'] : ['doc'];
  const input = git(clone, 'archive', commit, '--', ...paths);
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-x', '-C', folder], { input });
}

/** How many lines the commit adds above `line` of the old file. */
function shiftOf(clone, { commit, file }, line) {
  const diff = git(clone, 'diff', '-U0', `${commit}^`, commit, '--', file).toString();
  const hunks = [...diff.matchAll(/^@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))?/gm)];
  const above = hunks.filter(([, start]) => Number(start) < line);
  return above.reduce((sum, [, , removed = 1, added = 1]) => sum + Number(added) - Number(removed), 0);
}

/** What `command` reports of the fault's file, from line `from` to line `to`. Undefined if it gives no report. */
function reports(command, { repository, kind, file, page }, from, to, folder, options) {
  // Reading the whole manual is slow, and only references, names and examples depend on the other pages.
  const needsManual =
    kind === 'reference' || (kind === 'name' && repository !== 'tcllib') || (kind === 'code' && repository === 'tk');
  const config = { paths: [needsManual ? dirname(page) : page] };
  const standardOptions = 'doc/ttk_widget.n';
  if (kind === 'widget' && existsSync(join(folder, standardOptions))) config.paths.push(standardOptions);
  if (repository === 'tcllib') config.lib = ['modules'];
  const args = [options.tclman, command, command === 'test' ? config.paths[0] : page, '--reporter', 'json'];
  if (command === 'check' && options.headers && repository !== 'tcllib') config.include = [dirname(tclHeaders)];
  const needsWish = command === 'check' && repository === 'tk' && ['widget', 'signature', 'default'].includes(kind);
  if (needsWish) args.push('--engine', 'tclsh', '--tclsh', 'wish8.6');
  writeFileSync(join(folder, 'tclman.config.json'), JSON.stringify(config));
  const [first, ...rest] = [...(needsWish ? ['xvfb-run', '-a'] : []), process.execPath, ...args];
  const { stdout, stderr } = spawnSync(first, rest, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (!stdout.startsWith('{')) {
    console.error(`tclman ${command} ${page} gave no report: ${stderr.split('\n')[0]}`);
    return undefined;
  }
  const { findings = [], examples = [], errors = [] } = JSON.parse(stdout);
  if (command === 'check') {
    const unreadable = errors.map((one) => ({ level: 'error', rule: 'unreadable', ...one }));
    const there = [...findings, ...unreadable].filter(
      (one) => one.file === file && from - SLACK <= one.line && one.line <= to + SLACK,
    );
    return there.map(({ level, rule, message }) => `${level} ${rule}: ${message}`);
  }
  const example = examples.findLast((one) => one.file === file && one.line <= from);
  return example && !example.ok ? [`failed: ${(example.message ?? 'a false claim').split('\n')[0]}`] : [];
}

/** What is reported at the faulty place of the old page, and not at that place of the mended one. */
function measure(fault, scratch, options) {
  const clone = options[fault.repository];
  const folder = join(scratch, fault.commit);
  if (!existsSync(folder)) unpack(clone, fault, folder);
  const at = (revision, command, from, to) => {
    writeFileSync(join(folder, fault.file), git(clone, 'show', `${revision}:${fault.file}`));
    return reports(command, fault, from, to, folder, options);
  };
  for (const command of fault.kind === 'code' ? ['check', 'test'] : ['check']) {
    const before = at(`${fault.commit}^`, command, fault.from, fault.to);
    if (!before?.length) continue;
    const [from, to] = [fault.from, fault.to].map((line) => line + shiftOf(clone, fault, line));
    const after = at(fault.commit, command, Math.min(from, to), Math.max(from, to));
    const count = (list, text) => list.filter((one) => one === text).length;
    const gone = after && before.find((text) => count(before, text) > count(after, text));
    if (gone) return gone;
  }
}

function main(names, options) {
  if (!wish || !xvfbRun || !tclHeaders) program.error("wish8.6, xvfb-run and Tk's headers are needed", { exitCode: 2 });
  const isNamed = ({ sample, kind, commit }) => [sample, kind, commit].some((name) => names.includes(name));
  const faults = readFaults().filter((fault) => options[fault.repository] && (names.length === 0 || isNamed(fault)));
  if (faults.length === 0)
    program.error('no fault is chosen: name a clone with --tcl, --tk or --tcllib', { exitCode: 2 });
  const scratch = options.keep ?? realpathSync(mkdtempSync(join(tmpdir(), 'tclman-mended-')));
  try {
    const results = faults.map((fault) => {
      const report = measure(fault, scratch, options);
      console.log(`${fault.commit} ${fault.kind} ${fault.file}:${fault.from}: ${report ?? 'MISSED'}`);
      return { ...fault, report };
    });
    for (const sample of new Set(results.map((one) => one.sample))) {
      const all = results.filter((one) => one.sample === sample);
      console.log(`sample ${sample}: ${all.filter((one) => one.report).length} of ${all.length} reported`);
    }
  } finally {
    if (!options.keep) rmSync(scratch, { recursive: true, force: true });
  }
}

program
  .name('npm run mended --')
  .argument('[WHICH...]', 'samples, kinds or commits of mended.tsv (default: all)')
  .option('--tcl <DIR>', "a clone of Tcl's repository", fromUser)
  .option('--tk <DIR>', "a clone of Tk's", fromUser)
  .option('--tcllib <DIR>', "a clone of Tcllib's", fromUser)
  .option('--tclman <FILE>', 'the script of the build to measure', fromUser, cli)
  .option('--no-headers', 'for a build that has no --include')
  .option('--keep <DIR>', 'unpack the manuals here, and use them again', fromUser)
  .action(main)
  .parse();
