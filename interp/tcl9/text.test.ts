import { describe } from 'vitest';
import { cases } from './testing.js';

describe('string', () => {
  cases([
    ['string insert abc 1 X', 'aXbc'],
    ['string insert abc end X', 'abcX'],
    ['string insert abc end-1 X', 'abXc'],
    ['string insert abc -5 X', 'Xabc'],
    ['string insert abc 9 X', 'abcX'],
    ['string insert abc x X', 'error: bad index "x": must be integer?[+-]integer? or end?[+-]integer?'],
    ['string insert abc', 'error: wrong # args: should be "string insert string index insertString"'],
    ['lmap x {{} {a 1} a {a 1 a 2} {{a}b c}} {string is dict $x}', '1 1 0 1 0'],
    ['string is dict -strict {}', '1'],
    ['string is dict -failindex i {a 1 b}; set i', '-1'],
    ['string is dict -failindex i "a 1 b {"; set i', '6'],
    [
      'string bytelength a',
      'error: unknown or ambiguous subcommand "bytelength": must be cat, compare, equal, first, index, insert, is, last, length, map, match, range, repeat, replace, reverse, tolower, totitle, toupper, trim, trimleft, trimright, wordend, or wordstart',
    ],
  ]);
});

describe('characters beyond the BMP', () => {
  cases([
    ['string length a\\U1F600b', '3'],
    ['string length [lindex {\\U1F600} 0]', '1'],
    ['string index a\\U1F600b 1', '😀'],
    ['string index a\\U1F600b 2', 'b'],
    ['string range a\\U1F600b\\U1F601c 1 end-1', '😀b😁'],
    [
      'list [string first b a\\U1F600b] [string first b \\U1F600b\\U1F600b 2] [string last b \\U1F600b\\U1F600b] [string last b \\U1F600b\\U1F600b 2]',
      '2 3 3 1',
    ],
    ['string reverse a\\U1F600b', 'b😀a'],
    ['string replace a\\U1F600b 1 1 \\U1F601', 'a😁b'],
    ['string insert \\U1F600\\U1F601 1 -', '😀-😁'],
    [
      'list [string toupper \\U10428z] [string tolower \\U10400Z] [string totitle \\U10428\\U10400] [string toupper \\U1F600ab 1]',
      '𐐀Z 𐐨z 𐐀𐐨 😀Ab',
    ],
    ['list [string wordend "\\U1F600 a\\U10400z c" 2] [string wordstart "\\U1F600 a\\U10400z c" 4]', '5 2'],
    [
      'list [string match ? \\U1F600] [string match ?? \\U1F600] [string match "\\[\\U1F600-\\U1F602\\]" \\U1F601] [string match -nocase \\U10400 \\U10428]',
      '1 0 1 1',
    ],
    [
      'list [string is alpha \\U10400] [string is graph \\U1F600] [string is alpha -failindex i \\U10400\\U10401!] $i',
      '1 1 0 2',
    ],
    [
      'list [string compare \\U1F600 \\uFFFD] [string equal -length 1 \\U1F600 \\U1F601] [expr {"\\U1F600" > "\\uFFFD"}]',
      '1 0 1',
    ],
    ['lsort [list \\U1F600 \\uFFFD a]', 'a � 😀'],
    ['string trim \\U1F600a\\U1F601 \\U1F600', 'a😁'],
    ['string map [list \\U1F600 x] a\\U1F600\\U1F601', 'ax😁'],
    ['llength [split a\\U1F600b {}]', '3'],
    ['split a\\U1F600b\\U1F601c \\U1F600', 'a b😁c'],
    ['scan \\U1F600 %c', '128512'],
    ['scan \\U1F600\\U1F601x "%\\[\\U1F600\\]%s"', '😀 😁x'],
    ['format %c 0x1F600', '😀'],
    ['format %c 0x110000', '�'],
    ['format %3s|%.1s|%-2c| \\U1F600 \\U1F600\\U1F601 128512', '  😀|😀|😀 |'],
    ['regexp -inline {^a(.)b$} a\\U1F600b', 'a😀b 😀'],
    ['regexp -inline -indices b a\\U1F600b', '{2 2}'],
    ['regexp -all -inline -indices . \\U1F600\\U1F601', '{0 0} {1 1}'],
    ['regexp -start 1 -inline . \\U1F600\\U1F601', '😁'],
    ['regexp -inline {[\\U1F600-\\U1F64F]+} a\\U1F601\\U1F602\\U1F680', '😁😂'],
    ['regexp -inline "\\U1F600{2}" \\U1F600\\U1F600\\U1F600', '😀😀'],
    ['regexp -inline {\\w+} \\U1F600x\\U10400', 'x𐐀'],
    ['regexp -inline {(.)\\1} \\U1F600\\U1F601\\U1F601', '😁😁 😁'],
    ['regexp {[\\uE000-\\uFFFF]} \\U1F600', '0'],
    ['regsub -all {} \\U1F600\\U1F601 -', '-😀-😁'],
    ['regsub -all {[^a]} a\\U1F600 <&>', 'a<😀>'],
    ['switch -regexp -indexvar i \\U1F600b b {set i}', '{1 1}'],
    [
      'set s [string repeat a 2000]; append s \\U1F600; append s b; list [string length $s] [string index $s 2001]',
      '2002 b',
    ],
  ]);
});

