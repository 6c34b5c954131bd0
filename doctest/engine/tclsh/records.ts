// Reads what the driver prints. See driver.ts.
import { emptyOutcome, type Outcome, type Trouble } from '../engine.js';

type Channel = 'stdout' | 'stderr';

const endings: Record<string, (fields: string[]) => Partial<Outcome>> = {
  ok: ([result]) => ({ result }),
  error: ([message, info, ...code]) => ({ trouble: { kind: 'error', message, info, code } }),
  exit: ([status]) => ({ trouble: { kind: 'exit', status: Number(status) } }),
  waits: () => ({ trouble: { kind: 'waits' } }),
};

export class Records {
  /** The driver has set the interpreter up. */
  isReady = false;
  /** The characters that the scripts have printed. */
  printed = 0;
  private readonly outcomes: Outcome[] = [];
  /** Each channel is at a script of its own, since their pipes are read apart. */
  private readonly ended = { stdout: 0, stderr: 0 };
  private readonly pending = { stdout: '', stderr: '' };

  constructor(
    private readonly mark: string,
    private readonly onRecord: (kind: string, fields: string[]) => void,
  ) {}

  /** How many scripts have ended. */
  get count(): number {
    return this.ended.stdout;
  }

  add(channel: Channel, text: string): void {
    const lines = text.split('\n');
    lines[0] = this.pending[channel] + lines[0];
    this.pending[channel] = lines.pop() ?? '';
    for (const line of lines) {
      const at = line.indexOf(this.mark);
      this.print(channel, at < 0 ? `${line}\n` : line.slice(0, at));
      if (at >= 0) this.record(channel, line.slice(at + this.mark.length).split(' '));
    }
  }

  /** The longest line that is still open. */
  get backlog(): number {
    return Math.max(this.pending.stdout.length, this.pending.stderr.length);
  }

  /** With `trouble`, the script that was running ends so. */
  finish(trouble?: Trouble): Outcome[] {
    if (trouble) {
      for (const channel of ['stdout', 'stderr'] as const)
        this.print(channel, this.pending[channel].split(this.mark)[0]);
      this.at(this.count).trouble = trouble;
    }
    const outcomes = this.outcomes.slice(0, this.count + Number(trouble !== undefined));
    return outcomes.map((outcome) => ({ ...outcome, output: outcome.stdout + outcome.stderr }));
  }

  private at(index: number): Outcome {
    while (this.outcomes.length <= index) this.outcomes.push(emptyOutcome());
    return this.outcomes[index];
  }

  private print(channel: Channel, text: string): void {
    this.at(this.ended[channel])[channel] += text;
    this.printed += text.length;
  }

  private record(channel: Channel, [kind, ...hex]: string[]): void {
    const outcome = this.at(this.ended[channel]);
    const isEnding = Object.hasOwn(endings, kind);
    if (isEnding) this.ended[channel]++;
    // What wish says of a missing display is no output of an example's.
    if (kind === 'ready') outcome[channel] = '';
    if (channel === 'stderr') return;
    const fields = hex.map((field) => Buffer.from(field, 'hex').toString());
    if (isEnding) Object.assign(outcome, endings[kind](fields));
    else if (kind === 'refused') outcome.refused ??= fields[0];
    else if (kind === 'ready') this.isReady = true;
    this.onRecord(kind, fields);
  }
}
