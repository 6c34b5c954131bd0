import { describe, expect, test } from 'vitest';
import { tclLibrary, tclsh } from '../../scripts/needs.js';
import { Mount, sandboxHost, Tcl } from '../index.js';
import { nodeFiles } from '../node/index.js';
import { outcome, outcomesInTclsh } from '../testing.js';

function withLibrary(folder = tclLibrary) {
  const host = sandboxHost({ mounts: { '/lib': Mount.of(nodeFiles(), folder) } });
  return new Tcl({ host, libraries: ['/lib'], limits: { steps: Infinity } });
}

const define = (messages) => `package require msgcat; namespace eval ::tcl::clock {msgcat::mcmset qq {${messages}}}`;
const OWN = define('LOCALE_ERAS {{0 A 1969} {99999999 B 1972}} LOCALE_NUMERALS {o i j k l m n} DATE_FORMAT %Od.%Om');

describe.skipIf(!tclLibrary || !tclsh)("with Tcl's library, clock agrees with tclsh", () => {
  test.each([
    `lmap l {de de_DE el en_GB es fr_CA it_CH ja ko nl ru th zh_CN no_such} {
       clock format 1234567890 -gmt 1 -locale $l -format {%a %A %b %B %c %x %X %r %P %EE %Ec %EY %Od}}`,
    'lmap l {de de_de en it_ch} {clock format -9000000000 -gmt 1 -locale $l -format %D}',
    'lmap l {de fr ja zh} {clock scan [clock format 86400 -gmt 1 -locale $l -format %x] -gmt 1 -locale $l -format %x}',
    `${OWN}; lmap t {86400 100000000} {clock format $t -gmt 1 -locale qq_ZZ -format {%x %EY}}`,
    `${OWN}; clock scan {k.j 1970} -gmt 1 -locale qq -format {%x %Y}`,
    `clock format 0 -locale qq; ${define('AM early')}; clock format 0 -gmt 1 -locale qq -format %P`,
    'package require msgcat; lmap l {fr de} {msgcat::mclocale $l; clock format 0 -gmt 1 -locale current -format %A}',
    'package require msgcat; msgcat::mclocale it; clock format 0 -locale fr; msgcat::mclocale',
    '[interp create -safe] eval {clock format 0 -gmt 1 -locale de -format %x}',
  ])('%s', (script) => expect(outcome(script, withLibrary())).toBe(outcomesInTclsh([script])[0]));
});

describe.skipIf(!tclLibrary)('clock', () => {
  test("puts a script's messages over those of Intl, when it has msgcat but no catalogs", () => {
    const script = `${define('AM x').replace('qq', 'fr')}; clock format 0 -locale fr -format {%A %P}`;
    expect(outcome(script, withLibrary(`${tclLibrary}/tcl8`))).toBe('jeudi x');
  });

  test('ends on a format that is defined by itself', () => {
    expect(outcome(`${define('DATE_FORMAT <%x>')}; clock format 0 -locale qq -format %x`, withLibrary())).toBe('<%x>');
  });
});
