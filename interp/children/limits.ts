// `interp limit`.
import { Choices, wrongArgs } from '../core/definition.js';
import type { Interp } from '../core/interp.js';
import { TclDict } from '../values/dict.js';
import { toInt, toWide } from '../values/numbers.js';
import { str, type Value } from '../values/value.js';
import { type Limit, supervisors } from './supervisor.js';
import { interpError } from './tree.js';

type Changes = Map<string, Value>;

interface LimitType {
  options: Choices<string>;
  /** The options that show the limit's value. */
  show(value: number | undefined): Value[];
  parse(changes: Changes, value: number | undefined): number | undefined;
}

function atLeast(minimum: number, number: number, what: string): number {
  if (number < minimum) throw interpError(`${what} must be at least ${minimum}`, 'BADVALUE');
  return number;
}

/** Undefined if the option was not given, and null if it was given as empty. */
function amount(changes: Changes, option: string, what: string): number | null | undefined {
  const value = changes.get(option);
  if (value === undefined) return undefined;
  return str(value) === '' ? null : atLeast(0, Number(toWide(value)), what);
}

function parseTime(changes: Changes, old: number | undefined): number | undefined {
  const milliseconds = amount(changes, '-milliseconds', 'milliseconds');
  const seconds = amount(changes, '-seconds', 'seconds');
  if (seconds === null && typeof milliseconds === 'number') {
    throw interpError('may only set -milliseconds if -seconds is not also being reset', 'BADUSAGE');
  }
  if (seconds === null) return undefined;
  if (milliseconds === null)
    throw interpError('may only reset -milliseconds if -seconds is also being reset', 'BADUSAGE');
  if (seconds === undefined && milliseconds === undefined) return old;
  return (seconds ?? Math.floor((old ?? 0) / 1000)) * 1000 + (milliseconds ?? (old ?? 0) % 1000);
}

const TYPES = {
  commands: {
    options: new Choices('option', ['-command', '-granularity', '-value']),
    show: (value) => ['-value', value ?? ''],
    parse: (changes, old) =>
      changes.has('-value') ? (amount(changes, '-value', 'command limit value') ?? undefined) : old,
  },
  time: {
    options: new Choices('option', ['-command', '-granularity', '-milliseconds', '-seconds']),
    show: (value) =>
      value === undefined
        ? ['-milliseconds', '', '-seconds', '']
        : ['-milliseconds', value % 1000, '-seconds', Math.floor(value / 1000)],
    parse: parseTime,
  },
} satisfies Record<string, LimitType>;

const TYPE_NAMES = new Choices('limit type', ['commands', 'time']);

function change(caller: Interp, limit: Limit, type: LimitType, pairs: readonly Value[]): void {
  const changes: Changes = new Map();
  for (let i = 0; i < pairs.length; i += 2) changes.set(type.options.match(pairs[i]), pairs[i + 1]);
  const granularity = atLeast(1, toInt(changes.get('-granularity') ?? limit.granularity), 'granularity');
  limit.value = type.parse(changes, limit.value);
  limit.granularity = granularity;
  const script = changes.get('-command');
  if (script !== undefined) limit.callbacks.set(caller, script);
}

export const LIMIT_OPTIONS = new Choices('option', [
  ...new Set(Object.values(TYPES).flatMap(({ options }) => options.names)),
]);

export function configureLimit(caller: Interp, target: Interp, args: readonly Value[]): Value {
  const name = TYPE_NAMES.match(args[1]);
  if (target === caller) throw interpError('limits on current interpreter inaccessible', 'SELF');
  const supervisor = supervisors.of(target);
  const [limit, type] = [supervisor[name], TYPES[name] as LimitType];
  if (args.length <= 3) {
    const common = ['-command', limit.callbacks.get(caller) ?? '', '-granularity', limit.granularity];
    const all = TclDict.of([...common, ...type.show(limit.value)]);
    return args.length === 2 ? all : (all.get(type.options.match(args[2])) as Value);
  }
  if (args.length % 2 === 1) throw wrongArgs([args[0], name], '?-option value ...?', 2);
  change(caller, limit, type, args.slice(2));
  supervisor.update();
  return '';
}

/** A limited interpreter gains nothing by making children: they get its deadline, and no commands. */
export function inheritLimits(parent: Interp, child: Interp): void {
  const [from, to] = [supervisors.of(parent), supervisors.of(child)];
  if (from.commands.value !== undefined) to.commands.value = 0;
  to.time.value = from.time.value;
  to.update();
}
