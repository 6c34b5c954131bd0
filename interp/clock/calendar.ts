// Dates and Julian Day Numbers. Years are astronomical: year 0 is 1 BCE.
// `changeover` is always the first day of the Gregorian calendar; earlier days are on the Julian one.

export const SECONDS_PER_DAY = 86_400;
/** 1 January 1970. */
export const EPOCH_DAY = 2_440_588;

export interface CalendarDate {
  year: number;
  month: number;
  day: number;
}

export function modulo(value: number, base: number): number {
  return ((value % base) + base) % base;
}

function dayIn(gregorian: boolean, year: number, month: number, day: number): number {
  // Counting from March puts the leap day last.
  const months = year * 12 + month - 3;
  const years = Math.floor(months / 12);
  const days = day + Math.floor((153 * modulo(months, 12) + 2) / 5) + 365 * years + Math.floor(years / 4);
  return gregorian ? days - Math.floor(years / 100) + Math.floor(years / 400) + 1_721_119 : days + 1_721_117;
}

/** A month or day out of range carries over. A date that the changeover dropped is taken as Julian. */
export function julianDayOf({ year, month, day }: CalendarDate, changeover: number): number {
  const gregorian = dayIn(true, year, month, day);
  return gregorian >= changeover ? gregorian : dayIn(false, year, month, day);
}

export function dateOf(julianDay: number, changeover: number): CalendarDate {
  const gregorian = julianDay >= changeover;
  const monthLength = (gregorian ? 365.2425 : 365.25) / 12;
  let months = Math.floor((julianDay - dayIn(gregorian, 0, 1, 1)) / monthLength) + 1;
  while (dayIn(gregorian, 0, months + 1, 1) > julianDay) months--;
  const day = julianDay - dayIn(gregorian, 0, months + 1, 0);
  return { year: Math.floor(months / 12), month: modulo(months, 12) + 1, day };
}

/** The number of days in `count` months from the given one. */
export function daysInMonths(year: number, month: number, count: number, gregorian: boolean): number {
  return dayIn(gregorian, year, month + count, 1) - dayIn(gregorian, year, month, 1);
}

/** Monday is 1 and Sunday 7. */
export function weekdayOf(julianDay: number): number {
  return modulo(julianDay, 7) + 1;
}

export function weekdayOnOrAfter(weekday: number, julianDay: number): number {
  return julianDay + modulo(weekday - weekdayOf(julianDay), 7);
}

/** The Monday of ISO week 1, which is the week of 4 January. */
export function isoYearStart(year: number, changeover: number): number {
  return weekdayOnOrAfter(1, julianDayOf({ year, month: 1, day: 4 }, changeover) - 6);
}

export function isoWeekOf(julianDay: number, changeover: number): { year: number; week: number } {
  let year = dateOf(julianDay, changeover).year + 1;
  while (isoYearStart(year, changeover) > julianDay) year--;
  return { year, week: Math.floor((julianDay - isoYearStart(year, changeover)) / 7) + 1 };
}
