// Measures tclman beside its peers, and prints the tables of docs/performance.md.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Argument, program } from 'commander';
import { cli, corpus, mandoc, tcllib, tclsh } from '../scripts/needs.js';
import { build, checkOthers, checkTcllib, size, test, testOthers, testTcllib, view } from './commands.js';
import { interpreter } from './interpreter.js';
import { realPrograms } from './real-programs.js';
import { releaseCommand } from './release.js';
import { edits, lists, longPage, manyPages } from './scaling.js';
import { serve, watch } from './watching.js';

/** The parts of each table. Each is called with a scratch folder, and the release's command. */
const tables = {
  commands: {
    view,
    build,
    test,
    'test-tcllib': testTcllib,
    'check-tcllib': checkTcllib,
    'test-others': testOthers,
    'check-others': checkOthers,
    serve,
    watch,
  },
  interpreter: { 'real-programs': realPrograms, 'small-programs': interpreter },
  scaling: { 'many-pages': manyPages, 'long-page': longPage, lists, edits },
  size: { size },
};
const parts = Object.assign({}, ...Object.values(tables));

/** The small programs alone take longer than all the rest. */
const usualParts = Object.keys(parts).filter((name) => name !== 'small-programs');

async function main(names, options) {
  if (!existsSync(cli)) program.error('build first: npm run build', { exitCode: 2 });
  if (!(corpus && mandoc && tcllib && tclsh && existsSync('/usr/bin/time') && existsSync('/usr/bin/man'))) {
    program.error("the corpus and Debian's tcl8.6, tcllib, mandoc, man-db and time are needed", { exitCode: 2 });
  }
  console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.versions.node}`);
  const scratch = mkdtempSync(join(tmpdir(), 'tclman-bench-'));
  try {
    const release = releaseCommand(scratch, options.release);
    const chosen = (names.length > 0 ? names : usualParts).flatMap((name) =>
      name in tables ? Object.values(tables[name]) : parts[name],
    );
    for (const part of new Set(chosen)) await part(scratch, release);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

await program
  .name('npm run bench --')
  .addArgument(new Argument('[NAME...]', 'only these tables or parts').choices(Object.keys({ ...tables, ...parts })))
  .option('--release <DIR>', 'a built checkout of the last release, in place of one built from the history')
  .action(main)
  .parseAsync();
