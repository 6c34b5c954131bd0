// One Node to run the package under: Linux's, or Windows's through Wine.
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export class System {
  /** `scratch` is the folder in which the package is installed. */
  constructor(program, scratch, tclsh) {
    this.program = program;
    this.isWindows = program.endsWith('.exe');
    this.folder = mkdtempSync(join(scratch, 'system '));
    this.cli = join(scratch, 'node_modules/tclman/bin/tclman.cjs');
    this.tclsh = tclsh;
    this.name = this.node(['-p', 'process.platform + " " + process.version']).stdout.trim();
    if (!this.name) throw new Error(`${program} does not start`);
  }

  /** A path as this system's users write it. Wine has the root of the machine as Z:. */
  path(path) {
    return this.isWindows ? path.replace(/^\//, 'Z:/').replaceAll('/', '\\') : path;
  }

  /** The standard streams are files, since Node cannot open a pipe under Wine. */
  node(args, { cwd = this.folder, env = {}, input = '' } = {}) {
    const files = ['stdin', 'stdout', 'stderr'].map((name) => join(this.folder, name));
    writeFileSync(files[0], input);
    const stdio = files.map((file, index) => openSync(file, index === 0 ? 'r' : 'w'));
    const [program, ...rest] = [...(this.isWindows ? ['wine'] : []), this.program, ...args];
    const { NODE_EXTRA_CA_CERTS, ...inherited } = process.env;
    const { status, signal, error } = spawnSync(program, rest, {
      cwd,
      stdio,
      env: { ...inherited, WINEDEBUG: '-all', NO_COLOR: '1', LC_ALL: 'C.UTF-8', ...env },
      timeout: 120_000,
    });
    for (const descriptor of stdio) closeSync(descriptor);
    if (error) throw error;
    const [, stdout, stderr] = files.map((file) => readFileSync(file, 'utf8'));
    return { status: signal ?? status, stdout, stderr };
  }

  tclman(args, options) {
    return this.node([this.path(this.cli), ...args], options);
  }
}