describe('regsub -command', () => {
  cases([
    ['regsub -all -command {\\d+} a1b22 {apply {n {expr {$n * 2}}}}', 'a2b44'],
    ['regsub -command {(a)(x)?(b)} cab list', 'cab a {} b'],
    ['regsub -all -command {\\w+} {one two} {string totitle} r; set r', 'One Two'],
    ['regsub -all -command {} ab {format <%s>}', '<>a<>b<>'],
    ['regsub -command x abc error', 'abc'],
    ['regsub -command a abc {}', 'error: command prefix must be a list of at least one element'],
    ['regsub -command a abc "\\{"', 'error: unmatched open brace in list'],
    [
      'catch {regsub -command a abc error}; set errorInfo',
      'a\n    while executing\n"error a"\n    (-command substitution computation script)\n    invoked from within\n"regsub -command a abc error"',
    ],
    [
      'regsub -x a b c',
      'error: bad option "-x": must be -all, -command, -expanded, -line, -linestop, -lineanchor, -nocase, -start, or --',
    ],
    [
      'regsub -al a aa b',
      'error: bad option "-al": must be -all, -command, -expanded, -line, -linestop, -lineanchor, -nocase, -start, or --',
    ],
    [
      'regexp -inl a a',
      'error: bad option "-inl": must be -all, -about, -indices, -inline, -expanded, -line, -linestop, -lineanchor, -nocase, -start, or --',
    ],
  ]);
});

