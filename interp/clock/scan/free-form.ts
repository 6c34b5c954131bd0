import { addDays, addMonths } from '../add.js';
import { julianDayOf, modulo, weekdayOnOrAfter } from '../calendar.js';
import { momentAt, type Place, representable, secondsAt } from '../moment.js';
import { fixedZone } from '../zones/zone.js';
import { readPhrases } from './phrases.js';

/** tclsh reads free-form dates by the calendar of Britain and its colonies. */
const CHANGEOVER = 2_361_222;

/** `clock scan` without a format: the date and time first, then the interval, the weekday and the month. */
export function scanFreeForm(text: string, baseTime: number, home: Place): number {
  const { dates, times, offsets, weekdays, months, interval } = readPhrases(text);
  const locale = { ...home.locale, changeover: CHANGEOVER };
  const base = momentAt(baseTime, { zone: home.zone, locale });
  const place = { zone: offsets.length > 0 ? fixedZone(offsets[0]) : home.zone, locale };

  const { year = base.year, month, day } = dates[0] ?? base;
  const century = dates.length === 0 || year >= 100 ? 0 : year < 39 ? 2000 : 1900;
  const namesDay = dates.length + weekdays.length + months.length > 0 || interval?.months || interval?.days;
  const secondOfDay = times[0] ?? (namesDay ? 0 : base.secondOfDay);
  let seconds = secondsAt(julianDayOf({ year: century + year, month, day }, CHANGEOVER), secondOfDay, place.zone);

  if (interval) {
    const moved = addDays(addMonths(seconds, interval.months, place), interval.days, place);
    seconds = representable(moved + interval.seconds);
  }
  for (const { weekday, count } of dates.length === 0 ? weekdays : []) {
    const first = weekdayOnOrAfter(weekday, momentAt(seconds, place).julianDay);
    seconds = secondsAt(first + 7 * (count > 0 ? count - 1 : count), secondOfDay, place.zone);
  }
  for (const { month: wanted, count } of months) {
    const ahead = count > 0 ? modulo(wanted - month - 1, 12) + 1 : -modulo(month - wanted - 1, 12) - 1;
    seconds = addMonths(addMonths(seconds, 12 * (count > 0 ? count - 1 : count + 1), place), ahead, place);
  }
  return seconds;
}
