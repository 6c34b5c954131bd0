import { alternatives, type Definitions, define, forward, runDefinition } from '../../core/definition.js';
import type { Interp } from '../../core/interp.js';
import { PerInterp } from '../../core/per-interp.js';
import type { Outcome } from '../../core/task.js';
import { tclError } from '../../values/completion.js';
import { globMatch } from '../../values/glob.js';
import { parseInteger, toInt } from '../../values/numbers.js';
import { str, type Value } from '../../values/value.js';

class History {
  keep = 20;
  /** The number of the current event. */
  latest = 0;
  /** The events that are kept, the current one last. */
  private events: string[] = [];

  add(script: string): void {
    if (script.trim() === '') return;
    this.latest++;
    this.events.push(script);
    this.limit(this.keep);
  }

  clear(): void {
    this.latest = 0;
    this.events = [];
  }

  limit(keep: number): void {
    this.keep = keep;
    this.events.splice(0, this.events.length - keep);
  }

  event(which: Value): string {
    return (this.events[this.indexOf(which)] ?? '').trimEnd();
  }

  change(script: string, which: Value): string {
    const index = this.indexOf(which);
    if (index >= 0) this.events[index] = script;
    return script;
  }

  describe(count: number): string {
    const first = this.latest - this.events.length + 1;
    const lines = this.events.map((script, index) => {
      return `${String(first + index).padStart(6)}  ${script.trimEnd().replaceAll('\n', '\n\t')}`;
    });
    return lines.slice(Math.max(0, lines.length - count)).join('\n');
  }

  /** Negative for an event that is recent enough to be kept, but is gone or never was. */
  private indexOf(which: Value): number {
    const number = parseInteger(which);
    if (typeof number !== 'number') {
      const matches = (script: string) => globMatch(`${which}*`, script) || globMatch(str(which), script);
      const index = this.events.slice(0, -1).findLastIndex(matches);
      if (index < 0) throw tclError(`no event matches "${which}"`);
      return index;
    }
    const index = this.events.length - 1 + (number > 0 ? number - this.latest : number);
    if (index < this.events.length - this.keep) throw tclError(`event "${which}" is too far in the past`);
    if (index >= this.events.length) throw tclError(`event "${which}" hasn't occured yet`);
    return index;
  }
}

export const histories = new PerInterp(() => new History());

function runGlobally(interp: Interp, script: string): Outcome {
  return interp.eval(script, undefined, interp.globalFrame);
}

const subcommands: Definitions = {
  add: define('event ?exec?', (interp, args) => {
    const mode = str(args[2] ?? '');
    if (!'exec'.startsWith(mode)) throw tclError(`bad argument "${mode}": should be "exec"`);
    histories.of(interp).add(str(args[1]));
    return mode === '' ? '' : runGlobally(interp, str(args[1]));
  }),
  change: define('newValue ?event?', (interp, args) => histories.of(interp).change(str(args[1]), args[2] ?? 0)),
  clear: define('', (interp) => {
    histories.of(interp).clear();
    return '';
  }),
  event: define('?event?', (interp, args) => histories.of(interp).event(args[1] ?? -1)),
  info: define('?count?', (interp, args) => histories.of(interp).describe(args.length > 1 ? toInt(args[1]) : Infinity)),
  keep: define('?count?', (interp, args) => {
    const count = parseInteger(args[1] ?? histories.of(interp).keep);
    if (typeof count !== 'number' || count < 0) throw tclError(`illegal keep count "${args[1]}"`);
    histories.of(interp).limit(count);
    return count;
  }),
  nextid: define('', (interp) => histories.of(interp).latest + 1),
  redo: define('?event?', (interp, args) => {
    const history = histories.of(interp);
    const number = parseInteger(args[1] ?? -1);
    if (number === 0 || number === history.latest) throw tclError('cannot redo the current event');
    return runGlobally(interp, history.change(history.event(args[1] ?? -1), 0));
  }),
};

export const history = define(
  '?subcommand? ?arg ...?',
  (interp, args) => {
    const names = Object.keys(subcommands);
    const word = str(args[1] ?? 'info');
    const [name, other] = names.filter((candidate) => candidate.startsWith(word));
    if (name === undefined || other !== undefined) {
      const message = `unknown or ambiguous subcommand "${word}": must be ${alternatives(names)}`;
      throw tclError(message, 'TCL', 'LOOKUP', 'SUBCOMMAND', word);
    }
    return runDefinition(interp, subcommands[name], forward([args[0], name], [name], args.slice(2)));
  },
  { subcommands, syntax: '' },
);
