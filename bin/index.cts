#!/usr/bin/env node
// Reading a page should feel as quick as `man`, and most of that time is loading and compiling. So this file is
// CommonJS, which Node starts sooner, and `view` is one script with V8's bytecode beside it (.ci/build-viewer.js).
import fs = require('node:fs');
import path = require('node:path');
import url = require('node:url');
import vm = require('node:vm');

interface Program {
  main(argv: string[]): Promise<void>;
}

const built = path.join(__dirname, '..');

function importBuilt(file: string): Promise<unknown> {
  return import(url.pathToFileURL(path.join(built, file)).href);
}

function loadViewer(): Program {
  const [filename, bytecode] = ['viewer.js', 'viewer.bytecode'].map((name) => path.join(built, 'cli', name));
  // Another version of Node ignores the bytecode and compiles the script.
  const cachedData = fs.existsSync(bytecode) ? fs.readFileSync(bytecode) : undefined;
  const script = new vm.Script(fs.readFileSync(filename, 'latin1'), { filename, cachedData });
  return script.runInThisContext()(require, importBuilt, filename);
}

if (process.argv[2] === 'view') loadViewer().main(process.argv);
else importBuilt('cli/program.js').then((program) => (program as Program).main(process.argv));
