#!/usr/bin/env node
import path = require('node:path');
import scripts = require('./script.cjs');

interface Program {
  main(argv: string[]): Promise<void>;
}

const built = path.join(__dirname, '..');
const { argv } = process;

if (['view', 'run', 'test', 'build'].includes(argv[2])) (scripts.loadScript(built, argv[2]) as Program).main(argv);
else scripts.importBuilt(built, 'cli/program.js').then((program) => (program as Program).main(argv));
