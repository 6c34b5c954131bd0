// The grammar of a free-form date: a series of phrases, each of which says one thing.
import { lazy } from '../../lazy.js';
import { type Completion, tclError } from '../../values/completion.js';
import { daysInMonths } from '../calendar.js';
import { type Token, tokenize } from './tokens.js';

export interface Interval {
  months: number;
  days: number;
  seconds: number;
}

/** All that the phrases said. Of each list there may be one at most. */
export interface Said {
  dates: { year?: number; month: number; day: number }[];
  /** Seconds of the day. */
  times: number[];
  offsets: number[];
  weekdays: { weekday: number; count: number }[];
  months: { month: number; count: number }[];
  interval?: Interval;
}

/** It gets the values of the phrase's tokens, less those of its punctuation and fixed words. */
type Action = (said: Said, values: number[], tokens: Token[]) => void;

/** tclsh takes an impossible time as the second before midnight. */
function addTime(said: Said, hour: number, minute = 0, second = 0, meridian?: number): void {
  const valid =
    minute < 60 && second < 60 && (meridian === undefined ? hour >= 0 && hour < 24 : hour > 0 && hour <= 12);
  said.times.push(valid ? (meridian === undefined ? hour : (hour % 12) + meridian) * 3600 + minute * 60 + second : -1);
}

function pairsOf(digits: number): [number, number, number] {
  return [Math.floor(digits / 10_000), Math.floor(digits / 100) % 100, digits % 100];
}

const time: Action = (said, [hour, minute, second]) => addTime(said, hour, minute, second);
const time12: Action = (said, values) => {
  const [hour, minute, second] = values.slice(0, -1);
  addTime(said, hour, minute, second, values.at(-1));
};
const yearFirst = (said: Said, [year, month, day]: number[]): void => void said.dates.push({ year, month, day });
const monthFirst: Action = (said, [month, day, year]) => said.dates.push({ year, month, day });
const dayFirst: Action = (said, [day, month, year]) => said.dates.push({ year, month, day });
const compactDateTime: Action = (said, [date, clock]) => {
  yearFirst(said, pairsOf(date));
  addTime(said, ...pairsOf(clock));
};

function numericZone(sign: number): Action {
  return (said, [hhmm]) => said.offsets.push(sign * (Math.floor(hhmm / 100) * 3600 + (hhmm % 100) * 60));
}

function weekday(factor: number): Action {
  return (said, values) => said.weekdays.push({ weekday: values[values.length - 1], count: factor * countOf(values) });
}

/** The number before the last token, which may be left out. */
function countOf(values: number[]): number {
  return values.length > 1 ? values[0] : 1;
}

function shift(said: Said, unit: keyof Interval, amount: number): void {
  said.interval ??= { months: 0, days: 0, seconds: 0 };
  said.interval[unit] += amount;
}

/** A number alone is the year once the date and time are known, and otherwise a time: `h`, `hh`, `hmm` or `hhmm`. */
const loneNumber: Action = (said, [value], [{ text }]) => {
  if (said.times.length > 0 && said.dates.length > 0 && !said.interval) said.dates[0].year = value;
  else if (text.length <= 2) addTime(said, value);
  else addTime(said, Math.floor(value / 100), value % 100);
};

const stardate: Action = (said, [whole, tenths]) => {
  const year = Math.floor(whole / 1000) + 1946;
  said.dates.push({ year, month: 1, day: 1 });
  shift(said, 'days', Math.floor(((whole % 1000) * daysInMonths(year, 1, 12, true)) / 1000));
  shift(said, 'seconds', tenths * 8640);
};

const ordinalMonth: Action = (said, values) =>
  said.months.push({ month: values[values.length - 1], count: countOf(values) });

