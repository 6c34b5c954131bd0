// Commands from standard input.

import { unlessFailed } from '../core/halts.js';
import { peekVar, setVar } from '../core/variables-by-name.js';
import { type Channel, findChannel } from '../io/index.js';
import { histories } from '../packages/library/history.js';
import { isComplete } from '../syntax/parser.js';
import { type Tcl, TclError } from '../tcl.js';
import { str } from '../values/value.js';

export function isBrokenPipe(error: unknown): boolean {
  return error instanceof TclError && error.errorCode[1] === 'EPIPE' && error.message.includes('"stdout"');
}

/** Does nothing if the channel is closed or fails. */
function withChannel<Result>(tcl: Tcl, name: string, use: (channel: Channel) => Result): Result | undefined {
  return unlessFailed(() => {
    const channel = findChannel(tcl.interp, name);
    return channel && tcl.interp.enter(() => use(channel));
  });
}

export function complain(tcl: Tcl, text: string): void {
  withChannel(tcl, 'stderr', (channel) => channel.write(`${text}\n`));
}

function readPipedLine(tcl: Tcl): string | undefined {
  return withChannel(tcl, 'stdin', (channel) => {
    const { isBlocking } = channel;
    channel.isBlocking = true;
    const line = channel.reader.readLine();
    channel.isBlocking = isBlocking;
    return line;
  });
}

/**
 * Makes the function that gives each prompt. The line editor redraws its whole line, so a prompt is all that has
 * been printed since the last line ended: by `tcl_prompt1` or `tcl_prompt2`, or by `puts -nonewline`.
 */
function prompter(tcl: Tcl): (isContinued: boolean) => string {
  let unfinished = '';
  const write = (bytes: string) => {
    unfinished = bytes.includes('\n') ? bytes.slice(bytes.lastIndexOf('\n') + 1) : unfinished + bytes;
    return bytes;
  };
  withChannel(tcl, 'stdout', (channel) => channel.push({ write }));
  return (isContinued) => {
    const script = tcl.interp.enter(() => peekVar(tcl.interp, isContinued ? 'tcl_prompt2' : 'tcl_prompt1'));
    const isOwn = script !== undefined && evaluate(tcl, str(script)) !== undefined;
    withChannel(tcl, 'stdout', (channel) => channel.flush());
    const printed = Buffer.from(unfinished, 'latin1').toString();
    unfinished = '';
    return isOwn || isContinued ? printed : `${printed}% `;
  };
}

/** Gives nothing if it failed. */
function evaluate(tcl: Tcl, script: string): string | undefined {
  try {
    return tcl.eval(script);
  } catch (error) {
    if (!(error instanceof TclError) || isBrokenPipe(error)) throw error;
    complain(tcl, error.message);
    return undefined;
  }
}

/** Gives undefined at the end of input, and null to abandon the command so far. */
type NextLine = (isContinued: boolean) => Promise<string | null | undefined> | string | undefined;

/** As in tclsh, an error is printed and the next command runs. */
async function runCommands(tcl: Tcl, nextLine: NextLine, isInteractive: boolean): Promise<void> {
  for (let script = ''; ; ) {
    const line = await nextLine(script !== '');
    if (line === undefined) {
      // This says what is missing from a command that was left open.
      evaluate(tcl, script);
      return;
    }
    script = line === null ? '' : `${script}${line}\n`;
    if (!isComplete(script)) continue;
    histories.of(tcl.interp).add(script.slice(0, -1));
    const result = evaluate(tcl, script);
    if (isInteractive && result) withChannel(tcl, 'stdout', (channel) => channel.write(`${result}\n`));
    script = '';
  }
}

export async function readCommands(tcl: Tcl, isTerminal: boolean): Promise<void> {
  if (!isTerminal) return runCommands(tcl, () => readPipedLine(tcl), false);
  setVar(tcl.interp, 'tcl_interactive', 1);
  const editor = new (await import('./line-editor.js')).LineEditor(tcl);
  const prompt = prompter(tcl);
  try {
    await runCommands(tcl, (isContinued) => editor.ask(prompt(isContinued)), true);
  } finally {
    editor.close();
  }
}
