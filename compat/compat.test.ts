import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'esbuild';
import { afterAll, describe, expect, test } from 'vitest';
import { cli as executable, tclsh } from '../scripts/needs.js';
import { commandLine, flagsIn, observe } from './observe.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const readJson = (...path) => JSON.parse(fs.readFileSync(join(...path), 'utf8'));
const releases = fs.readdirSync(join(root, 'compat')).filter((name) => /^\d/.test(name));
const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'tclman-compat-')));
const newFolder = () => fs.mkdtempSync(join(scratch, 'case-'));
const missing = (then, now) => then.filter((fact) => !now.includes(fact));

fs.symlinkSync(join(root, 'node_modules'), join(scratch, 'node_modules'), 'junction');
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

function node(cwd, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8', timeout: 100_000 });
  return { status, output: stdout + stderr };
}

describe.each(releases)('what worked with %s', (release) => {
  const folder = join(root, 'compat', release);
  const project = join(folder, 'project');
  const program = fs.readFileSync(join(folder, 'program.ts'), 'utf8');
  const recorded = readJson(folder, 'recorded.json');

  function copyOfProject() {
    const copy = newFolder();
    fs.cpSync(project, copy, { recursive: true });
    return copy;
  }

  test('a program passes the type checker', () => {
    const user = newFolder();
    const installed = join(user, 'node_modules/tclman');
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    expect(node(root, tsc, '--noCheck', '--outDir', join(installed, 'dist/types'))).toEqual({ status: 0, output: '' });
    fs.copyFileSync(join(root, 'package.json'), join(installed, 'package.json'));
    fs.writeFileSync(join(user, 'program.mts'), program);
    // Without skipLibCheck, a declaration that names a stripped one is an error, and not silently `any`.
    const compilerOptions = { strict: true, noEmit: true, target: 'es2023', module: 'nodenext', types: ['node'] };
    fs.writeFileSync(join(user, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['program.mts'] }));
    expect(node(user, tsc)).toEqual({ status: 0, output: '' });
  });

  test('the program runs', () => {
    const user = copyOfProject();
    fs.mkdirSync(join(user, 'node_modules'));
    fs.symlinkSync(root, join(user, 'node_modules/tclman'), 'junction');
    fs.writeFileSync(join(user, 'program.mjs'), transformSync(program, { loader: 'ts' }).code);
    expect(node(user, 'program.mjs')).toEqual({ status: 0, output: 'done\n' });
  });

  test.each(recorded.commands)('the flags of tclman $command, and their choices', ({ command, flags, choices }) => {
    // A choice that is gone is refused before the help is printed.
    const args = [command, ...choices, '--help'].filter(Boolean);
    const { status, stdout, stderr } = commandLine(executable, scratch)(args);
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout).toContain(`Usage: tclman ${command}`);
    expect(missing(flags, flagsIn(stdout))).toEqual([]);
  });

  for (const call of readJson(folder, 'calls.json')) {
    test.skipIf(call.needsTclsh && !tclsh)(`tclman ${call.args}`, () => {
      const { facts, stderr } = observe(executable, project, newFolder(), call);
      expect(missing(recorded.facts[call.args], facts), `${facts[0]}\n${stderr}`).toEqual([]);
    });
  }

  test("the config's schema is where the config says", () => {
    const schema = readJson(project, 'tclman.config.json').$schema.replace('./node_modules/tclman/', '');
    expect(readJson(root, 'package.json').files).toContain(schema);
    expect(readJson(root, schema).properties).toHaveProperty('paths');
  });

  test('the baseline knows every example, and a run leaves it as it is', () => {
    const copy = copyOfProject();
    const { examples } = JSON.parse(commandLine(executable, copy)(['test', '--reporter', 'json']).stdout);
    const baseline = readJson(project, 'tclman.baseline.json');
    const known = examples.filter((example) => example.ok && example.baseline !== 'new');
    expect(known).toHaveLength(Object.values(baseline.pages).flat().length);
    expect(readJson(copy, 'tclman.baseline.json')).toEqual(baseline);
  });

  test("a build over the site keeps its addresses and the author's file, and removes a page that is gone", () => {
    const copy = copyOfProject();
    const inSite = (path) => fs.existsSync(join(copy, 'public', path));
    const pages = Object.keys(readJson(copy, 'public/.tclman-site.json').files).filter((path) => /html$/.test(path));
    const gone = pages.filter((path) => path.includes('abacus'));
    expect(gone.map(inSite)).toEqual([true]);
    fs.rmSync(join(copy, 'doc/abacus.n'));
    fs.writeFileSync(join(copy, 'public/CNAME'), 'example.org\n');
    const { status, stderr } = commandLine(executable, copy)(['build']);
    expect(status, stderr).toBe(0);
    expect([...pages, 'CNAME', 'sitemap.xml'].filter((path) => !inSite(path))).toEqual(gone);
  });
});
