// Reads the fields of a time from a text, as a format lays them out.
import { type Charge, compileRegex, RegexFlag } from '../../regex/index.js';
import { tclError } from '../../values/completion.js';
import { groupsOf, type Locale } from '../locale.js';
import { scannedZone } from '../zones/lookup.js';
import type { Zone } from '../zones/zone.js';

export type Field =
  | 'seconds'
  | 'julianDay'
  | 'era'
  | 'century'
  | 'year'
  | 'isoCentury'
  | 'isoYear'
  | 'month'
  | 'week'
  | 'day'
  | 'dayOfYear'
  | 'weekday'
  | 'hour'
  | 'hour12'
  | 'meridian'
  | 'minute'
  | 'second';

export interface Scanned {
  /** In the order of their last appearance. Years are within their century; `era` and `meridian` are 0 or 1. */
  fields: Map<Field, number>;
  zone?: Zone;
}

/** A regular expression with one capturing group for each of `store`. */
interface Reader {
  pattern: string;
  store: ((text: string, scanned: Scanned) => void)[];
}

const quote = (text: string): string => text.replace(/[!-/:-@[-`{-~]/g, '\\$&');

function setter(field: Field, parse: (text: string) => number = Number): Reader['store'][0] {
  return (text, { fields }) => {
    fields.delete(field);
    fields.set(field, parse(text));
  };
}

function digits(field: Field, pattern = '[0-9][0-9]?'): Reader {
  return { pattern: `\\s*(${pattern})`, store: [setter(field)] };
}

function fourDigits(century: Field, year: Field): Reader {
  return { pattern: '\\s*([0-9][0-9])([0-9][0-9])', store: [setter(century), setter(year)] };
}

/** Matches a word of the lists, or a prefix of just one word. The field is its index in its list, plus `first`. */
function words(field: Field, first: number, ...lists: (readonly string[])[]): Reader {
  const whole = new Map(lists.flatMap((list) => list.map((word, index) => [word.toLowerCase(), index + first])));
  whole.delete('');
  const values = new Map(whole);
  const all = [...whole.keys()];
  for (const [word, value] of whole) {
    for (let length = word.length - 1; length > 0; length--) {
      const prefix = word.slice(0, length);
      if (all.some((other) => other !== word && other.startsWith(prefix))) break;
      values.set(prefix, value);
    }
  }
  const pattern = `(${[...values.keys()].map(quote).join('|')})`;
  return { pattern, store: [setter(field, (text) => values.get(text.toLowerCase()) ?? first)] };
}

/** tclsh matches the names and years of periods, and makes nothing of them. */
function ignored({ pattern }: Reader): Reader {
  return { pattern, store: [() => {}] };
}

function numeral(field: Field, { numerals }: Locale): Reader {
  const pattern = `(${numerals
    .filter((word) => word !== '')
    .map(quote)
    .join('|')})`;
  const lowered = numerals.map((word) => word.toLowerCase());
  return { pattern, store: [setter(field, (text) => lowered.indexOf(text.toLowerCase()))] };
}

function storeZone(text: string, scanned: Scanned): void {
  scanned.zone = scannedZone(text);
}

/** Each reader serves the groups in its key. */
function readersFor(locale: Locale): Record<string, Reader> {
  return {
    'a A': words('weekday', 1, locale.weekdays, locale.shortWeekdays),
    'b B h': words('month', 1, locale.months, locale.shortMonths),
    C: digits('century'),
    'd e': digits('day'),
    EE: words('era', 0, locale.eras, ['b.c.e.', 'c.e.'], ['b.c.', 'a.d.']),
    EC: ignored(
      words(
        'century',
        0,
        locale.periods.map(({ name }) => name),
      ),
    ),
    Ey: ignored(numeral('year', locale)),
    g: digits('isoYear', '[0-9][0-9]'),
    G: fourDigits('isoCentury', 'isoYear'),
    'H k': digits('hour'),
    'I l': digits('hour12'),
    j: digits('dayOfYear', '[0-9]{1,3}'),
    J: digits('julianDay', '[0-9]+'),
    'm N': digits('month'),
    M: digits('minute'),
    n: { pattern: '\\n', store: [] },
    'Od Oe': numeral('day', locale),
    'OH Ok': numeral('hour', locale),
    'OI Ol': numeral('hour12', locale),
    Om: numeral('month', locale),
    OM: numeral('minute', locale),
    OS: numeral('second', locale),
    'Ou Ow': numeral('weekday', locale),
    Oy: numeral('year', locale),
    'p P': words('meridian', 0, locale.meridians),
    s: digits('seconds', '[-+]?[0-9]+'),
    S: digits('second'),
    t: { pattern: '\\t', store: [] },
    'u w': digits('weekday', '[0-9]'),
    'U W': { pattern: '\\s*[0-9][0-9]?', store: [] },
    V: digits('week'),
    y: digits('year'),
    Y: fourDigits('century', 'year'),
    'z Z': { pattern: '([-+][0-9][0-9](?::?[0-9][0-9]){0,2}|[[:alnum:]]{1,4})', store: [storeZone] },
    '%': { pattern: '%', store: [] },
  };
}

const readerTables = new WeakMap<Locale, Map<string, Reader>>();

function readerTable(locale: Locale): Map<string, Reader> {
  let table = readerTables.get(locale);
  if (table) return table;
  table = new Map();
  for (const [groups, reader] of Object.entries(readersFor(locale))) {
    for (const group of groups.split(' ')) table.set(`%${group}`, reader);
  }
  readerTables.set(locale, table);
  return table;
}

export function readFields(text: string, format: string, locale: Locale, charge: Charge): Scanned {
  const table = readerTable(locale);
  const readers = groupsOf(format.trim(), locale).map(
    (group): Reader => table.get(group) ?? { pattern: /^\s$/.test(group) ? ' ' : quote(group), store: [] },
  );
  const body = readers.map(({ pattern }) => pattern).join('');
  const spans = compileRegex(`^\\s*${body.replace(/ +/g, '\\s+')}\\s*$`, RegexFlag.nocase).exec(text, 0, charge);
  if (!spans) throw tclError('input string does not match supplied format', 'CLOCK', 'badInputString');
  const scanned: Scanned = { fields: new Map() };
  for (const [index, store] of readers.flatMap((reader) => reader.store).entries()) {
    store(text.slice(spans[2 * index + 2], spans[2 * index + 3]), scanned);
  }
  return scanned;
}
