import { Choices, type Definitions, define, forward, runDefinition } from '../../core/definition.js';
import type { Interp } from '../../core/interp.js';
import { PerInterp } from '../../core/per-interp.js';
import { concat } from '../../values/collections.js';
import { tclError } from '../../values/completion.js';
import { TclList } from '../../values/list.js';
import { parseInteger, toWide } from '../../values/numbers.js';
import { str, type Value } from '../../values/value.js';
import { type Cancel, eventLoop } from '../loop/loop.js';
import { runInBackground } from './background.js';

interface Scheduled {
  script: Value;
  kind: 'timer' | 'idle';
  cancel: Cancel;
}

/** About what a scheduled script costs, so that the memory limit bounds their number. */
const BYTES_PER_EVENT = 256;

/** By identifier, oldest first. */
const scheduled = new PerInterp(() => new Map<string, Scheduled>());
const identifiers: PerInterp<{ next: number }> = new PerInterp(({ parent }) =>
  parent === undefined ? { next: 0 } : identifiers.of(parent),
);

function joined(words: readonly Value[]): Value {
  return words.length === 1 ? words[0] : concat(words);
}

/** With no delay, when the loop is idle. */
function schedule(interp: Interp, script: Value, delay?: number): string {
  const events = scheduled.of(interp);
  interp.budget.allocate(events.size * BYTES_PER_EVENT, 0);
  const id = `after#${identifiers.of(interp).next++}`;
  const loop = eventLoop.of(interp);
  const fire = () => {
    events.delete(id);
    runInBackground(interp, script, '"after" script');
  };
  if (delay === undefined) events.set(id, { script, kind: 'idle', cancel: loop.whenIdle(fire) });
  else events.set(id, { script, kind: 'timer', cancel: loop.after(delay, fire) });
  return id;
}

function newestWithScript(interp: Interp, script: string): string | undefined {
  const events = scheduled.of(interp);
  interp.budget.charge(events.size >> 2);
  let newest: string | undefined;
  for (const [id, event] of events) if (str(event.script) === script) newest = id;
  return newest;
}

export function cancelScheduled(interp: Interp): void {
  for (const { cancel } of scheduled.of(interp).values()) cancel();
  scheduled.of(interp).clear();
}

const subcommands: Definitions = {
  cancel: define(
    'id|command',
    (interp, args) => {
      const events = scheduled.of(interp);
      const wanted = str(joined(args.slice(1)));
      const id = events.has(wanted) ? wanted : (newestWithScript(interp, wanted) ?? wanted);
      events.get(id)?.cancel();
      events.delete(id);
      return '';
    },
    { max: Infinity },
  ),
  idle: define('script ?script ...?', (interp, args) => schedule(interp, joined(args.slice(1))), {
    syntax: 'script:callback | script+',
  }),
  info: define('?id?', (interp, [, id]) => {
    const events = scheduled.of(interp);
    interp.budget.charge(events.size >> 2);
    if (id === undefined) return new TclList([...events.keys()].reverse());
    const event = events.get(str(id));
    if (event === undefined) throw tclError(`event "${id}" doesn't exist`, 'TCL', 'LOOKUP', 'EVENT', id);
    return new TclList([event.script, event.kind]);
  }),
};
const names = new Choices('argument', Object.keys(subcommands));

export const after = define(
  'option ?arg ...?',
  (interp, args) => {
    if (parseInteger(args[1]) !== undefined) {
      const delay = Math.max(0, Number(toWide(args[1])));
      if (args.length > 2) return schedule(interp, joined(args.slice(2)), delay);
      eventLoop.of(interp).sleep(delay);
      return '';
    }
    const name = names.find(args[1]);
    if (name !== undefined) {
      return runDefinition(interp, subcommands[name], forward([args[0], name], [name], args.slice(2)));
    }
    const message = `bad argument "${args[1]}": must be cancel, idle, info, or an integer`;
    throw tclError(message, 'TCL', 'LOOKUP', 'INDEX', 'argument', args[1]);
  },
  { subcommands, syntax: 'ms script:callback | ms script*' },
);
