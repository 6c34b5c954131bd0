// Zones named for a place, such as `America/New_York`, from the data that comes with `Intl`.
import { Memo } from '../../values/memo.js';
import { SECONDS_PER_DAY } from '../calendar.js';
import { formatOffset, parseDuration, type Zone } from './zone.js';

/**
 * `Intl` has no portable abbreviations. These are the tz database's, standard and summer, by the start of the English
 * name that `Intl` gives. It writes most other zones as numbers.
 */
const abbreviations = new Map(
  Object.entries({
    Alaska: 'AKST AKDT',
    'American Samoa': 'SST',
    Atlantic: 'AST ADT',
    'Australian Central': 'ACST ACDT',
    'Australian Eastern': 'AEST AEDT',
    'Australian Western': 'AWST AWDT',
    British: 'BST BST',
    Central: 'CST CDT',
    'Central Africa': 'CAT CAST',
    'Central European': 'CET CEST',
    'Central Indonesia': 'WITA',
    Chamorro: 'ChST',
    China: 'CST CDT',
    'Coordinated Universal': 'UTC',
    Cuba: 'CST CDT',
    'East Africa': 'EAT',
    Eastern: 'EST EDT',
    'Eastern European': 'EET EEST',
    'Eastern Indonesia': 'WIT',
    'Greenwich Mean': 'GMT',
    'Hawaii-Aleutian': 'HST HDT',
    'Hong Kong': 'HKT HKST',
    India: 'IST',
    Irish: 'IST',
    Israel: 'IST IDT',
    Japan: 'JST JDT',
    Korean: 'KST KDT',
    'Mexican Pacific': 'MST MDT',
    Moscow: 'MSK MSD',
    Mountain: 'MST MDT',
    'New Zealand': 'NZST NZDT',
    Newfoundland: 'NST NDT',
    'Northwest Mexico': 'PST PDT',
    Pacific: 'PST PDT',
    Pakistan: 'PKT PKST',
    Philippine: 'PST PDT',
    'South Africa': 'SAST',
    Taipei: 'CST CDT',
    Taiwan: 'CST CDT',
    'West Africa': 'WAT',
    'Western European': 'WET WEST',
    'Western Indonesia': 'WIB',
    Yukon: 'MST',
  }),
);

/** The range of `Date`, in seconds. */
const LIMIT = 8.64e12;
/** A January and a July for which `Intl` knows every zone's names. It knows none before 1970. */
const NAMED_TIMES = [Date.UTC(2020, 0) / 1000, Date.UTC(2020, 6) / 1000];

function describer(timeZone: string, timeZoneName: 'long' | 'longOffset'): (seconds: number) => string {
  const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName, year: 'numeric' });
  return dayByDay((seconds) =>
    format.format(Math.max(-LIMIT, Math.min(LIMIT, seconds)) * 1000).replace(/^\d+,? (at )?/, ''),
  );
}

/** `Intl` is slow, so it is asked about a time only on a day that ends otherwise than it starts. */
function dayByDay(describe: (seconds: number) => string): (seconds: number) => string {
  const atMidnight = new Memo((day) => describe(Number(day) * SECONDS_PER_DAY));
  return (seconds) => {
    const day = Math.floor(seconds / SECONDS_PER_DAY);
    const text = atMidnight.get(`${day}`);
    return text === atMidnight.get(`${day + 1}`) ? text : describe(seconds);
  };
}

function abbreviate(name: string): string | undefined {
  const [, family, season] = /^(.*?)(?: Standard| (Daylight|Summer))? Time$/.exec(name) ?? [];
  return abbreviations.get(family)?.split(' ')[season ? 1 : 0];
}

export function olsonZone(name: string): Zone | undefined {
  // `Intl` ignores case, and would take `est` for a place.
  if (!/^[A-Z][\w+-]*(\/[A-Z][\w+-]*)*$/.test(name)) return undefined;
  let offsetText: (seconds: number) => string;
  try {
    offsetText = describer(name, 'longOffset');
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
  const offsetAt = (seconds: number): number => parseDuration(offsetText(seconds).slice(3).replace('−', '-'));
  let longName: ((seconds: number) => string) | undefined;
  const nameAt = (seconds: number): string => {
    longName ??= describer(name, 'long');
    const offset = offsetAt(seconds);
    const unnamed = longName(seconds).startsWith('GMT');
    const namedTime = unnamed ? NAMED_TIMES.find((time) => offsetAt(time) === offset) : seconds;
    const abbreviation = namedTime === undefined ? undefined : abbreviate(longName(namedTime));
    return abbreviation ?? (offset % 300 === 0 ? formatOffset(offset).replace(/00$/, '') : 'LMT');
  };
  return { offsetAt, nameAt };
}
