// Fetches the corpus of real pages from their public repositories into corpus/, or the folder that is named.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const TCL = 'nawawi/tcl';

/** Of each commit, the files in `from` whose names match `only` go to `to`. */
const sources = [
  { to: 'tcl8.6', repository: TCL, commit: '5d8e31d2655603421c0754b895048243734d0eff', from: 'doc', only: /./ },
  {
    to: 'tk8.6',
    repository: 'tcltk/tk',
    commit: '0540bb61e34516730b6e0f8d44b39589d6c71f20',
    from: 'doc',
    only: /\.[13n]$/,
  },
  {
    to: 'tcllib',
    repository: 'tcltk/tcllib',
    commit: '9683bf45f13b00faec0432f286f30afed81cd867',
    from: 'idoc/man/files/modules',
    only: /^[a-m]/,
  },
  ...Object.entries({
    regexp: '249c0cdd339420c04f811985d70a1e28cd40e9d9',
    set: '7ead37405337a720e68dfc763357d28c423ca346',
    coroutine: '9af3b5f8c9624875b3824b588948e889708ce322',
    vwait: 'd74e8071c1c7f3f6beab32de661594d4ff492786',
  }).map(([name, commit]) => ({
    to: 'tcl-history',
    repository: TCL,
    commit,
    from: 'doc',
    only: new RegExp(`^${name}\\.n$`),
  })),
];

function fetchInto(corpus, clone, { to, repository, commit, from, only }) {
  const git = (...args) =>
    execFileSync('git', ['-c', 'core.autocrlf=false', ...args], { cwd: clone, stdio: ['ignore', 'ignore', 'inherit'] });
  console.log(`${to}: ${repository} at ${commit.slice(0, 9)}`);
  mkdirSync(clone);
  git('init', '--quiet');
  git('remote', 'add', 'origin', `https://github.com/${repository}.git`);
  // Only the files that are checked out are downloaded.
  git('fetch', '--quiet', '--depth', '1', '--filter=blob:none', 'origin', commit);
  git('sparse-checkout', 'set', '--no-cone', `/${from}/`, '/license.terms');
  git('checkout', '--quiet', '--detach', 'FETCH_HEAD');
  for (const name of readdirSync(join(clone, from)).filter((one) => only.test(one))) {
    cpSync(join(clone, from, name), join(corpus, to, name), { recursive: true });
  }
  cpSync(join(clone, 'license.terms'), join(corpus, to, 'license.terms'));
}

const given = process.argv[2];
const target = given
  ? resolve(process.env.INIT_CWD ?? '.', given)
  : fileURLToPath(new URL('../corpus', import.meta.url));
if (existsSync(target)) {
  console.error(`${target} is already there; remove it to fetch the corpus again`);
  process.exit(2);
}
// It gets its name only when it is whole, so that no test takes a part for the corpus.
mkdirSync(dirname(target), { recursive: true });
const scratch = mkdtempSync(`${target}-`);
try {
  for (const [index, source] of sources.entries())
    fetchInto(join(scratch, 'corpus'), join(scratch, `${index}`), source);
  renameSync(join(scratch, 'corpus'), target);
} catch (error) {
  console.error(`cannot fetch the corpus: ${error.message}`);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
