// Measures tclman beside its peers, and prints the tables of docs/performance.md.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Argument, program } from 'commander';
import { cli, corpus, mandoc, tcllib, tclsh } from '../scripts/needs.js';
import { commands, size } from './commands.js';
import { interpreter } from './interpreter.js';
import { scaling } from './scaling.js';

const tables = { commands, interpreter, scaling, size };

async function main(names) {
  if (!existsSync(cli)) program.error('build first: npm run build', { exitCode: 2 });
  if (!(corpus && mandoc && tcllib && tclsh && existsSync('/usr/bin/time') && existsSync('/usr/bin/man'))) {
    program.error("the corpus and Debian's tcl8.6, tcllib, mandoc, man-db and time are needed", { exitCode: 2 });
  }
  console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.versions.node}`);
  const scratch = mkdtempSync(join(tmpdir(), 'tclman-bench-'));
  try {
    for (const name of names.length > 0 ? names : Object.keys(tables)) await tables[name](scratch);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

await program
  .name('npm run bench --')
  .addArgument(new Argument('[TABLE...]', 'only these tables').choices(Object.keys(tables)))
  .action(main)
  .parseAsync();
