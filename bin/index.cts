#!/usr/bin/env node
// Most of a short run is loading and compiling. So this file is CommonJS, which Node starts sooner, and the
// commands that must feel instant are each one script with V8's bytecode beside it (.ci/build-scripts.js).
import fs = require('node:fs');
import path = require('node:path');
import url = require('node:url');
import vm = require('node:vm');

interface Program {
  main(argv: string[]): Promise<void>;
}

const built = path.join(__dirname, '..');

/** Takes a file of dist/, or the name of a package. */
function importBuilt(file: string): Promise<unknown> {
  return import(file.endsWith('.js') ? url.pathToFileURL(path.join(built, file)).href : file);
}

function loadScript(name: string): Program {
  const [filename, bytecode] = ['cjs', 'bytecode'].map((ending) => path.join(built, 'scripts', `${name}.${ending}`));
  // Another version of Node ignores the bytecode and compiles the script.
  const cachedData = fs.existsSync(bytecode) ? fs.readFileSync(bytecode) : undefined;
  const script = new vm.Script(fs.readFileSync(filename, 'latin1'), { filename, cachedData });
  return script.runInThisContext()(require, importBuilt, filename);
}

if (['view', 'run', 'test', 'build'].includes(process.argv[2])) loadScript(process.argv[2]).main(process.argv);
else importBuilt('cli/program.js').then((program) => (program as Program).main(process.argv));
