// `vwait`, with options.
import { Choices, define, type Family, type Run } from '../core/definition.js';
import type { Interp } from '../core/interp.js';
import type { Direction } from '../host/stream.js';
import { checkWait, watchVariable } from '../io/events/waiting.js';
import { getChannel } from '../io/index.js';
import { type Cancel, type EventKinds, eventLoop } from '../io/loop/loop.js';
import { type Completion, tclError } from '../values/completion.js';
import { TclList } from '../values/list.js';
import { toInt } from '../values/numbers.js';
import { str, type Value } from '../values/value.js';
import { original } from './overlay.js';

const FLAGS = ['-all', '-extended', '-nofileevents', '-noidleevents', '-notimerevents', '-nowindowevents'] as const;
const options = new Choices('option', [...FLAGS, '-readable', '-timeout', '-variable', '-writable', '--']);

type Condition = [kind: string, name: string];

interface Wait {
  flags: Set<string>;
  conditions: Condition[];
  timeout?: number;
}

function refusal(message: string, code: string): Completion {
  return tclError(message, 'TCL', 'EVENT', code);
}

function readWait(args: readonly Value[]): Wait {
  const wait: Wait = { flags: new Set(), conditions: [] };
  let next = 1;
  while (next < args.length && str(args[next]).startsWith('-')) {
    const option = options.match(args[next++]);
    if (option === '--') break;
    if (FLAGS.some((flag) => flag === option)) wait.flags.add(option);
    else if (next === args.length) throw refusal(`argument required for "${option}"`, 'ARGUMENT');
    else if (option === '-timeout') wait.timeout = toInt(args[next++]);
    else wait.conditions.push([option.slice(1), str(args[next++])]);
  }
  for (const name of args.slice(next)) wait.conditions.push(['variable', str(name)]);
  return wait;
}

function eventsServed({ flags, conditions, timeout }: Wait): EventKinds {
  const [files, timers, idle] = ['file', 'timer', 'idle'].map((kind) => !flags.has(`-no${kind}events`));
  if (timeout !== undefined && timeout < 0) throw refusal('timeout must be positive', 'NEGTIME');
  if (!files && !timers && !idle && flags.has('-nowindowevents'))
    throw refusal("can't wait: would block forever", 'NO_SOURCES');
  if (!timers && timeout) throw refusal('timer events disabled with timeout specified', 'NO_TIME');
  if (!files && conditions.some(([kind]) => kind !== 'variable')) {
    throw refusal('file events disabled with channel(s) specified', 'NO_FILE_EVENT');
  }
  return { files, timers, idle };
}

function watchChannel(interp: Interp, name: string, direction: Direction, onReady: () => void): Cancel {
  const channel = getChannel(interp, name);
  if (!channel.sides[direction])
    throw tclError(`channel "${name}" wasn't open for ${direction === 'read' ? 'reading' : 'writing'}`);
  const stop = () => channel.watchers.remove((other) => other === watcher);
  const watcher = {
    direction,
    owner: interp,
    isReady: () => channel.isReady(direction),
    fire() {
      stop();
      onReady();
    },
  };
  channel.watchers.add(watcher);
  return stop;
}

function watch(interp: Interp, [kind, name]: Condition, onMet: () => void): Cancel {
  if (kind === 'variable') return watchVariable(interp, name, onMet);
  return watchChannel(interp, name, kind === 'readable' ? 'read' : 'write', onMet);
}

/** Gives the conditions that were met, in that order, and whether time ran out. */
function serveUntilMet(interp: Interp, wait: Wait): [met: Condition[], timedOut: boolean] {
  const { conditions, timeout } = wait;
  const kinds = eventsServed(wait);
  const loop = eventLoop.of(interp);
  const needed = wait.flags.has('-all') ? conditions.length : 1;
  const met = new Set<Condition>();
  const cancels: Cancel[] = [];
  let timedOut = false;
  try {
    for (const condition of conditions) cancels.push(watch(interp, condition, () => met.add(condition)));
    if (timeout)
      cancels.push(
        loop.after(timeout, () => {
          timedOut = true;
        }),
      );
    // With nothing to wait for, it is `update`.
    if (conditions.length === 0 && !timeout) while (loop.serveReady(kinds)) checkWait(interp);
    else for (; met.size < Math.max(1, needed) && !timedOut; loop.serveNext(kinds)) checkWait(interp);
  } finally {
    for (const cancel of cancels) cancel();
  }
  return [[...met], timedOut];
}

const vwait: Run = (interp, args) => {
  if (args.length === 2 && str(args[1]) !== '--') return original('vwait').run(interp, args);
  const wait = readWait(args);
  const { timeout } = wait;
  const start = interp.host.uptime();
  const [met, timedOut] = serveUntilMet(interp, wait);
  const left = timeout && (timedOut ? -1 : Math.max(0, timeout - Math.round((interp.host.uptime() - start) / 1000)));
  if (!wait.flags.has('-extended')) return timeout ? (left as number) : '';
  return new TclList([...met.flat(), ...(timeout ? ['timeleft', left as number] : [])]);
};

export function waiting(): Family {
  return {
    commands: { vwait: define('?option ...? ?varName ...?', vwait, { options, syntax: 'arg:testedVariable*' }) },
  };
}
