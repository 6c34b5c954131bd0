// Zones written as POSIX's TZ variable: `CET-1CEST,M3.5.0,M10.5.0/3`.
import { dateOf, EPOCH_DAY, julianDayOf, SECONDS_PER_DAY, weekdayOnOrAfter } from '../calendar.js';
import { fixedZone, parseDuration, type Zone } from './zone.js';

const NAME = '([A-Za-z]+|<[-+A-Za-z0-9]+>)';
const TIME = String.raw`[-+]?\d\d?(?::\d\d?){0,2}`;
const RULE = String.raw`((?:J?\d{1,3}|M\d\d?\.\d\.\d)(?:/${TIME})?)`;
const SYNTAX = new RegExp(`^${NAME}(${TIME})(?:${NAME}(${TIME})?(?:,${RULE},${RULE})?)?$`);
const ALWAYS_GREGORIAN = -Infinity;

function dayOfRule(rule: string, year: number): number {
  const dayOf = (month: number, day: number): number => julianDayOf({ year, month, day }, ALWAYS_GREGORIAN);
  if (rule.startsWith('M')) {
    const [month, week, weekday] = rule.slice(1).split('.').map(Number);
    return weekdayOnOrAfter(weekday, week >= 5 ? dayOf(month + 1, -6) : dayOf(month, 7 * week - 6));
  }
  if (!rule.startsWith('J')) return dayOf(1, Number(rule) + 1);
  // `Jn` never counts 29 February.
  const day = Number(rule.slice(1));
  return day < 60 ? dayOf(1, day) : dayOf(3, day - 59);
}

/** When the clocks change in a year, in local seconds. */
function timeOfRule(rule: string, year: number): number {
  const [day, time = '2'] = rule.split('/');
  return (dayOfRule(day, year) - EPOCH_DAY) * SECONDS_PER_DAY + parseDuration(time);
}

/** Europe's rules from Greenwich to twelve hours east of it, and elsewhere those of the United States. */
function defaultRules(offset: number): string[] {
  const hours = Math.floor(offset / 3600);
  if (hours < 0 || hours > 12) return ['M3.2.0', 'M11.1.0'];
  const start = hours > 2 ? 2 : hours + 1;
  return [`M3.5.0/${start}`, `M10.5.0/${start + 1}`];
}

export function posixZone(text: string): Zone | undefined {
  const match = SYNTAX.exec(text);
  if (!match) return undefined;
  const [, winterName, winterWest, summerName, summerWest, ...rules] = match.map((part) => part?.replace(/[<>]/g, ''));
  const winter = 0 - parseDuration(winterWest);
  if (!summerName) return fixedZone(winter, winterName);

  const summer = summerWest ? 0 - parseDuration(summerWest) : winter + 3600;
  const [startRule, endRule] = rules[0] ? rules : defaultRules(winter);
  const isSummer = (seconds: number): boolean => {
    const { year } = dateOf(Math.floor((seconds + winter) / SECONDS_PER_DAY) + EPOCH_DAY, ALWAYS_GREGORIAN);
    const start = timeOfRule(startRule, year) - winter;
    const end = timeOfRule(endRule, year) - summer;
    return start < end ? seconds >= start && seconds < end : seconds >= start || seconds < end;
  };
  return {
    offsetAt: (seconds) => (isSummer(seconds) ? summer : winter),
    nameAt: (seconds) => (isSummer(seconds) ? summerName : winterName),
  };
}
