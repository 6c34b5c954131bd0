import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Tcl } from '../../tcl.js';
import { cases } from '../../testing.js';
import { FILES, withSetup } from '../testing.js';

describe('reading', () =>
  cases(
    withSetup(FILES, [
      ['set f [holding a\\nb]; list [gets $f] [eof $f] [gets $f l] $l [eof $f] [gets $f l]', 'a 0 1 b 1 -1'],
      ['split [read [holding a\\rb\\r\\nc\\n]] \\n', 'a b c {}'],
      ['binary encode hex [read [holding a\\rb\\r\\n\\r -translation crlf]]', '610d620a0d'],
      ['set f [holding a\\r\\nb -buffersize 2]; list [gets $f] [tell $f] [gets $f]', 'a 3 b'],
      ['set f [holding \\xc3\\xa9\\xc3\\xa9x]; list [read $f 1] [tell $f] [read $f 2] [eof $f]', 'é 2 éx 0'],
      [
        'set f [holding \\x00\\x0aa\\x00\\x0a\\x00b\\x00 -encoding unicode]; list [string length [gets $f]] [gets $f]',
        '2 b',
      ],
      ['set f [holding h\\n\\xc3\\xa9]; gets $f; fconfigure $f -translation binary; string length [read $f]', '2'],
      [
        'set f [holding abzc -eofchar {z {}}]; list [read $f] [eof $f] [fconfigure $f -eofchar {}] [read $f]',
        'ab 1 {} zc',
      ],
      ['read -nonewline [holding a\\n\\n]', 'a\n'],
      ['read [holding a] -1', 'error: expected non-negative integer but got "-1"'],
      ['gets stdout', 'error: channel "stdout" wasn\'t opened for reading'],
      ['gets nope', 'error: can not find channel named "nope"'],
    ]),
  ));

describe('writing', () =>
  cases(
    withSetup(FILES, [
      ['set f [holding {} -translation crlf]; puts $f é; list [tell $f] [contents $f]', '4 c3a90d0a'],
      ['set f [holding {}]; puts -nonewline $f é; fconfigure $f -encoding cp1252; puts $f €; contents $f', 'c3a9800a'],
      ['set f [holding a\\nbcd]; gets $f; puts -nonewline $f X; list [read $f] [contents $f]', 'cd 610a586364'],
      ['set f [holding abcd]; read $f 2; chan truncate $f; contents $f', '6162'],
      ['set f [holding abcd]; read $f 1; seek $f 1 current; list [read $f 1] [seek $f -1 end] [read $f]', 'c {} d'],
      ['set f [holding {} -buffering line]; puts $f a; puts -nonewline $f bc; chan pending output $f', '2'],
      ['catch {seek [holding a] -2}; set errorCode', 'POSIX EINVAL {invalid argument}'],
      ['set f [holding {}]; list [fcopy [holding abcdef] $f -size 4] [contents $f]', '4 61626364'],
      ['set f [holding {}]; fcopy [holding \\xe9 -encoding iso8859-1] $f; contents $f', 'c3a9'],
      ['fcopy [holding abc] [holding {}] -command {set n}; vwait n; set n', '3'],
      ['set f [holding a]; fcopy $f [holding {}] -command list; catch {gets $f}; lindex $errorCode 1', 'EBUSY'],
    ]),
  ));

describe('opening', () =>
  cases(
    withSetup('close [file tempfile name]; proc put {how text} {set f [open $::name $how]; puts $f $text; close $f}', [
      [
        'put w a; put a b; put {WRONLY APPEND} c; put r+ d; set f [open $name]; file delete $name; read $f',
        'd\nb\nc\n',
      ],
      ['catch {open $name {WRONLY CREAT EXCL}}; file delete $name; lindex $errorCode 1', 'EEXIST'],
      ['set f [open $name rb]; file delete $name; fconfigure $f -encoding', 'binary'],
      ['file delete $name; open $name rw', 'error: illegal access mode "rw"'],
      ['file delete $name; open $name CREAT', 'error: access mode must include either RDONLY, WRONLY, or RDWR'],
    ]),
  ));

describe('pipes and options', () =>
  cases(
    withSetup('lassign [chan pipe] r w', [
      [
        'fconfigure $r -blocking 0; puts -nonewline $w a; flush $w; list [gets $r l] [fblocked $r] [close $w] [gets $r]',
        '-1 1 {} a',
      ],
      ['close $r; puts $w a; catch {flush $w}; set errorCode', 'POSIX EPIPE {broken pipe}'],
      [
        'fconfigure $r -blocking 0; fileevent $r readable {lappend l [gets $r]}; puts -nonewline $w a\\nb\\nc; flush $w; update; set l',
        'a b {}',
      ],
      ['proc bgerror m {}; fileevent $w writable {error x}; update; fileevent $w writable', ''],
      ['fileevent $r writable x', 'error: channel is not writable'],
      ['close $r write', 'error: Half-close of write-side not possible, side not opened or already closed'],
      [
        'fconfigure $w -translation binary -buffersize 0; fconfigure $w',
        '-blocking 1 -buffering full -buffersize 1 -encoding binary -eofchar {} -translation lf',
      ],
      ['fconfigure $w -buffering x', 'error: bad value for -buffering: must be one of full, line, or none'],
      [
        'fconfigure $w -e',
        'error: bad option "-e": should be one of -blocking, -buffering, -buffersize, -encoding, -eofchar, or -translation',
      ],
      ['interp create c; interp share {} $w c; close $w; c eval [list puts $w x]; interp delete c; read $r', 'x\n'],
    ]),
  ));

test('what is read does not depend on where buffers end', () => {
  const tcl = new Tcl();
  tcl.eval(`${FILES}
    proc pieces {text encoding translation size counts} {
      set f [holding [encoding convertto $encoding $text] -encoding $encoding -translation $translation -buffersize $size]
      foreach count $counts {lappend all [expr {$count ? [read $f $count] : "[gets $f]."}]}
      lappend all [read $f] [close $f]
    }`);
  const property = fc.property(
    fc.string({ unit: fc.constantFrom('a', '\r', '\n', 'あ', '\u0a0d') }),
    fc.constantFrom('utf-8', 'unicode', 'shiftjis'),
    fc.constantFrom('auto', 'lf', 'cr', 'crlf'),
    fc.integer({ min: 1, max: 5 }),
    fc.array(fc.nat(3)),
    (text, encoding, translation, size, counts) => {
      const pieces = (buffer) => tcl.call('pieces', text, encoding, translation, String(buffer), counts.join(' '));
      expect(pieces(size)).toBe(pieces(4096));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test('a new channel takes the lowest free number, or the place of a standard one', () => {
  expect(new Tcl().eval('open a w; open b w; close file3; list [open c w] [close stdout] [open d w]')).toBe(
    'file3 {} stdout',
  );
});

describe('a buffer is sent when it is full, and no more than that', () =>
  cases(
    withSetup(FILES, [
      [
        'set f [holding {} -buffersize 4]; lmap text {abc de fghijkl m} {puts -nonewline $f $text; chan pending output $f}',
        '3 1 0 1',
      ],
      ['set f [holding {} -buffersize 5]; puts -nonewline $f \\u00e9\\u00e9\\u00e9; chan pending output $f', '1'],
    ]),
  ));
