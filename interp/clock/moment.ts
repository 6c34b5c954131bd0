import { tclError } from '../values/completion.js';
import { type CalendarDate, dateOf, EPOCH_DAY, modulo, SECONDS_PER_DAY } from './calendar.js';
import type { Locale } from './locale.js';
import type { Zone } from './zones/zone.js';

/** Where and in what language times are read and written. */
export interface Place {
  zone: Zone;
  locale: Locale;
}

/** A time as the clocks and calendars of a place show it. */
export interface Moment extends CalendarDate {
  seconds: number;
  offset: number;
  julianDay: number;
  secondOfDay: number;
}

export function momentAt(seconds: number, { zone, locale }: Place): Moment {
  const offset = zone.offsetAt(seconds);
  const julianDay = Math.floor((seconds + offset) / SECONDS_PER_DAY) + EPOCH_DAY;
  const secondOfDay = modulo(seconds + offset, SECONDS_PER_DAY);
  return { seconds, offset, julianDay, secondOfDay, ...dateOf(julianDay, locale.changeover) };
}

export function representable(seconds: number): number {
  if (Number.isSafeInteger(seconds)) return seconds;
  throw tclError('requested date too large to represent', 'CLOCK', 'dateTooLarge');
}

/**
 * A local time may happen twice, or never. tclsh then uses the offset in force when Greenwich shows that time: the one
 * before the change in the west, and mostly the one after it in the east.
 */
export function secondsAt(julianDay: number, secondOfDay: number, zone: Zone): number {
  const local = representable((julianDay - EPOCH_DAY) * SECONDS_PER_DAY + secondOfDay);
  const guess = zone.offsetAt(local);
  const actual = zone.offsetAt(local - guess);
  return actual !== guess && zone.offsetAt(local - actual) === actual ? local - actual : local - guess;
}
