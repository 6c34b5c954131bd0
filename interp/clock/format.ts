import { daysInMonths, isoWeekOf, weekdayOf } from './calendar.js';
import { groupsOf, type Period } from './locale.js';
import { type Moment, momentAt, type Place } from './moment.js';
import { formatOffset } from './zones/zone.js';

type Field = (moment: Moment, place: Place) => number;
type Group = (moment: Moment, place: Place) => string;

function padded(field: Field, width = 2, fill = '0'): Group {
  return (moment, place) => String(field(moment, place)).padStart(width, fill);
}

const ofEra = (year: number): number => (year > 0 ? year : 1 - year);
const year: Field = (moment) => ofEra(moment.year);
const isoYear: Field = ({ julianDay }, { locale }) => ofEra(isoWeekOf(julianDay, locale.changeover).year);
const weekday = ({ julianDay }: Moment): number => weekdayOf(julianDay);
const hour = ({ secondOfDay }: Moment): number => Math.floor(secondOfDay / 3600);
const hour12: Field = (moment) => hour(moment) % 12 || 12;
const dayOfYear: Field = ({ year, month, day, julianDay }, { locale }) =>
  daysInMonths(year, 1, month - 1, julianDay >= locale.changeover) + day;
const meridian: Group = (moment, { locale }) => locale.meridians[hour(moment) < 12 ? 0 : 1];
const shortMonth: Group = ({ month }, { locale }) => locale.shortMonths[month - 1];

/** The week of the year, where week 1 starts on the year's first such weekday. */
function weekFrom(first: number): Field {
  return (moment, place) => Math.floor((dayOfYear(moment, place) + 6 - ((weekday(moment) + 7 - first) % 7)) / 7);
}

const stardate: Group = (moment, place) => {
  const length = daysInMonths(moment.year, 1, 12, moment.julianDay >= place.locale.changeover);
  const years = padded((...at) => year(...at) - 1946);
  const thousandths = padded((...at) => Math.floor((1000 * (dayOfYear(...at) - 1)) / length), 3);
  return `Stardate ${years(moment, place)}${thousandths(moment, place)}.${Math.floor(moment.secondOfDay / 8640)}`;
};

const century = padded((...at) => Math.floor(year(...at) / 100));
const yearOfCentury = padded((...at) => year(...at) % 100);

function periodAt({ seconds, offset }: Moment, { locale }: Place): Period | undefined {
  return locale.periods.findLast(({ start }) => start <= seconds + offset);
}

function inNumerals(field: Field): Group {
  return (moment, place) => place.locale.numerals[field(moment, place)] ?? String(field(moment, place));
}

const yearOfPeriod: Field = (...at) => {
  const period = periodAt(...at);
  return period === undefined ? year(...at) % 100 : year(...at) - period.yearZero;
};

const groups: Record<string, Group> = {
  '%%': () => '%',
  '%a': (moment, { locale }) => locale.shortWeekdays[weekday(moment) - 1],
  '%A': (moment, { locale }) => locale.weekdays[weekday(moment) - 1],
  '%b': shortMonth,
  '%B': ({ month }, { locale }) => locale.months[month - 1],
  '%C': century,
  '%d': padded(({ day }) => day),
  '%e': padded(({ day }) => day, 2, ' '),
  '%E': () => '',
  '%EC': (...at) => periodAt(...at)?.name ?? century(...at),
  '%EE': (moment, { locale }) => locale.eras[moment.year > 0 ? 1 : 0],
  '%Ey': inNumerals(yearOfPeriod),
  '%g': padded((...at) => isoYear(...at) % 100),
  '%G': padded(isoYear),
  '%h': shortMonth,
  '%H': padded(hour),
  '%I': padded(hour12),
  '%j': padded(dayOfYear, 3),
  '%J': padded(({ julianDay }) => julianDay, 7),
  '%k': padded(hour, 2, ' '),
  '%l': padded(hour12, 2, ' '),
  '%m': padded(({ month }) => month),
  '%M': padded(({ secondOfDay }) => Math.floor(secondOfDay / 60) % 60),
  '%n': () => '\n',
  '%N': padded(({ month }) => month, 2, ' '),
  '%O': () => '',
  '%p': (...at) => meridian(...at).toUpperCase(),
  '%P': meridian,
  '%Q': stardate,
  '%s': ({ seconds }) => String(seconds),
  '%S': padded(({ secondOfDay }) => secondOfDay % 60),
  '%t': () => '\t',
  '%u': padded(weekday, 1),
  '%U': padded(weekFrom(7)),
  '%V': padded(({ julianDay }, { locale }) => isoWeekOf(julianDay, locale.changeover).week),
  '%w': padded((moment) => weekday(moment) % 7, 1),
  '%W': padded(weekFrom(1)),
  '%y': yearOfCentury,
  '%Y': padded(year, 4),
  '%z': ({ offset }) => formatOffset(offset),
  '%Z': ({ seconds }, { zone }) => zone.nameAt(seconds),
};

/** The groups that take an `O` for the locale's own numerals. */
const NUMERAL_GROUPS = 'deHIklmMSuwy';
for (const letter of NUMERAL_GROUPS) groups[`%O${letter}`] = inNumerals((...at) => Number(groups[`%${letter}`](...at)));

/** An unknown group stands for itself. */
export function formatTime(seconds: number, format: string, place: Place): string {
  const moment = momentAt(seconds, place);
  let text = '';
  for (const group of groupsOf(format, place.locale)) text += groups[group]?.(moment, place) ?? group;
  return text;
}
