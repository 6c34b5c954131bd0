import { daysInMonths, julianDayOf } from './calendar.js';
import { momentAt, type Place, representable, secondsAt } from './moment.js';

export type Addition = (seconds: number, count: number, place: Place) => number;

/** Keeps the local time of day. */
export const addDays: Addition = (seconds, count, place) => {
  const { julianDay, secondOfDay } = momentAt(seconds, place);
  return secondsAt(julianDay + count, secondOfDay, place.zone);
};

/** Keeps the day of the month too, or takes the last one. */
export const addMonths: Addition = (seconds, count, place) => {
  const { changeover } = place.locale;
  const { year, month, day, julianDay, secondOfDay } = momentAt(seconds, place);
  const lastDay = daysInMonths(year, month + count, 1, julianDay >= changeover);
  const target = julianDayOf({ year, month: month + count, day: Math.min(day, lastDay) }, changeover);
  return secondsAt(target, secondOfDay, place.zone);
};

function addFixed(length: number): Addition {
  return (seconds, count) => representable(seconds + count * length);
}

/** The units of `clock add`, in the singular. */
export const units = new Map<string, Addition>([
  ['year', (seconds, count, place) => addMonths(seconds, 12 * count, place)],
  ['month', addMonths],
  ['week', (seconds, count, place) => addDays(seconds, 7 * count, place)],
  ['day', addDays],
  ['hour', addFixed(3600)],
  ['minute', addFixed(60)],
  ['second', addFixed(1)],
]);
