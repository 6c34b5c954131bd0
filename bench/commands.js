import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { corpus, mandoc, tclsh } from '../scripts/needs.js';
import { figures, heading, median, race, row, tclman, verdict } from './measure.js';

export const manuals = ['tcl8.6', 'tk8.6'].map((name) => join(corpus ?? '', name));

/** Into a folder that is not there yet, since a rebuild writes only what changed. */
export function freshBuild(out, ...args) {
  return ['sh', '-c', 'out=$(mktemp -d "$0.XXXXXX"); exec "$@" --out "$out/site"', out, ...tclman('build', ...args)];
}

function compared(work, ours, peer, theirs, most) {
  const ratio = ours.seconds / theirs.seconds;
  row(
    work,
    figures(ours),
    `${peer}: ${figures(theirs)}`,
    ratio.toFixed(2),
    most ? verdict(`≤ ${most.toPrecision(2)}`, ratio <= most) : '',
  );
}

function build(scratch) {
  const pages = manuals.flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /\.[n13]$/.test(name))
      .map((name) => join(folder, name)),
  );
  const loop = `out=$1; shift; for page; do cd "\${page%/*}"; "$0" -Thtml "$page" > "$out/\${page##*/}.html"; done; true`;
  const [ours, theirs] = race([
    freshBuild(join(scratch, 'build'), '--no-test', ...manuals),
    ['sh', '-c', loop, mandoc, scratch, ...pages],
  ]);
  compared(`\`build --no-test\`, ${pages.length} pages`, ours, 'a loop of `mandoc -Thtml`', theirs, 1);
  return ours;
}

function test() {
  const [{ stdout }] = race([tclman('test', '--reporter', 'json', manuals[0])], 1);
  const count = JSON.parse(stdout).examples.length;
  // The peer only starts and ends: the examples are not safe to run.
  const loop = 'for i in $(seq "$1"); do "$0" /dev/null; done';
  const [ours, theirs] = race([tclman('test', manuals[0]), ['sh', '-c', loop, tclsh, String(count)]]);
  compared(`\`test\`, ${count} examples`, ours, 'as many starts of `tclsh`', theirs, 1 / 3);
}

function view() {
  const page = join(manuals[0], 'string.n');
  const [ours, node, man] = race([tclman('view', page), [process.execPath, '-e', '0'], ['man', '-l', page]], 31);
  compared('`view string.n`', ours, '`node -e 0`', node, 2.2);
  compared('`view string.n`', ours, '`man -l`', man);
}

/** From saving a page until the server gives out the new text. */
async function serve(scratch, fullBuild) {
  const copies = manuals.map((_, index) => join(scratch, `manual${index}`));
  for (const [index, copy] of copies.entries()) cpSync(manuals[index], copy, { recursive: true });
  const [program, ...args] = tclman('serve', '--no-test', '--port', '0', ...copies);
  const server = spawn(program, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  try {
    const [line] = await once(createInterface(server.stdout), 'line', { signal: AbortSignal.timeout(60_000) });
    const [url] = /http:\S+/.exec(line);
    const times = [];
    for (let save = 0; save < 9; save++) {
      await setTimeout(700);
      const start = performance.now();
      appendFileSync(join(copies[0], 'string.n'), `saved${save}\n`);
      while (!(await (await fetch(new URL('manual0/string.n.html', url))).text()).includes(`saved${save}`)) {
        if (performance.now() - start > 20_000) throw new Error('serve did not rebuild the page');
        await setTimeout(5);
      }
      times.push((performance.now() - start) / 1000);
    }
    compared('`serve`, one saved page', { seconds: median(times) }, 'the full build', fullBuild, 0.1);
  } finally {
    server.kill();
  }
}

export async function commands(scratch) {
  heading('work', 'tclman', 'peer', 'ratio', 'target');
  const fullBuild = build(scratch);
  test();
  view();
  await serve(scratch, fullBuild);
}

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
