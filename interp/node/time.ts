// The machine's clocks, in microseconds, and its time zone.
import { realpathSync } from 'node:fs';
import { attempt } from '../host/files/posix.js';
import { system } from './files.js';

const MOST_DRIFT = 1e6;

/** Not from `performance`, which takes a millisecond to load. */
export function uptime(): number {
  return process.uptime() * 1e6;
}

/** Microseconds come from the monotonic clock, which is set anew when it strays from the calendar's. */
export function wallClock(): () => number {
  let origin = 0;
  return () => {
    const calendar = Date.now() * 1000;
    const elapsed = uptime();
    if (Math.abs(origin + elapsed - calendar) > MOST_DRIFT) origin = calendar - elapsed;
    return Math.floor(origin + elapsed);
  };
}

/** `Intl` has no name for a `TZ` that is a file's path, such as `:/etc/localtime`, or that makes no sense. */
export function systemTimeZone(): string {
  const name: string | undefined = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (name !== undefined && name !== 'Etc/Unknown') return name;
  const file = attempt(() => system(() => realpathSync(process.env.TZ?.replace(/^:/, '') ?? '')));
  return /\/zoneinfo\/(?:posix\/)?(.+)/.exec(file ?? '')?.[1] ?? 'UTC';
}