describe('encodings', () => {
  cases([
    ['encoding profiles', 'replace strict tcl8'],
    ['encoding convertfrom utf-8 a\\xff', "error: unexpected byte sequence starting at index 1: '\\xFF'"],
    ['catch {encoding convertfrom utf-8 a\\xff}; set errorCode', 'TCL ENCODING ILLEGALSEQUENCE 1'],
    ['encoding convertfrom -profile tcl8 utf-8 a\\xff', 'aÿ'],
    ['encoding convertfrom -profile replace utf-8 a\\xffb\\xe2\\x82', 'a�b��'],
    ['encoding convertfrom -profile replace ascii a\\x80', 'a�'],
    ['encoding convertfrom ascii a\\x80', "error: unexpected byte sequence starting at index 1: '\\x80'"],
    ['list [encoding convertfrom -failindex i utf-8 \\xc3\\xa9\\xffb] $i', 'é 2'],
    ['list [encoding convertfrom -failindex i utf-8 ab] $i', 'ab -1'],
    ['encoding convertfrom utf-8 \\xc0\\x80', "error: unexpected byte sequence starting at index 0: '\\xC0'"],
    ['encoding convertfrom utf-8 \\xed\\xa0\\x80', "error: unexpected byte sequence starting at index 0: '\\xED'"],
    ['encoding convertfrom utf-8 \\u0100', "error: expected byte sequence but character 0 was 'Ā' (U+000100)"],
    ['encoding convertto iso8859-1 a\\u0141', "error: unexpected character at index 1: 'U+000141'"],
    ['encoding convertto -profile replace iso8859-1 a\\u0141\\U1F600', 'a??'],
    ['encoding convertto -profile tcl8 iso8859-1 a\\u0141', 'a?'],
    ['list [encoding convertto -failindex i ascii a\\u0141b] $i', 'a 1'],
    ['encoding convertto utf-8 \\ud800', "error: unexpected character at index 0: 'U+00D800'"],
    ['encoding convertto -profile x utf-8 a', 'error: bad profile name "x": must be replace, strict, or tcl8'],
    ['encoding convertto -x y utf-8 a', 'error: bad option "-x": must be -profile or -failindex'],
    [
      'encoding convertto',
      'error: wrong # args: should be "encoding convertto ?-profile profile? ?-failindex var? encoding data" or "encoding convertto data"',
    ],
    ['encoding convertto identity a', 'error: unknown encoding "identity"'],
    [
      'lmap e {utf-16 utf-16le utf-16be utf-32 utf-32le utf-32be cesu-8} {binary encode hex [encoding convertto $e a\\U1F600]}',
      '61003dd800de 61003dd800de 0061d83dde00 6100000000f60100 6100000000f60100 000000610001f600 61eda0bdedb880',
    ],
    ['lmap e {utf-16be utf-32be ucs-2be} {encoding convertfrom $e [encoding convertto $e a\\u20ac]}', 'a€ a€ a€'],
    ['encoding convertto ucs-2 \\U1F600', "error: unexpected character at index 0: 'U+01F600'"],
  ]);
});

describe('the profiles of channels', () => {
  const badByte =
    'lassign [chan pipe] r w; fconfigure $w -translation binary; fconfigure $r -encoding utf-8; puts $w A\\xc3B; close $w;';
  cases([
    [
      `${badByte} catch {gets $r} m o; fconfigure $r -translation binary; list [dict get $o -errorcode] [gets $r]`,
      '{POSIX EILSEQ {invalid or incomplete multibyte or wide character}} AÃB',
    ],
    [
      `${badByte} catch {read $r} m o; fconfigure $r -translation binary; list [dict get $o -data] [read -nonewline $r]`,
      'A ÃB',
    ],
    [`${badByte} fconfigure $r -blocking 0; list [read $r] [catch {read $r}]`, 'A 1'],
    [`${badByte} list [read $r 1] [catch {read $r 1}] [fconfigure $r -profile tcl8] [read $r 2]`, 'A 1 {} ÃB'],
    [`${badByte} fconfigure $r -profile replace; gets $r`, 'A�B'],
    [
      'lassign [chan pipe] r w; fconfigure $w -encoding ascii; catch {puts $w a\\u00e9b} m; close $w; list [string map [list $w W] $m] [read $r]',
      '{error writing "W": invalid or incomplete multibyte or wide character} a',
    ],
    [
      'lassign [chan pipe] r w; fconfigure $w -encoding ascii -profile replace; puts $w a\\U1F600z; close $w; gets $r',
      'a?z',
    ],
    [
      'lassign [chan pipe] r w; fconfigure $w -translation binary; list [catch {puts $w \\u0100}] [fconfigure $w]',
      '1 {-blocking 1 -buffering full -buffersize 4096 -encoding iso8859-1 -eofchar {} -profile strict -translation lf}',
    ],
    [
      'lassign [chan pipe] r w; fconfigure $w -encoding utf-8; fconfigure $r -encoding utf-8; puts $w \\u20ac\\u00e9; close $w; list [read $r 1] [read $r 1]',
      '€ é',
    ],
    [
      'lassign [chan pipe] r w; fconfigure $w -profile x',
      'error: bad profile name "x": must be replace, strict, or tcl8',
    ],
  ]);
});