const actions: Record<string, Action> = {
  number: loneNumber,
  'number meridian': time12,
  'number : number': time,
  'number : number meridian': time12,
  'number : number : number': time,
  'number : number : number meridian': time12,
  zone: (said, [offset]) => said.offsets.push(offset),
  'zone dst': (said, [offset]) => said.offsets.push(offset + 3600),
  '+ number': numericZone(1),
  '- number': numericZone(-1),
  weekday: weekday(1),
  'weekday ,': weekday(1),
  'number weekday': weekday(1),
  '+ number weekday': weekday(1),
  '- number weekday': weekday(-1),
  'next weekday': weekday(2),
  'next month': ordinalMonth,
  'next number month': ordinalMonth,
  'number / number': monthFirst,
  'number / number / number': monthFirst,
  'month number': monthFirst,
  'month number , number': monthFirst,
  'number month': dayFirst,
  'number month number': dayFirst,
  'number - month - number': dayFirst,
  'number - number - number': yearFirst,
  epoch: (said) => yearFirst(said, [1970, 1, 1]),
  digits: (said, [date]) => yearFirst(said, pairsOf(date)),
  'digits digits': compactDateTime,
  'digits t digits': compactDateTime,
  'digits t number : number : number': (said, [date, ...clock], tokens) => {
    yearFirst(said, pairsOf(date));
    time(said, clock, tokens);
  },
  'number - number - number t number : number : number': (said, values, tokens) => {
    yearFirst(said, values);
    time(said, values.slice(3), tokens);
  },
  'stardate number . number': stardate,
};

/** The phrases such as `3 days`, `next week` and `2 hours ago`. */
function* relativeActions(): Generator<[shape: string, action: Action]> {
  for (const unit of ['months', 'days', 'seconds'] as const) {
    for (const count of ['', 'number ', '+ number ', '- number ', 'next ', 'next number ']) {
      const sign = count.startsWith('-') ? -1 : 1;
      const relative: Action = (said, values) => shift(said, unit, sign * countOf(values) * values[values.length - 1]);
      yield [`${count}${unit}`, relative];
      yield [`${count}${unit} ago`, ago(relative)];
    }
  }
}

/** `ago` turns round all that came before it. */
function ago(relative: Action): Action {
  return (said, values, tokens) => {
    relative(said, values, tokens);
    const { months = 0, days = 0, seconds = 0 } = said.interval ?? {};
    said.interval = { months: -months, days: -days, seconds: -seconds };
  };
}

const grammar = lazy(() =>
  [...Object.entries(actions), ...relativeActions()].map(([shape, action]) => ({ kinds: shape.split(' '), action })),
);
const WITHOUT_VALUE = /^(\W|t|next|ago|dst|stardate)$/;
const singles = {
  dates: 'date',
  times: 'time of day',
  offsets: 'time zone',
  weekdays: 'weekday',
  months: 'ordinal month',
};

function failure(input: string, reason: string): Completion {
  return tclError(`unable to convert date-time string "${input}": ${reason}`);
}

/** How many of `kinds` the tokens from `at` match. ISO 8601's `T` reads as a military zone, so it goes by its text. */
function reach(kinds: string[], tokens: Token[], at: number): number {
  const mismatch = kinds.findIndex((kind, index) => kind !== tokens[at + index]?.[kind === 't' ? 'text' : 'kind']);
  return mismatch < 0 ? kinds.length : mismatch;
}

/** Reads phrases, each as long as can be. Having begun a longer phrase, it does not go back to a shorter one. */
export function readPhrases(input: string): Said {
  const phrases = grammar();
  const tokens = tokenize(input);
  const said: Said = { dates: [], times: [], offsets: [], weekdays: [], months: [] };
  for (let at = 0; at < tokens.length; ) {
    const reaches = phrases.map(({ kinds }) => reach(kinds, tokens, at));
    const length = Math.max(...reaches);
    const phrase = phrases.find(({ kinds }, index) => reaches[index] === length && kinds.length === length);
    if (!phrase) {
      const { start, end } = tokens[at + length] ?? { start: input.length, end: input.length };
      throw failure(input, `syntax error (characters ${start}-${end})`);
    }
    const own = tokens.slice(at, at + length);
    const values = own.filter((_, index) => !WITHOUT_VALUE.test(phrase.kinds[index])).map(({ value }) => value);
    phrase.action(said, values, own);
    at += length;
  }
  for (const [list, name] of Object.entries(singles)) {
    if (said[list as keyof typeof singles].length > 1) throw failure(input, `more than one ${name} in string`);
  }
  return said;
}
