// `clock scan -format`: which of the fields that were read decide the date and the time of day.
import type { Charge } from '../../regex/index.js';
import { tclError } from '../../values/completion.js';
import { isoWeekOf, isoYearStart, julianDayOf, weekdayOf } from '../calendar.js';
import { type Moment, momentAt, type Place, representable, secondsAt } from '../moment.js';
import { type Field, readFields } from './fields.js';

/** The last day of the year 9999. */
const LAST_DAY = 5_373_484;

interface Known {
  /** A field, or 0 if it was not read. */
  get(field: Field): number;
  /** The full calendar or ISO year, which are the base time's if they were not read. */
  year: number;
  isoYear: number;
  base: Moment;
  changeover: number;
}

type Compute = (known: Known) => number;
/** The fields that a way to compute a value needs. */
type Rule = [Field[], Compute];

const byMonth: Compute = ({ get, year, changeover }) =>
  julianDayOf({ year, month: get('month'), day: get('day') }, changeover);
const byDayOfYear: Compute = ({ get, year, changeover }) =>
  julianDayOf({ year, month: 1, day: get('dayOfYear') }, changeover);
const byWeek: Compute = ({ get, isoYear, changeover }) =>
  isoYearStart(isoYear, changeover) + 7 * (get('week') - 1) + (get('weekday') || 7) - 1;

function completeDates(year: Field[], isoYear: Field[]): Rule[] {
  return [
    [[...year, 'month', 'day'], byMonth],
    [[...year, 'dayOfYear'], byDayOfYear],
    [[...isoYear, 'week', 'weekday'], byWeek],
  ];
}

/** Tiers of rules for the Julian Day Number, best first. */
const dateRules: Rule[][] = [
  [[['julianDay'], ({ get }) => get('julianDay')]],
  completeDates(['century', 'year'], ['isoCentury', 'isoYear']),
  completeDates(['year'], ['isoYear']),
  completeDates([], []),
  [[['day'], ({ get, base, changeover }) => julianDayOf({ ...base, day: get('day') }, changeover)]],
  [[['weekday'], ({ get, base }) => base.julianDay - weekdayOf(base.julianDay) + (get('weekday') || 7)]],
];

const hourRules: Rule[][] = [
  [
    [['hour'], ({ get }) => get('hour')],
    [['hour12', 'meridian'], ({ get }) => (get('hour12') === 12 ? 0 : get('hour12')) + 12 * get('meridian')],
  ],
];

/** From the best tier that has a rule with all its fields, the rule whose fields reach furthest right. */
function choose(tiers: Rule[][], order: Field[]): Compute | undefined {
  const weight = ([needs]: Rule): number => needs.reduce((sum, field) => sum + 2 ** order.indexOf(field), 0);
  for (const tier of tiers) {
    const usable = tier.filter(([needs]) => needs.every((field) => order.includes(field)));
    if (usable.length > 0) return usable.reduce((best, rule) => (weight(rule) > weight(best) ? rule : best))[1];
  }
  return undefined;
}

/** Two digits alone are a year from 1938 to 2037. */
function fullYear(century: number | undefined, year: number | undefined): number | undefined {
  if (year === undefined) return undefined;
  return 100 * (century ?? (year < 38 ? 20 : 19)) + year;
}

export function scanFormatted(text: string, format: string, baseTime: number, place: Place, charge: Charge): number {
  const { locale } = place;
  const { fields, zone = place.zone } = readFields(text, format, locale, charge);
  const get = (field: Field): number => fields.get(field) ?? 0;
  if (get('weekday') > 7) throw tclError('day of week is greater than 7', 'CLOCK', 'badDayOfWeek');
  if (!Number.isSafeInteger(get('seconds'))) {
    throw tclError('integer value too large to represent', 'CLOCK', 'integervalueTooLarge');
  }
  if (fields.has('seconds')) return get('seconds') + 0;

  const { changeover } = locale;
  const base = momentAt(baseTime, { zone, locale });
  const year = fullYear(fields.get('century'), fields.get('year')) ?? base.year;
  const known: Known = {
    get,
    year: fields.get('era') === 0 && fields.has('century') ? 1 - year : year,
    isoYear: fullYear(fields.get('isoCentury'), fields.get('isoYear')) ?? isoWeekOf(base.julianDay, changeover).year,
    base,
    changeover,
  };
  const order = [...fields.keys()];
  const julianDay = choose(dateRules, order)?.(known) ?? base.julianDay;
  const hour = choose(hourRules, order)?.(known);
  const withinHour = fields.has('minute') ? 60 * get('minute') + get('second') : 0;
  const secondOfDay = hour === undefined ? 0 : 3600 * hour + withinHour;
  return secondsAt(representable(julianDay > LAST_DAY ? Infinity : julianDay), secondOfDay, zone);
}
