// The real Tcl and Tk, which decide whether a change is a fault.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { tclsh } from '../scripts/needs.js';

const SCRIPT = fileURLToPath(new URL('faults-reference.tcl', import.meta.url));

export function hasWish() {
  return spawnSync('sh', ['-c', 'command -v wish8.6 && command -v xvfb-run']).status === 0;
}

function startShell(folder, libraries, withTk) {
  const [command, ...args] = withTk ? ['xvfb-run', '-a', 'wish8.6'] : [tclsh];
  const child = spawn(command, [...args, SCRIPT, ...libraries], { cwd: folder, stdio: ['pipe', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  // A shell that has ended shows as the end of its output.
  child.stdin.on('error', () => {});
  return {
    /** Undefined if the shell ends first. */
    async answer(question) {
      child.stdin.write(`${question}\n`);
      let last = '';
      for (let line = await lines.next(); !line.done; line = await lines.next()) {
        if (line.value.startsWith('answer:')) return Buffer.from(line.value.slice(7), 'hex').toString();
        last = line.value;
      }
      console.error(`The reference Tcl ended: ${last}`);
      return undefined;
    },
    async close() {
      child.stdin.end();
      await closed;
    },
  };
}

/** Starts tclsh, or wish on a display of its own, in the empty `folder`. */
export async function startReference(folder, libraries, withTk) {
  let shell = startShell(folder, libraries, withTk);
  const answers = new Map();

  async function ask(...words) {
    const question = words.map((word) => Buffer.from(word).toString('hex')).join(',');
    let answer = answers.get(question) ?? (await shell.answer(question));
    if (answer === undefined) {
      // Odd calls can crash the real thing, so a new shell gets one more try.
      shell = startShell(folder, libraries, withTk);
      answer = await shell.answer(question);
    }
    if (answer === undefined) throw new Error(`the reference Tcl ended twice when asked: ${words.join(' ')}`);
    answers.set(question, answer);
    return answer;
  }

  const names = async (question) => new Set((await ask(question)).split('\n').map((name) => name.replace(/^::/, '')));
  return {
    builtins: await names('builtins'),
    globals: await names('globals'),
    /** The error of a call, or ''. With a `widgetClass`, `.w` is such a widget. */
    errorOf: (words, widgetClass = '') => ask('call', widgetClass, ...words),
    /** The commands that exist once the packages are loaded, each with the least number of its arguments. */
    async commandsOf(packages) {
      const rows = (await ask('packages', ...packages)).split('\n').map((row) => row.split('\t'));
      return new Map(rows.filter(([name]) => name).map(([name, required]) => [name, Number(required)]));
    },
    close: () => shell.close(),
  };
}
