// The user's pager, chosen as `man` chooses it.
import { createRequire } from 'node:module';
import { findProgram } from '../files/programs.js';

export interface Pager {
  /** A shell command. */
  command: string;
  /** False for our default, which may be missing without a word. */
  chosen: boolean;
  showsColor: boolean;
  /** Whether it takes `+LINE`. */
  jumps: boolean;
}

const jumping = ['less', 'more', 'most', 'pager'];
// Any other may be a pipeline such as `col -bx | ...`, which would show the escapes' remains.
const colored = [...jumping, 'cat', 'bat', 'batcat', 'moar', 'moor', 'ov', 'nvim'];
const notFound = 127;
const windowsExtensions = ['.exe', '.com', '.cmd', '.bat'];

function firstWord(command: string): string {
  return /^"([^"]*)"/.exec(command)?.[1] ?? command.split(/\s/)[0];
}

function programName(command: string, platform: NodeJS.Platform): string {
  if (/[|;&]/.test(command)) return '';
  const name = firstWord(command).replace(/.*[\\/]/, '');
  if (platform !== 'win32') return name;
  const stem = name.toLowerCase().replace(/\.\w+$/, '');
  // Windows's own `more` is another program: it drops the lines before `+LINE`, and shows no colours.
  return stem === 'more' ? '' : stem;
}

/** None if the variable is set and empty. */
export function choosePager(env: NodeJS.ProcessEnv, platform: NodeJS.Platform = process.platform): Pager | undefined {
  const chosen = env.MANPAGER ?? env.PAGER;
  const command = (chosen ?? 'less').trim();
  if (!command) return undefined;
  const program = programName(command, platform);
  return {
    command,
    chosen: chosen !== undefined,
    showsColor: colored.includes(program),
    jumps: jumping.includes(program),
  };
}

/** Returns when the reader quits: false if there is no such program. */
export function runPager(pager: Pager, text: string, title: string, line = 1): boolean {
  const isMissing = (): boolean => findProgram(firstWord(pager.command), windowsExtensions) === undefined;
  if (!pager.chosen && isMissing()) return false;
  // The title comes from the page, and `less` reads commands from this variable.
  const prompt = `${title.replace(/[^\w:.()+-]/g, '_').replace(/[:.]/g, '\\$&')} ?ltline %lt.?e (END). (h for help, q to quit)`;
  const env = { LESSCHARSET: 'utf-8', ...process.env, LESS: `-iRPs${prompt}$ ${process.env.LESS ?? ''}` };
  const command = pager.jumps && line > 1 ? `${pager.command} +${line}` : pager.command;
  // Loaded on demand: it brings all of Node's networking with it.
  const { spawnSync } = createRequire(import.meta.url)('node:child_process') as typeof import('node:child_process');
  // Ctrl-C is the pager's. Ending first would leave it and the shell fighting over the terminal.
  const ignore = (): void => {};
  process.on('SIGINT', ignore);
  const { status } = spawnSync(command, { shell: true, input: text, stdio: ['pipe', 'inherit', 'inherit'], env });
  process.off('SIGINT', ignore);
  // Windows's shell has no status of its own for a missing program.
  return process.platform === 'win32' ? status === 0 || !isMissing() : status !== notFound;
}
