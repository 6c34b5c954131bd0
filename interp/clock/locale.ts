import { ambient } from '../values/ambient.js';
import { Memo } from '../values/memo.js';

/** A reign, or another span that has its own count of years. */
export interface Period {
  /** In local seconds. */
  start: number;
  name: string;
  /** The year before its first. */
  yearZero: number;
}

export interface Locale {
  /** From Monday. */
  weekdays: readonly string[];
  shortWeekdays: readonly string[];
  months: readonly string[];
  shortMonths: readonly string[];
  /** Before and after noon. */
  meridians: readonly string[];
  /** Before and in the Common Era. */
  eras: readonly string[];
  /** The periods that `%EC` names, in order. */
  periods: readonly Period[];
  /** From 0 to 99, for groups such as `%Od`. */
  numerals: readonly string[];
  /** The format groups that stand for several others. */
  composites: Readonly<Record<string, string>>;
  /** The Julian Day Number on which the Gregorian calendar began. */
  changeover: number;
}

const weekdays = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');
const months = 'January February March April May June July August September October November December'.split(' ');

export const rootLocale: Locale = {
  weekdays,
  shortWeekdays: weekdays.map((name) => name.slice(0, 3)),
  months,
  shortMonths: months.map((name) => name.slice(0, 3)),
  meridians: ['am', 'pm'],
  eras: ['B.C.E.', 'C.E.'],
  periods: [],
  numerals: Array.from({ length: 100 }, (_, number) => `${number}`.padStart(2, '0')),
  composites: {
    '+': '%a %b %e %H:%M:%S %Z %Y',
    c: '%a %b %e %H:%M:%S %Y',
    D: '%m/%d/%Y',
    Ec: '%a %b %e %H:%M:%S %Y',
    Ex: '%m/%d/%Y',
    EX: '%H:%M:%S',
    EY: '%EC%Ey',
    r: '%I:%M:%S %P',
    R: '%H:%M',
    T: '%H:%M:%S',
    x: '%m/%d/%Y',
    X: '%H:%M:%S',
  },
  changeover: 2_299_161,
};

/** Where tclsh has the Gregorian calendar start later than in Rome. */
const changeovers = new Map(
  Object.entries({
    da: 2_342_032,
    de_at: 2_299_527,
    de_ch: 2_361_342,
    de_de: 2_342_032,
    el: 2_423_480,
    en: 2_361_222,
    fr: 2_299_227,
    fr_be: 2_299_238,
    fr_ch: 2_361_342,
    hu: 2_301_004,
    it_ch: 2_361_342,
    nb: 2_342_032,
    nl: 2_342_165,
    nl_be: 2_299_238,
    nn: 2_342_032,
    no: 2_342_032,
    ro: 2_422_063,
    ru: 2_421_639,
    sv: 2_361_390,
  }),
);

/** 5 March 2001, a Monday. */
const SAMPLE = Date.UTC(2001, 2, 5);
const HOUR = 3_600_000;

function isSupported(tag: string): boolean {
  return /^[a-z]{2,3}(-[a-z]{2})?$/.test(tag) && Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0;
}

function formatter(tag: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(tag, { ...options, timeZone: 'UTC', calendar: 'gregory', numberingSystem: 'latn' });
}

function partsAt(tag: string, options: Intl.DateTimeFormatOptions, type: string, times: number[]): string[] {
  const format = formatter(tag, options);
  return times.map((time) => format.formatToParts(time).find((part) => part.type === type)?.value ?? '');
}

function dateFormatOf(tag: string): string {
  const groupOf = ({ type, value }: Intl.DateTimeFormatPart): string => {
    if (type === 'year') return '%Y';
    if (type === 'month') return /\d/.test(value) ? '%m' : '%b';
    if (type === 'day') return value.length > 1 ? '%d' : '%e';
    return value.replace(/\s/g, ' ');
  };
  return formatter(tag, { dateStyle: 'medium' }).formatToParts(SAMPLE).map(groupOf).join('');
}

function fromIntl(tag: string): Omit<Locale, 'changeover'> {
  const days = weekdays.map((_, index) => SAMPLE + index * 24 * HOUR);
  const firsts = months.map((_, index) => Date.UTC(2001, index));
  const names = (options: Intl.DateTimeFormatOptions, times: number[]): string[] =>
    times.map(formatter(tag, options).format);
  const date = dateFormatOf(tag);
  const composites = { ...rootLocale.composites, x: date, c: `${date} %H:%M:%S %z` };
  if (tag.startsWith('en-')) return { ...rootLocale, composites };
  return {
    ...rootLocale,
    weekdays: names({ weekday: 'long' }, days),
    shortWeekdays: names({ weekday: 'short' }, days),
    months: names({ month: 'long' }, firsts),
    shortMonths: names({ month: 'short' }, firsts),
    meridians: partsAt(tag, { hour: 'numeric', hour12: true }, 'dayPeriod', [SAMPLE + 9 * HOUR, SAMPLE + 15 * HOUR]),
    eras: partsAt(tag, { era: 'short' }, 'era', [Date.UTC(-100, 0), SAMPLE]),
    composites,
  };
}

const partsOf = (name: string): string[] => name.toLowerCase().split(/[_.@-]/);

export function changeoverOf(name: string): number {
  const [language, country] = partsOf(name);
  return changeovers.get(`${language}_${country}`) ?? changeovers.get(language) ?? rootLocale.changeover;
}

const locales = new Memo((name): Locale => {
  const [language, country] = partsOf(name);
  const changeover = changeoverOf(name);
  const tag = [`${language}-${country}`, language].find((one) => one === 'en-us' || one === 'en' || isSupported(one));
  return { ...(tag === undefined || tag === 'en' || tag === 'en-us' ? rootLocale : fromIntl(tag)), changeover };
});

/** What `Intl` has for a name such as `fr_CA`. An unknown one falls back to its language and then the root. */
export function intlLocale(name: string): Locale {
  return locales.get(name);
}

/**
 * Splits a format into single characters and groups such as `%d` and `%Od`, with composite groups spelled out.
 * A composite that a locale defines by itself is left as it is.
 */
export function groupsOf(format: string, locale: Locale, within: readonly string[] = []): string[] {
  return (format.match(/%[EO]?.?|./gs) ?? []).flatMap((group) => {
    const composite = locale.composites[group.slice(1)];
    if (composite === undefined || within.includes(group)) return group;
    ambient.settings.budget.charge(composite.length);
    return groupsOf(composite, locale, [...within, group]);
  });
}
