import { createInterface, type Interface } from 'node:readline';
import type { Tcl } from '../tcl.js';

/** Reads lines from a terminal, with editing, history and completion, and leaves it alone between them. */
export class LineEditor {
  private readonly readline: Interface;
  /** Pasted text can bring several at once. */
  private readonly lines: (string | null | undefined)[] = [];
  private wake: (() => void) | undefined = undefined;

  constructor(private readonly tcl: Tcl) {
    const completer = (line: string) => this.complete(line);
    this.readline = createInterface({ input: process.stdin, output: process.stdout, completer, historySize: 1000 });
    this.readline.on('line', (line) => this.deliver(line));
    this.readline.on('close', () => this.deliver(undefined));
    this.readline.on('SIGINT', () => {
      this.readline.write(null, { ctrl: true, name: 'e' });
      process.stdout.write('^C\n');
      this.readline.write(null, { ctrl: true, name: 'u' });
      this.deliver(null);
    });
  }

  /** Gives undefined at the end of input, and null for Control-C. */
  async ask(prompt: string): Promise<string | null | undefined> {
    if (this.lines.length === 0) {
      process.stdin.setRawMode(this.readline.terminal);
      this.readline.setPrompt(prompt);
      this.readline.prompt(true);
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
      // The command may read the terminal itself, and Control-C must be able to stop it.
      process.stdin.setRawMode(false);
      this.readline.pause();
    }
    return this.lines.shift();
  }

  close(): void {
    this.readline.close();
  }

  private deliver(line: string | null | undefined): void {
    this.lines.push(line);
    this.wake?.();
  }

  /** Completes a global command's or variable's name. */
  private complete(line: string): [string[], string] {
    const { commands, variables } = this.tcl.interp.global;
    const variable = /\$(\w*)$/.exec(line)?.[1];
    const command = /(?:^|[[;{])\s*(\w+)$/.exec(line)?.[1];
    const start = variable ?? command;
    if (start === undefined) return [[], ''];
    const names = [...(variable === undefined ? commands : variables.variables).keys()];
    return [names.filter((name) => name.startsWith(start)).sort(), start];
  }
}
