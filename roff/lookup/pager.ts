// The user's pager, chosen as `man` chooses it.
import { createRequire } from 'node:module';
import { basename } from 'node:path';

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

/** None if the variable is set and empty. */
export function choosePager(env: NodeJS.ProcessEnv): Pager | undefined {
  const chosen = env.MANPAGER ?? env.PAGER;
  const command = (chosen ?? (process.platform === 'win32' ? '' : 'less')).trim();
  if (!command) return undefined;
  const program = /[|;&]/.test(command) ? '' : basename(command.split(/\s/)[0]);
  return {
    command,
    chosen: chosen !== undefined,
    showsColor: colored.includes(program),
    jumps: jumping.includes(program),
  };
}

/** Returns when the reader quits: false if there is no such program. */
export function runPager(pager: Pager, text: string, title: string, line = 1): boolean {
  // The title comes from the page, and `less` reads commands from this variable.
  const prompt = `${title.replace(/[^\w:.()+-]/g, '_').replace(/[:.]/g, '\\$&')} ?ltline %lt.?e (END). (h for help, q to quit)`;
  const env = { LESSCHARSET: 'utf-8', ...process.env, LESS: `-iRPs${prompt}$ ${process.env.LESS ?? ''}` };
  const command = pager.jumps && line > 1 ? `${pager.command} +${line}` : pager.command;
  // Loaded on demand: it brings all of Node's networking with it.
  const { spawnSync } = createRequire(import.meta.url)('node:child_process') as typeof import('node:child_process');
  // Ctrl-C is the pager's. Ending first would leave it and the shell fighting over the terminal.
  const ignore = (): void => {};
  process.on('SIGINT', ignore);
  const { status } = spawnSync(pager.chosen ? command : `command -v less >/dev/null || exit ${notFound}; ${command}`, {
    shell: true,
    input: text,
    stdio: ['pipe', 'inherit', 'inherit'],
    env,
  });
  process.off('SIGINT', ignore);
  return status !== notFound;
}
