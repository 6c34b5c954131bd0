// Writes the fixtures of one release with that release's executable. README.md says when.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { commandLine, flagsIn, observe } from './observe.js';

if (process.argv.length !== 4) {
  console.error('usage: node compat/record.js EXECUTABLE FOLDER');
  process.exit(2);
}
const [executable, folder] = process.argv.slice(2).map((path) => resolve(path));
const project = join(folder, 'project');

function tclman(...args) {
  const { status, stdout, stderr } = commandLine(executable, project)(args);
  if (status !== 0) throw new Error(`tclman ${args.join(' ')} exited with ${status}\n${stdout}${stderr}`);
  return stdout;
}

function recordSite() {
  const site = join(project, 'public');
  rmSync(site, { recursive: true, force: true });
  tclman('build');
  // The assets are large, and the manifest still lists them.
  rmSync(join(site, 'assets'), { recursive: true });
}

/** Each command's flags, and the arguments that give every flag each of its choices. */
function describeCommands() {
  const names = [
    ...tclman('--help')
      .split('Commands:')[1]
      .matchAll(/^ {2}(?!help)(\w+)/gm),
  ].map(([, name]) => name);
  return ['', ...names].map((command) => {
    const help = tclman(...(command ? [command] : []), '--help');
    const choices = help.split(/^(?= +-)/m).flatMap((entry) => {
      const flag = /^ +(?:-\w, )?(--[\w-]+)/.exec(entry)?.[1];
      const words = (flag && /\(choices:((?:\s+"[^"]+",?)+)/.exec(entry)?.[1].match(/[^\s",]+/g)) || [];
      return words.map((word) => `${flag}=${word}`);
    });
    return { command, flags: flagsIn(help), choices };
  });
}

rmSync(join(project, 'tclman.baseline.json'), { force: true });
tclman('test', '--record');
recordSite();

const scratch = mkdtempSync(join(tmpdir(), 'tclman-compat-'));
const calls = JSON.parse(readFileSync(join(folder, 'calls.json'), 'utf8'));
const facts = calls.map((call, index) => {
  const seen = observe(executable, project, join(scratch, String(index)), call).facts;
  const absent = call.prints?.find((text) => !seen.includes(`prints ${text}`));
  if (absent) throw new Error(`tclman ${call.args} does not print ${absent}`);
  return [call.args, seen];
});
rmSync(scratch, { recursive: true });
const recorded = { commands: describeCommands(), facts: Object.fromEntries(facts) };
writeFileSync(join(folder, 'recorded.json'), `${JSON.stringify(recorded, null, 2)}\n`);
