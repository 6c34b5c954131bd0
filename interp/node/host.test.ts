import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { tclsh } from '../../scripts/needs.js';
import { FILES, SOCKET_CASES, withSetup } from '../io/testing.js';
import { Tcl } from '../tcl.js';
import { outcome, outcomesInTclsh } from '../testing.js';
import { nodeHost } from './host.js';

const host = nodeHost();

function onNode(script) {
  const tcl = new Tcl({ host, limits: { time: 60_000 } });
  const result = outcome(script, tcl);
  tcl.eval('foreach name [chan names] {catch {close $name}}');
  return result;
}

const PROCESS_CASES = [
  ['exec echo a b | tr a-z A-Z', 'A B'],
  ['exec -keepnewline cat << a\\r\\n', 'a\n'],
  ['exec sh -c {echo a >&2; echo b; echo c >&2} 2>@1', 'a\nb\nc'],
  ['exec sh -c {echo a >&2} |& tr a b', 'b'],
  ['read [open "|sh -c {echo a >&2; echo b; echo c >&2} 2>@1"]', 'a\nb\nc\n'],
  ['list [catch {exec sh -c {echo a; echo b >&2}} m] $m $errorCode', '1 {a\nb} NONE'],
  [
    'catch {exec sh -c {exit 3}} m; list $m [lreplace $errorCode 1 1]',
    '{child process exited abnormally} {CHILDSTATUS 3}',
  ],
  ['catch {exec sh -c {kill $$}}; lreplace $errorCode 1 1', 'CHILDKILLED SIGTERM {software termination signal}'],
  ['exec sh -c {(sleep 0.1; echo b) & echo a}', 'a\nb'],
  ['exec sh -c {sleep 9 >/dev/null & echo a}', 'a'],
  ['exec sh -c {echo a > /dev/stdout}', 'a'],
  ['string length [exec head -c 1000000 /dev/zero]', '1000000'],
  ['lmap n {1 2 3 4 5 6 7 8 9 10} {exec echo $n}', '1 2 3 4 5 6 7 8 9 10'],
  ['exec /no/such/program', 'error: couldn\'t execute "/no/such/program": no such file or directory'],
  ['exec {}', 'error: couldn\'t execute "": no such file or directory'],
  ['exec echo |', 'error: illegal use of | or |& in command'],
  ['exec echo >', 'error: can\'t specify ">" as last word in command'],
  ['open "|true << a" w', "error: can't write input to command: standard input was redirected"],
  ['set env(TCLMAN_TEST) yes; exec sh -c {echo $TCLMAN_TEST}', 'yes'],
  ['llength [exec true | true &]', '2'],
  ['close [file tempfile n]; exec echo a > $n; exec echo b >>$n; list [exec cat < $n] [file delete $n]', '{a\nb} {}'],
  ['set p [open |sort r+]; puts $p b\\na; close $p write; list [gets $p] [llength [pid $p]]', 'a 1'],
  ['close [open "|sh -c {echo bad >&2}"]', 'error: bad'],
  ['set p [open "|echo a"]; fileevent $p readable {set l [gets $p]}; vwait l; set l', 'a'],
  ['string length [read [open "|head -c 1000000 /dev/zero"]]', '1000000'],
  ['lassign [chan pipe] r w; exec echo a >@ $w &; close $w; exec cat <@ $r', 'a'],
  [
    `close [file tempfile n]; file delete $n; exec mkfifo $n; set f [open $n r+]; fconfigure $f -blocking 0
     set l [gets $f]; fileevent $f readable {lappend l [gets $f]}; exec echo a > $n &; vwait l; file delete $n; set l`,
    'a',
  ],
  ...withSetup(FILES, [
    ['set f [holding abc]; seek $f 1; exec cat <@ $f', 'bc'],
    ['set f [holding {}]; puts $f 1; exec echo 2 >@ $f; puts $f 3; seek $f 0; read $f', '1\n2\n3\n'],
  ]),
];

describe('sockets', () => test.each(SOCKET_CASES)('%s', (script, result) => expect(onNode(script)).toBe(result)));

describe('processes', () => {
  test.each(PROCESS_CASES)('%s', (script, result) => expect(onNode(script)).toBe(result));
  test.skipIf(!tclsh)('tclsh agrees', () => {
    expect(outcomesInTclsh(PROCESS_CASES.map(([script]) => script))).toEqual(PROCESS_CASES.map(([, result]) => result));
  });
});

test('a time limit ends a wait', () => {
  expect(() => new Tcl({ host, limits: { time: 20 } }).eval('vwait forever')).toThrow('time limit exceeded');
});

test.each(['No/Where', '', ':/no/such/file'])('the machine has a zone, though TZ is "%s"', (zone) => {
  vi.stubEnv('TZ', zone);
  onTestFinished(() => vi.unstubAllEnvs());
  expect(onNode('clock format 0 -format %H%z -timezone :localtime')).toBe('00+0000');
});
