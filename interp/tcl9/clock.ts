import { type Addition, addDays, units } from '../clock/add.js';
import { weekdayOf } from '../clock/calendar.js';
import { defineAdd } from '../clock/commands.js';
import { momentAt } from '../clock/moment.js';
import type { Family } from '../core/definition.js';

const WORKING_DAYS = 5;

/** A weekend counts as the Friday before it. */
const addWeekdays: Addition = (seconds, count, place) => {
  if (count === 0) return seconds;
  const sinceMonday = weekdayOf(momentAt(seconds, place).julianDay) - 1;
  const target = Math.min(sinceMonday, WORKING_DAYS - 1) + count;
  const weekends = Math.floor(target / WORKING_DAYS);
  return addDays(seconds, target + 2 * weekends - sinceMonday, place);
};

export function clock(): Family {
  return { commands: { 'tcl::clock::add': defineAdd(new Map([...units, ['weekday', addWeekdays]])) } };
}
