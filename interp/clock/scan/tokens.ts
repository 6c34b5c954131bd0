// The words of a free-form date.
import { lazy } from '../../lazy.js';
import { rootLocale } from '../locale.js';
import { mnemonics } from '../zones/lookup.js';

export interface Token {
  /** `number`, `digits` (six or more), a kind of word, or the character itself. */
  kind: string;
  value: number;
  text: string;
  /** Its place in the input, counting the space before it. */
  start: number;
  end: number;
}

type Meaning = [kind: string, value: number];

function named(kind: string, ...lists: (readonly string[])[]): [string, Meaning][] {
  return lists.flatMap((list) => list.map((name, index): [string, Meaning] => [name.toLowerCase(), [kind, index + 1]]));
}

const units: Record<string, Meaning> = {
  year: ['months', 12],
  month: ['months', 1],
  fortnight: ['days', 14],
  week: ['days', 7],
  day: ['days', 1],
  hour: ['seconds', 3600],
  minute: ['seconds', 60],
  min: ['seconds', 60],
  second: ['seconds', 1],
  sec: ['seconds', 1],
};

const others: Record<string, Meaning> = {
  sept: ['month', 9],
  tues: ['weekday', 2],
  wednes: ['weekday', 3],
  thur: ['weekday', 4],
  thurs: ['weekday', 4],
  am: ['meridian', 0],
  pm: ['meridian', 12],
  tomorrow: ['days', 1],
  yesterday: ['days', -1],
  today: ['seconds', 0],
  now: ['seconds', 0],
  last: ['number', -1],
  next: ['next', 0],
  ago: ['ago', 0],
  dst: ['dst', 0],
  epoch: ['epoch', 0],
  stardate: ['stardate', 0],
};

const vocabulary = lazy(
  () =>
    new Map<string, Meaning>([
      ...[...mnemonics()].map(([name, offset]): [string, Meaning] => [name, ['zone', offset]]),
      ...named('month', rootLocale.months, rootLocale.shortMonths),
      ...named('weekday', rootLocale.weekdays, rootLocale.shortWeekdays),
      ...Object.entries(units).flatMap(([name, meaning]): [string, Meaning][] => [
        [name, meaning],
        [`${name}s`, meaning],
      ]),
      ...Object.entries(others),
    ]),
);

function meaningOf(text: string): Meaning {
  if (/^\d/.test(text)) return [text.length >= 6 ? 'digits' : 'number', Number(text)];
  if (/^[a-z]/.test(text)) return vocabulary().get(text.replaceAll('.', '')) ?? ['unknown', 0];
  return [text, 0];
}

/** Parentheses, which may nest, hold comments. */
export function tokenize(input: string): Token[] {
  const tokens: Token[] = [];
  let depth = 0;
  let start = 0;
  for (const { 0: written, index } of input.matchAll(/\d+|[A-Za-z][A-Za-z.]*|\S/g)) {
    if (written === '(') depth++;
    else if (depth > 0) depth -= written === ')' ? 1 : 0;
    else {
      const text = written.toLowerCase();
      const [kind, value] = meaningOf(text);
      tokens.push({ kind, value, text, start, end: index + text.length - 1 });
      start = index + text.length;
    }
  }
  return tokens;
}
