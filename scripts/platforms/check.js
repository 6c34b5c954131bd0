// Packs tclman under this Node, installs the tarball, and holds it to the same results under other Nodes.
//
//   node scripts/platforms/check.js [--windows-tclsh TCLSH.EXE] NODE...
//
// A NODE that ends in .exe is Windows's, and runs under Wine.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { tclsh } from '../needs.js';
import { baselineHolds, checks } from './checks.js';
import { System } from './system.js';

const root = fileURLToPath(new URL('../..', import.meta.url));

function install(folder) {
  const npm = (cwd, ...args) =>
    execFileSync('npm', [...args, '--loglevel=error'], { cwd, stdio: ['ignore', 'ignore', 2] });
  npm(root, 'pack', '--pack-destination', folder);
  const [tarball] = readdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  npm(folder, 'install', '--prefer-offline', '--no-audit', '--ignore-scripts', `./${tarball}`);
}

function attempt(system, name, check) {
  try {
    const result = check();
    console.log(`ok      ${system.name}: ${name}`);
    return result;
  } catch (error) {
    console.log(`FAILED  ${system.name}: ${name}\n${error.message.slice(0, 5000)}\n`);
    process.exitCode = 1;
    return undefined;
  }
}

function compare(reference, others) {
  for (const [name, check] of Object.entries(checks)) {
    const expected = attempt(reference, name, () => check(reference));
    if (expected === undefined) continue;
    for (const system of others) attempt(system, name, () => assert.deepEqual(check(system), expected));
  }
  for (const system of others) {
    attempt(system, `a baseline from ${reference.name}`, () => baselineHolds(reference, system));
    attempt(reference, `a baseline from ${system.name}`, () => baselineHolds(system, reference));
  }
}

const { values, positionals } = parseArgs({ options: { 'windows-tclsh': { type: 'string' } }, allowPositionals: true });
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'tclman-platforms-')));
try {
  const [reference, ...others] = [process.execPath, ...positionals].map((program) => {
    const ownTclsh = program.endsWith('.exe') ? values['windows-tclsh'] : tclsh;
    if (!ownTclsh) throw new Error(`${program} needs a tclsh: install tclsh8.6, and give --windows-tclsh for Windows`);
    return { program: resolve(program), tclsh: resolve(ownTclsh) };
  });
  install(scratch);
  const systemOf = (given) => new System(given.program, scratch, given.tclsh);
  compare(systemOf(reference), others.map(systemOf));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
