import { Choices, type Definition, define, defineEnsemble, type Family, type Run } from '../core/definition.js';
import type { Interp } from '../core/interp.js';
import { peekVar } from '../core/variables-by-name.js';
import { tclError } from '../values/completion.js';
import { arithmeticError, parseInteger, toBoolean, toWide } from '../values/numbers.js';
import { str, type Value } from '../values/value.js';
import { units } from './add.js';
import { clearCaches, localeNamed } from './catalog.js';
import { formatTime } from './format.js';
import type { Place } from './moment.js';
import { scanFormatted } from './scan/formatted.js';
import { scanFreeForm } from './scan/free-form.js';
import { findZone, zoneNamed } from './zones/lookup.js';
import type { Zone } from './zones/zone.js';

type Options = Partial<Record<'-base' | '-format' | '-gmt' | '-locale' | '-timezone', Value>>;

const DEFAULT_FORMAT = '%a %b %d %H:%M:%S %Z %Y';
const PLACE_USAGE = '?-gmt boolean? ?-locale LOCALE? ?-timezone ZONE?';
const usages = {
  add: `clockval ?number units?... ${PLACE_USAGE}`,
  format: `clockval ?-format string? ${PLACE_USAGE}`,
  scan: `string ?-base seconds? ?-format string? ${PLACE_USAGE}`,
};
const choices = {
  add: new Choices<keyof Options>('option', ['-gmt', '-locale', '-timezone']),
  format: new Choices<keyof Options>('option', ['-format', '-gmt', '-locale', '-timezone']),
  scan: new Choices<keyof Options>('option', ['-base', '-format', '-gmt', '-locale', '-timezone']),
};
const clickUnits = new Choices('option', ['-milliseconds', '-microseconds']);

/** The pairs of words after the first argument. */
function pairsOf(subcommand: keyof typeof usages, args: readonly Value[]): [Value, Value][] {
  if (args.length % 2 !== 0) {
    throw tclError(`wrong # args: should be "clock ${subcommand} ${usages[subcommand]}"`, 'CLOCK', 'wrongNumArgs');
  }
  return Array.from({ length: args.length / 2 - 1 }, (_, index) => [args[2 * index + 2], args[2 * index + 3]]);
}

function readOptions(subcommand: keyof typeof usages, pairs: [Value, Value][]): Options {
  const options: Options = {};
  const { names } = choices[subcommand];
  for (const [word, value] of pairs) {
    const name = choices[subcommand].find(word);
    if (name === undefined) {
      const list = names.slice(0, -1).join(', ');
      const advice = subcommand === 'format' ? `: must be ${list},` : `, must be ${list}`;
      throw tclError(`bad option "${word}"${advice} or ${names.at(-1)}`, 'CLOCK', 'badOption', word);
    }
    options[name] = value;
  }
  if (subcommand !== 'add' && options['-gmt'] !== undefined && options['-timezone'] !== undefined) {
    throw tclError('cannot use -gmt and -timezone in same call', 'CLOCK', 'gmtWithTimezone');
  }
  return options;
}

/** The first of these environment variables that is set. */
function fromEnvironment(interp: Interp, ...names: string[]): string | undefined {
  return names.map((name) => str(peekVar(interp, '::env', name) ?? '')).find((value) => value !== '');
}

/** With no name or `:localtime`, it is the environment's, or the machine's if that names none that is known. */
function zoneOf(interp: Interp, name: string): Zone {
  if (name !== '' && name !== ':localtime') return zoneNamed(name);
  const chosen = name === '' ? fromEnvironment(interp, 'TCL_TZ', 'TZ') : fromEnvironment(interp, 'TZ');
  return (chosen && findZone(chosen)) || zoneNamed(`:${interp.host.timeZone}`);
}

function placeOf(interp: Interp, options: Options): Place {
  const zone = toBoolean(options['-gmt'] ?? 0) ? ':GMT' : str(options['-timezone'] ?? '');
  const usersLocale = () => fromEnvironment(interp, 'LC_ALL', 'LC_MESSAGES', 'LANG') ?? '';
  return { zone: zoneOf(interp, zone), locale: localeNamed(interp, str(options['-locale'] ?? ''), usersLocale) };
}

function toTime(value: Value): number {
  const seconds = toWide(value);
  if (typeof seconds === 'number') return seconds;
  throw arithmeticError('IOVERFLOW', 'integer value too large to represent');
}

/** The time, in units of so many microseconds. */
function now(interp: Interp, unit: number): number {
  return Math.floor(interp.host.now() / unit);
}

function add(interp: Interp, args: readonly Value[], additions: typeof units): Value {
  const pairs = pairsOf('add', args);
  const isCount = ([word]: [Value, Value]): boolean => Math.abs(Number(parseInteger(word))) <= 0xffffffff;
  const options = pairs.filter((pair) => !isCount(pair));
  const place = placeOf(interp, readOptions('add', options));
  let seconds = toTime(args[1]);
  for (const [count, unit] of pairs.filter(isCount)) {
    const addition = additions.get(str(unit).replace(/s$/, ''));
    if (!addition) {
      const message = `unknown unit "${unit}", must be  years, months, weeks, days, hours, minutes or seconds`;
      throw tclError(message, 'CLOCK', 'badUnit', unit);
    }
    interp.budget.step();
    seconds = addition(seconds, toTime(count), place);
  }
  return seconds;
}

export function defineAdd(additions: typeof units): Definition {
  return define('clockval ?arg ...?', (interp, args) => add(interp, args, additions), {
    options: choices.add,
    syntax: 'clockval (OPTIONS count unit)* OPTIONS',
    optionValues: '*',
    takesDashesForOptions: true,
  });
}

const format: Run = (interp, args) => {
  const options = readOptions('format', pairsOf('format', args));
  const layout = str(options['-format'] ?? DEFAULT_FORMAT);
  interp.budget.charge(layout.length);
  return formatTime(toTime(args[1]), layout, placeOf(interp, options));
};

const scan: Run = (interp, args) => {
  const options = readOptions('scan', pairsOf('scan', args));
  const text = str(args[1]);
  const base = toTime(options['-base'] ?? now(interp, 1e6));
  const place = placeOf(interp, options);
  const layout = options['-format']?.toString();
  const charge = (steps: number): void => interp.budget.charge(steps);
  charge((layout ?? text).length);
  if (layout !== undefined) return scanFormatted(text, layout, base, place, charge);
  if (options['-locale'] === undefined) return scanFreeForm(text, base, place);
  throw tclError('legacy [clock scan] does not support -locale', 'CLOCK', 'flagWithLegacyFormat');
};

const clicks: Run = (interp, args) =>
  now(interp, args.length > 1 && clickUnits.match(args[1]) === '-milliseconds' ? 1e3 : 1);

export const clockCommands: Family = {
  commands: {
    'tcl::clock::ClearCaches': clearCaches,
    clock: defineEnsemble('tcl::clock', {
      add: defineAdd(units),
      clicks: define('?-switch?', clicks, { options: clickUnits, syntax: 'OPTION?' }),
      format: define(usages.format, format, {
        min: 0,
        max: Infinity,
        options: choices.format,
        syntax: 'clockval OPTIONS',
        optionValues: '*',
      }),
      microseconds: define('', (interp) => now(interp, 1)),
      milliseconds: define('', (interp) => now(interp, 1e3)),
      scan: define(usages.scan, scan, {
        min: 0,
        max: Infinity,
        options: choices.scan,
        syntax: 'string OPTIONS',
        optionValues: '*',
      }),
      seconds: define('', (interp) => now(interp, 1e6)),
    }),
  },
};
