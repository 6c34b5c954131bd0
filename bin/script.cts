// Most of a short run is loading and compiling. So what must start at once is one script with V8's bytecode
// beside it (scripts/build-scripts.js), and is loaded from CommonJS, which Node starts sooner.
import fs = require('node:fs');
import path = require('node:path');
import url = require('node:url');
import vm = require('node:vm');

/** `built` is the folder dist/. `file` is one of its files, or the name of a package. */
function importBuilt(built: string, file: string): Promise<unknown> {
  return import(file.endsWith('.js') ? url.pathToFileURL(path.join(built, file)).href : file);
}

/** Gives the script's exports. */
function loadScript(built: string, name: string): unknown {
  const [filename, bytecode] = ['cjs', 'bytecode'].map((ending) => path.join(built, 'scripts', `${name}.${ending}`));
  // Another version of Node, or one with other flags, ignores the bytecode and compiles the script.
  const cachedData = fs.existsSync(bytecode) ? fs.readFileSync(bytecode) : undefined;
  const script = new vm.Script(fs.readFileSync(filename, 'latin1'), { filename, cachedData });
  return script.runInThisContext()(require, (file: string) => importBuilt(built, file), filename);
}

export = { importBuilt, loadScript };
