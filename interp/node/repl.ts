// Commands from standard input.
import { caught } from '../core/halts.js';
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
  try {
    const channel = findChannel(tcl.interp, name);
    return channel && tcl.interp.enter(() => use(channel));
  } catch (thrown) {
    caught(thrown);
    return undefined;
  }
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

/** The line editor draws the prompt, so what `tcl_prompt1` or `tcl_prompt2` prints on the last line is held back. */
function promptText(tcl: Tcl, isContinued: boolean): string {
  const script = tcl.interp.enter(() => tcl.interp.peekVar(isContinued ? 'tcl_prompt2' : 'tcl_prompt1'));
  const isOwn = script !== undefined && evaluate(tcl, str(script)) !== undefined;
  const unfinished = withChannel(tcl, 'stdout', ({ writer, encoding }) => encoding.decode(writer.take())) ?? '';
  return isOwn || isContinued ? unfinished : `${unfinished}% `;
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

/** As in tclsh, an error is printed and the next command runs. */
export async function readCommands(tcl: Tcl, isTerminal: boolean): Promise<void> {
  const editor = isTerminal ? new (await import('./line-editor.js')).LineEditor(tcl) : undefined;
  tcl.interp.setVar('tcl_interactive', isTerminal ? 1 : 0);
  try {
    for (let script = ''; ; ) {
      const line = editor === undefined ? readPipedLine(tcl) : await editor.ask(promptText(tcl, script !== ''));
      if (line === undefined) return;
      script = line === null ? '' : `${script}${line}\n`;
      if (!isComplete(script)) continue;
      histories.of(tcl.interp).add(script.slice(0, -1));
      const result = evaluate(tcl, script);
      if (isTerminal && result) withChannel(tcl, 'stdout', (channel) => channel.write(`${result}\n`));
      script = '';
    }
  } finally {
    editor?.close();
  }
}
