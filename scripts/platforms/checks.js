// What must hold on every system. Each check asserts what is right, and gives what must be the same on all of them.
import assert from 'node:assert/strict';
import { copyFileSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { contents, makeProject, page, write } from './project.js';

const BASELINE = 'tclman.baseline.json';

/** A fresh copy of the project. A word with a slash in it is given as the system's users would write it. */
function open(system, lineEnd) {
  const cwd = makeProject(system.folder, lineEnd);
  function run(args, status, pattern, options) {
    const words = args.map((word) => system.path(word));
    const result = system.tclman(words, { cwd, ...options });
    const told = `tclman ${words.join(' ')}\n${result.stdout}${result.stderr}`;
    assert.equal(result.status, status, `status ${result.status} from ${told}`);
    assert.match(result.stdout, pattern, `no ${pattern} from ${told}`);
    return result;
  }
  return { cwd, run, read: (name) => readFileSync(join(cwd, name), 'utf8') };
}

function verdicts({ stdout }) {
  const kept = ({ file, line, status, reason, stdout, result }) => ({ file, line, status, reason, stdout, result });
  return JSON.parse(stdout).examples.map(kept);
}

export const checks = {
  '--help': (system) => open(system).run(['--help'], 0, /^Usage: tclman/),

  init(system) {
    const { run, read } = open(system);
    const result = run(['init'], 0, /tclman\.config\.json/);
    assert.deepEqual(JSON.parse(read('tclman.config.json')).paths, ['doc']);
    return [result, read('tclman.config.json'), read(BASELINE), run(['test'], 0, /3 passed/)];
  },

  'test --lib'(system) {
    const { run, cwd } = open(system);
    return [
      verdicts(run(['test', './doc/', '--lib', join(cwd, 'lib'), '--reporter', 'json'], 0, /doc\/more pages\/bye\.n/)),
      run(['test', 'tests/pages/wrong.n', '--lib', 'lib'], 1, /^tests\/pages\/wrong\.n:\d+:\d+: the claim is false/m),
      run(['test', 'tests/pages/wrong.n', '--lib', 'lib', '--reporter', 'github'], 1, /file=tests\/pages\/wrong\.n/),
      run(['test', 'tests/pages/mounts.n', '--lib', 'lib'], 0, /1 passed/),
      run(['test', 'tests/pages/setup.n', '--lib', 'lib', '--setup', 'tests/setup.tcl'], 0, /1 passed/),
      run(['test', `${join(cwd, 'tests/pages/wrong.n')}:13:1`, '--lib', 'lib'], 0, /1 example: 1 passed/),
    ];
  },

  'test --update, with CRLF'(system) {
    const { run, read } = open(system, '\r\n');
    const before = read('tests/pages/wrong.n');
    const result = run(['test', 'tests/pages/wrong.n', '--lib', 'lib', '--update'], 0, /2 passed/);
    assert.equal(read('tests/pages/wrong.n'), before.replace(/(hello me .*)you/, '$1me'));
    return result;
  },

  'test --engine tclsh'(system) {
    const { run } = open(system, '\r\n');
    const flags = ['--lib', 'lib', '--tclsh', system.tclsh, '--reporter', 'json'];
    const results = [
      run(['test', 'doc', 'tests/pages/setup.n', '--setup', 'tests/setup.tcl', ...flags], 0, /"passed"/),
      run(['test', 'tests/pages/tclsh.n', '--timeout', '3', ...flags], 1, /time limit/),
    ].map(verdicts);
    assert.deepEqual(
      results[1].map(({ status }) => status),
      ['passed', 'ran', 'skipped', 'ran', 'failed'],
    );
    return results;
  },

  check(system) {
    const { run, cwd } = open(system);
    write(cwd, 'doc/more pages/gone.n', `${page('gone')}.CS\nnever closed\n`);
    return run(['check', 'doc', '--lib', 'lib'], 1, /doc\/more pages\/gone\.n:\d+/);
  },

  build(system) {
    const { run, cwd } = open(system);
    run(['build', 'doc', '--lib', 'lib', '--run-libraries', '--out', 'out/site'], 0, /3 passed.*\n3 pages written/);
    const site = contents(join(cwd, 'out/site'));
    assert.match(site['hello.n.html'], /href="more%20pages\/bye\.n\.html/);
    assert.match(site['guide/start.html'], /href="\.\.\/hello\.n\.html".*src="pictures\/dot\.svg"/s);
    return site;
  },

  'build, with names that differ only in case'(system) {
    const { run, cwd } = open(system);
    const holders = (word) => {
      const pages = Object.entries(contents(join(cwd, 'site'))).filter(([name]) =>
        /^(?!all-|index).*\.html$/.test(name),
      );
      return pages.filter(([, text]) => text.includes(word)).map(([name]) => name);
    };
    const build = () => run(['build', 'cased', '--no-test', '--out', 'site'], 0, /3 pages written/);
    // Both become ab.html but for case, and can still lie side by side where case is folded.
    write(cwd, 'cased/ab.md', '# One\n\nfirstbody\n');
    write(cwd, 'cased/AB.markdown', '# Two\n\nsecondbody\n');
    write(cwd, 'cased/Sub/Name.md', '# Three\n\nthirdbody\n');
    build();
    renameSync(join(cwd, 'cased/Sub/Name.md'), join(cwd, 'cased/Sub/name.md'));
    build();
    // A server that does not fold case must find the file by the name that the links have.
    assert.deepEqual(holders('thirdbody'), ['Sub/name.html']);
    renameSync(join(cwd, 'cased/Sub'), join(cwd, 'cased/sub'));
    build();
    const found = ['firstbody', 'secondbody', 'thirdbody'].map(holders);
    assert.equal(new Set(found.flat().map((name) => name.toLowerCase())).size, 3, `the pages are in ${found}`);
    return found;
  },

  view(system) {
    const { run, cwd } = open(system, '\r\n');
    const MANPATH = ['/absent', join(cwd, 'tests/pages')].map((path) => system.path(path));
    return [
      run(['view', 'doc/hello.n'], 0, /naïvely/),
      run(['view', 'bye'], 0, /Bye, you/),
      run(['view', 'wrong'], 0, /hello me/, { env: { MANPATH: MANPATH.join(system.isWindows ? ';' : ':') } }),
      run(['view', '-'], 0, /naïvely/, { input: page('piped') }),
    ];
  },

  convert(system) {
    const { run } = open(system);
    return [
      ...['html', 'markdown', 'json'].map((format) => run(['convert', 'doc/hello.n', '--to', format], 0, /naïvely/)),
      run(['convert', 'doc/guide/start.md', '--to', 'text'], 0, /package require greet/),
      run(['convert', 'doc/absent.n', '--to', 'text'], 2, /^$/),
    ];
  },

  run(system) {
    const { run, cwd } = open(system, '\r\n');
    const printed = /^Hello, Ann\ngreet absolute greet\.tcl pkgIndex\.tcl\n1\ntyped\n$/;
    const exec = 'puts [exec [auto_execok [lindex $argv 0]] [file normalize echo.tcl] << piped]';
    write(cwd, 'exec.tcl', exec);
    write(cwd, 'echo.tcl', 'puts "[gets stdin] [file tail [pwd]]"');
    const [, folder, name] = /^(.*)\/([^/]*?)(?:\.exe)?$/.exec(system.tclsh);
    const env = system.isWindows ? { WINEPATH: system.path(folder) } : {};
    return [
      run(['run', '--lib', 'lib', 'tests/script.tcl', join(cwd, 'lib')], 0, printed, { input: 'typed\r\n' }),
      run(['run', 'exec.tcl', name], 0, /^piped greet\n$/, { env }),
    ];
  },

  'the exports'(system) {
    const { cwd } = open(system);
    const program = `
      import { resolve } from 'node:path';
      import { testPages } from 'tclman/doctest';
      import { Mount, sandboxHost, Tcl } from 'tclman/interp';
      import { nodeFiles } from 'tclman/interp/node';
      import { readPages } from 'tclman/roff';
      import { pageToHtml } from 'tclman/site';
      import { tclman } from 'tclman/vitest';
      const host = sandboxHost({ mounts: { '/lib': Mount.of(nodeFiles(), resolve('lib')) } });
      const { pages } = await readPages(['doc']);
      const results = await testPages(pages, { lib: ['lib'] });
      console.log(new Tcl({ host, libraries: ['/lib'] }).eval('package require greet; zlib inflate [zlib deflate [bye x]]'));
      console.log(pages[0].path, results.map(({ status }) => status).join(), (await pageToHtml(pages[0])).length, tclman().name);`;
    write(cwd, 'program.mjs', program);
    const result = system.node(['program.mjs'], { cwd });
    assert.match(result.stdout, /^Bye, x\ndoc\/guide\/start\.md ran,passed/, result.stdout + result.stderr);
    return result;
  },
};

/** Each side has its own line ends, as Git would check them out. */
export function baselineHolds(recorder, tester) {
  const [from, to] = [recorder, tester].map((system) => open(system, system.isWindows ? '\r\n' : '\n'));
  const args = ['test', 'doc', 'tests/pages/wrong.n', '--lib', 'lib', '--baseline', `tests/${BASELINE}`];
  from.run([...args, '--record'], 0, /1 failed/);
  copyFileSync(join(from.cwd, 'tests', BASELINE), join(to.cwd, 'tests', BASELINE));
  const { examples } = JSON.parse(to.run([...args, '--reporter', 'json'], 0, /"examples"/).stdout);
  assert.deepEqual(new Set(examples.map(({ baseline }) => baseline)), new Set(['same']));
  to.run([...args, '--record'], 0, /1 failed/);
  assert.equal(to.read(`tests/${BASELINE}`), from.read(`tests/${BASELINE}`));
}
