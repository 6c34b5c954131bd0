// Runs one file of Tcl's test suite, and reads what tcltest printed.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdir, mkdtemp, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const FLAGS = ['-verbose', 'start pass body error'];
const CACHE = join(tmpdir(), 'tclman-conformance');

/** Runs in a scratch folder, which is also its home, since tests make and delete files. */
async function outputOf([program, ...words], file, seconds) {
  const cwd = await mkdtemp(join(tmpdir(), 'tclman-suite-'));
  const env = { PATH: process.env.PATH, HOME: cwd, LANG: 'C.UTF-8', TZ: 'UTC' };
  const options = { cwd, env, timeout: seconds * 1000, killSignal: 'SIGKILL', maxBuffer: 1 << 28 };
  try {
    return await new Promise((resolve) => {
      const child = execFile(program, [...words, file, ...FLAGS], options, (error, stdout, stderr) => {
        const fault = error?.killed ? `stopped after ${seconds} s` : error && (stderr.slice(-2000) || error.message);
        resolve({ stdout, fault });
      });
      child.stdin.end();
    });
  } finally {
    await rm(cwd, { recursive: true, force: true });
  }
}

/** Gives `{ tests: [{ name, passed, details }], fault }`. A file that did not run to its end has a `fault`. */
export async function runFile(command, file, seconds) {
  const { stdout, fault } = await outputOf(command, file, seconds);
  const [, ...pieces] = stdout.split(/^---- (.+) start\n/m);
  const uses = new Map();
  const tests = [];
  for (let i = 0; i < pieces.length; i += 2) {
    const [name, details] = [pieces[i], pieces[i + 1]];
    // The suite uses a few names twice.
    uses.set(name, (uses.get(name) ?? 0) + 1);
    const label = uses.get(name) > 1 ? `${name} (${uses.get(name)})` : name;
    const passed = details.includes(`++++ ${name} PASSED\n`);
    tests.push({ name: label, passed, details: passed ? '' : details.trim() });
  }
  const hasSummary = /\tTotal\t\d+\tPassed\t/.test(stdout);
  return { tests, fault: fault ?? (hasSummary ? undefined : 'it printed no summary') };
}

/** The same for tclsh, which need run a file only once. */
export async function runReference(tclsh, file, seconds) {
  const hash = createHash('sha256').update(await readFile(file));
  for (const tool of [tclsh, new URL(import.meta.url)]) hash.update(await readFile(tool));
  const cached = join(CACHE, `${hash.digest('hex')}.json`);
  const known = await readFile(cached, 'utf8').catch(() => undefined);
  if (known !== undefined) return JSON.parse(known);
  const run = await runFile([tclsh], file, seconds);
  if (run.fault !== undefined) throw new Error(`tclsh did not finish ${file}: ${run.fault}`);
  await mkdir(CACHE, { recursive: true });
  await writeFile(`${cached}.${process.pid}`, JSON.stringify(run));
  await rename(`${cached}.${process.pid}`, cached);
  return run;
}
