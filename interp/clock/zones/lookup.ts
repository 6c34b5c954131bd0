import { lazy } from '../../lazy.js';
import { tclError } from '../../values/completion.js';
import { Memo } from '../../values/memo.js';
import { olsonZone } from './olson.js';
import { posixZone } from './posix.js';
import { fixedZone, parseDuration, type Zone } from './zone.js';

/** The names that `clock scan` knows in its input, by hours east of Greenwich. Single letters are military zones. */
const namesByOffset = {
  '-12': 'idlw y',
  '-11': 'nt x',
  '-10': 'hst cat ahst w',
  '-9': 'yst hdt v',
  '-8': 'pst ydt u',
  '-7': 'mst pdt t',
  '-6': 'cst mdt s',
  '-5': 'est cdt r',
  '-4': 'ast edt q',
  '-3.5': 'nft nst',
  '-3': 'adt p',
  '-2.5': 'ndt',
  '-2': 'at o',
  '-1': 'wat n',
  0: 'gmt ut utc uct wet z',
  1: 'bst cet met mewt swt fwt a',
  2: 'cest mest sst fst eet b',
  3: 'eest bt c',
  3.5: 'it',
  4: 'zp4 d',
  5: 'zp5 e',
  5.5: 'ist',
  6: 'zp6 f',
  7: 'wast g',
  7.5: 'jt',
  8: 'wadt cct h',
  9: 'jst kst i',
  9.5: 'cast',
  10: 'kdt east gst k',
  10.5: 'cadt',
  11: 'eadt l',
  12: 'nzt nzst idle m',
  13: 'nzdt',
};

/** Offsets by lower-case name. */
export const mnemonics = lazy(
  () =>
    new Map(
      Object.entries(namesByOffset).flatMap(([hours, names]) =>
        names.split(' ').map((name): [string, number] => [name, Number(hours) * 3600]),
      ),
    ),
);

function numericZone(name: string): Zone | undefined {
  const [, hours, minutes = 0, seconds = 0] = /^([-+]\d\d)(?::?(\d\d)(?::?(\d\d))?)?$/.exec(name) ?? [];
  return hours === undefined ? undefined : fixedZone(parseDuration(`${hours}:${minutes}:${seconds}`), name);
}

function placeZone(name: string): Zone | undefined {
  // These are the usual ones, and starting `Intl` is slow.
  const [, universal] = /^(?:Etc\/)?(UTC|GMT)$/.exec(name) ?? [];
  return universal ? fixedZone(0, universal) : olsonZone(name);
}

const zones = new Memo((name) =>
  name.startsWith(':') ? placeZone(name.slice(1)) : (numericZone(name) ?? posixZone(name) ?? placeZone(name)),
);

export function findZone(name: string): Zone | undefined {
  return zones.get(name);
}

/** The zone for a value of `-timezone`. */
export function zoneNamed(name: string): Zone {
  const zone = findZone(name);
  if (zone) return zone;
  throw tclError(`time zone ${name.startsWith(':') ? `"${name}"` : name} not found`, 'CLOCK', 'badTimeZone', name);
}

/** The zone that `%z` or `%Z` matched. */
export function scannedZone(name: string): Zone {
  const offset = mnemonics().get(name.toLowerCase());
  const zone = offset === undefined ? numericZone(name) : fixedZone(offset);
  if (zone) return zone;
  throw tclError(`time zone "${name}" not found`, 'CLOCK', 'badTimeZone', name);
}
