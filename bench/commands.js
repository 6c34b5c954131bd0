// Each command beside the last release, and beside the usual tool for the same work.
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { corpus, mandoc, tcllib, tclsh } from '../scripts/needs.js';
import { heading, race, row, tclman, verdict, withProcessorTime } from './measure.js';

const MOST_MEGABYTES = 500;

export const manuals = ['tcl8.6', 'tk8.6'].map((name) => join(corpus ?? '', name));

/** Into a folder that is not there yet, since a rebuild writes only what changed. */
export function freshBuild(out, program, ...args) {
  const script = 'out=$(mktemp -d "$0.XXXXXX"); exec "$@" --out "$out/site"';
  return ['sh', '-c', script, out, ...program('build', '--no-test', ...args)];
}

export function compared(work, ours, peer, theirs, most, mostMegabytes) {
  const ratio = ours.seconds / theirs.seconds;
  const targets = [
    most && verdict(`≤ ${most.toPrecision(2)}`, ratio <= most),
    mostMegabytes && verdict(`≤ ${mostMegabytes} MB`, ours.megabytes <= mostMegabytes),
  ];
  heading('work', 'tclman', 'beside', 'ratio', 'target');
  const beside = `${peer}: ${withProcessorTime(theirs)}`;
  row(work, withProcessorTime(ours), beside, ratio.toFixed(2), targets.filter(Boolean).join('; '));
}

export function view() {
  const page = join(manuals[0], 'string.n');
  const [ours, coloured, node, man] = race(
    [
      tclman('view', page),
      tclman('view', '--color', 'always', page),
      [process.execPath, '-e', '0'],
      ['man', '-l', page],
    ],
    21,
  );
  compared('`view string.n`', ours, '`node -e 0`', node, 2.2);
  compared('the same', ours, '`man -l`', man);
  compared('the same in colour', coloured, '`node -e 0`', node);
}

export function build(scratch, release) {
  const pages = manuals.flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /\.[n13]$/.test(name))
      .map((name) => join(folder, name)),
  );
  const loop = `out=$1; shift; for page; do cd "\${page%/*}"; "$0" -Thtml "$page" > "$out/\${page##*/}.html"; done; true`;
  const together = 'out=$1; cd "$2"; shift 2; "$0" -Thtml "$@" > "$out/all.html"; true';
  const [ours, released, looped, floor] = race(
    [
      freshBuild(join(scratch, 'build'), tclman, ...manuals),
      freshBuild(join(scratch, 'build'), release, ...manuals),
      ['sh', '-c', loop, mandoc, scratch, ...pages],
      ['sh', '-c', together, mandoc, scratch, manuals[0], ...pages],
    ],
    3,
  );
  compared(`\`build --no-test\` of Tcl and Tk, ${pages.length} pages`, ours, 'the release', released, 0.6);
  compared('the same', ours, 'a loop of `mandoc -Thtml`', looped, 1);
  compared('the same', ours, 'one `mandoc` for all', floor);
}

export function test(_, release) {
  const [{ stdout }] = race([tclman('test', '--reporter', 'json', manuals[0])], 1);
  const count = JSON.parse(stdout).examples.length;
  // The peer only starts and ends: the examples are not safe to run.
  const loop = 'for i in $(seq "$1"); do "$0" /dev/null; done';
  const [ours, released, starts] = race(
    [tclman('test', manuals[0]), release('test', manuals[0]), ['sh', '-c', loop, tclsh, String(count)]],
    3,
  );
  compared(`\`test\` of Tcl, ${count} examples`, ours, 'the release', released, 1.2);
  compared('the same', ours, 'as many starts of `tclsh`', starts);
}

/** These take long enough for one run of each to do. */
function withTcllib(command, modules, pagesIn) {
  return (scratch, release) => {
    const args = [command, pagesIn(scratch), '--lib', tcllib];
    const [ours, released] = race([tclman(...args), release(...args)], 1);
    compared(`\`${command}\` of Tcllib ${modules}`, ours, 'the release', released, 1 / 3, MOST_MEGABYTES);
  };
}

function titleOf(source) {
  return /^\.TH "(.*?)"/m.exec(source)?.[1];
}

function corpusPages() {
  return join(corpus, 'tcllib');
}

/** Those of Debian's pages for Tcllib that the corpus lacks. */
function otherPages(scratch) {
  const folder = join(scratch, 'others');
  if (existsSync(folder)) return folder;
  mkdirSync(folder);
  const inCorpus = readdirSync(corpusPages(), { recursive: true }).filter((name) => name.endsWith('.n'));
  const titles = new Set(inCorpus.map((name) => titleOf(readFileSync(join(corpusPages(), name), 'utf8'))));
  const installed = execFileSync('dpkg', ['--listfiles', 'tcllib'], { encoding: 'utf8' }).split('\n');
  for (const path of installed.filter((path) => path.endsWith('.3tcl.gz'))) {
    if (!titles.has(titleOf(gunzipSync(readFileSync(path)).toString())))
      copyFileSync(path, join(folder, basename(path)));
  }
  return folder;
}

export const testTcllib = withTcllib('test', 'a to m', corpusPages);
export const checkTcllib = withTcllib('check', 'a to m', corpusPages);
export const testOthers = withTcllib('test', 'n to z', otherPages);
export const checkOthers = withTcllib('check', 'n to z', otherPages);

export function size(scratch) {
  const site = join(scratch, 'size');
  race([tclman('build', '--no-test', ...manuals, '--out', site)], 1);
  const page = readFileSync(join(site, 'tcl8.6/string.n.html'), 'utf8');
  const atOnce = Array.from(page.matchAll(/<(?:script|link)[^>]*(?:src|href)="([^"?]+\.(?:js|css))/g), ([, url]) =>
    join('tcl8.6', url),
  );
  heading('sent to the browser', 'gzipped', 'target');
  for (const [name, files, most] of [
    ['script and CSS before search or Run', atOnce, 30],
    ['the interpreter', ['assets/tcl.js'], 250],
  ]) {
    const kilobytes = files.reduce((sum, file) => sum + gzipSync(readFileSync(join(site, file))).length, 0) / 1000;
    row(name, `${kilobytes.toFixed(1)} KB`, verdict(`< ${most} KB`, kilobytes < most));
  }
}
