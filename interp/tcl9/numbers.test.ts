import { describe } from 'vitest';
import { cases } from './testing.js';

describe('number literals', () => {
  cases([
    ['expr {010 + 08}', '18'],
    ['expr {0o10 + 0d10 + 0D1}', '19'],
    [
      'expr {1_000_000 + 0x_f}',
      'error: invalid bareword "0x_f"\nin expression "1_000_000 + 0x_f";\nshould be "$0x_f" or "{0x_f}" or "0x_f(...)" or ...',
    ],
    ['expr {1_000__000 + 0xf_f + 0b1_0}', '1000257'],
    ['expr {1_0.2_5e1_0}', '102500000000.0'],
    ['expr {1_}', 'error: invalid bareword "1_"\nin expression "1_";\nshould be "$1_" or "{1_}" or "1_(...)" or ...'],
    [
      'expr {1_.0}',
      'error: invalid bareword "1_"\nin expression "1_.0";\nshould be "$1_" or "{1_}" or "1_(...)" or ...',
    ],
    ['expr {_1}', 'error: invalid character "_"\nin expression "_1"'],
    [
      'expr {0b2}',
      'error: invalid bareword "0b2"\nin expression "0b2";\nshould be "$0b2" or "{0b2}" or "0b2(...)" or ... (invalid binary number?)',
    ],
    [
      'expr {0o8}',
      'error: invalid bareword "0o8"\nin expression "0o8";\nshould be "$0o8" or "{0o8}" or "0o8(...)" or ... (invalid octal number?)',
    ],
    ['set x 010; incr x', '11'],
    ['set x 1_0; expr {$x * 2}', '20'],
    ['expr {"08" + 1}', '9'],
    ['expr {"1_" + 1}', 'error: cannot use non-numeric string "1_" as left operand of "+"'],
    ['expr {1 + "a"}', 'error: cannot use non-numeric string "a" as right operand of "+"'],
    ['expr {1.5 % 2}', 'error: cannot use floating-point value "1.5" as left operand of "%"'],
    ['expr {"" + 1}', 'error: cannot use non-numeric string "" as left operand of "+"'],
    ['expr {!"a"}', 'error: cannot use non-numeric string "a" as operand of "!"'],
    ['expr {-"a b"}', 'error: cannot use a list as operand of "-"'],
    ['expr {"a b" * 2}', 'error: cannot use a list as left operand of "*"'],
    ['expr {NaN + 1}', 'error: cannot use non-numeric floating-point value "NaN" as left operand of "+"'],
    ['catch {expr {1 + "a"}}; set errorCode', 'ARITH DOMAIN {non-numeric string}'],
    ['incr x 1_', 'error: expected integer but got "1_"'],
    ['incr x {a b}', 'error: expected integer but got a list'],
    ['expr {sin("a b")}', 'error: expected floating-point number but got a list'],
    ['expr {"a b" ? 1 : 0}', 'error: expected boolean value but got a list'],
    ['lmap x {08 0d9 1_0 1_ 0x1_f 1e1_0 4294967296 99999999999999999999} {string is integer $x}', '1 1 1 0 1 0 1 1'],
    ['lmap x {9223372036854775807 9223372036854775808 -9223372036854775808} {string is wideinteger $x}', '1 0 1'],
    ['string is integer -failindex i 1_0x; set i', '3'],
    ['string is double -failindex i 09.5_1x; set i', '6'],
  ]);
});

describe('operators and comments', () => {
  cases([
    ['list [expr {"a" lt "b"}] [expr {10 lt 9}] [expr {1.0 le 1}] [expr {"b" gt "a"}] [expr {2 ge 2}]', '1 1 0 1 1'],
    ['expr {1 lt 2 == 1}', '1'],
    ['expr {2 < 3 lt 1}', '0'],
    ['expr {1lt2}', '1'],
    ['list [tcl::mathop::lt a b c] [tcl::mathop::ge b b c] [tcl::mathop::gt]', '1 0 1'],
    ['expr "1 + # one\\n 2 # two"', '3'],
    ['expr "max(1,# one\\n2)"', '2'],
    ['expr "max # one\\n (1, 2)"', '2'],
    ['expr {"#" eq "#"}', '1'],
    ['expr {# nothing}', 'error: empty expression\nin expression "# nothing"'],
  ]);
});

describe('functions', () => {
  cases([
    ['expr {int(1e20)}', '100000000000000000000'],
    ['expr {int(2**64 + 1)}', '18446744073709551617'],
    ['expr {wide(2**64 + 1)}', '1'],
    [
      'lmap x {1 0.0 5e-324 Inf NaN} {list [expr {isfinite($x)}] [expr {isinf($x)}] [expr {isnan($x)}] [expr {isnormal($x)}] [expr {issubnormal($x)}]}',
      '{1 0 0 1 0} {1 0 0 0 0} {1 0 0 0 1} {0 1 0 0 0} {0 0 1 0 0}',
    ],
    ['list [expr {isunordered(1, NaN)}] [expr {isunordered(1, 2)}]', '1 0'],
    ['expr {isnan("a")}', 'error: expected number but got "a"'],
    ['expr {isinf(10**400)}', '1'],
    ['expr {isnan()}', 'error: not enough arguments for math function "isnan"'],
    ['lmap x {0 -0.0 1 5e-324 -Inf NaN} {fpclassify $x}', 'zero zero normal subnormal infinite nan'],
    ['fpclassify a', 'error: expected number but got "a"'],
    ['fpclassify', 'error: wrong # args: should be "fpclassify floatValue"'],
  ]);
});

describe('format and scan', () => {
  cases([
    ['format %d 010', '10'],
    ['format {%d %x %o %u} 4294967297 -1 -1 -1', '1 ffffffff 37777777777 4294967295'],
    [
      'format {%ld %lx %lld %Ld} 4294967297 -1 99999999999999999999 99999999999999999999',
      '4294967297 ffffffffffffffff 99999999999999999999 99999999999999999999',
    ],
    [
      'format {%zd %td %jd %qd %zx} 4294967297 4294967297 4294967297 4294967297 -1',
      '4294967297 4294967297 4294967297 4294967297 ffffffffffffffff',
    ],
    ['format {%#o %#d %#x %#X %#b %#x %#o %#d} 8 8 255 255 5 0 0 0', '0o10 0d8 0xff 0xFF 0b101 0 0 0'],
    ['format {%p %p} 255 0', '0xff 0x0'],
    ['format {%a %A %.2a %a} 1.5 255 1.999 0', '0x1.8p+0 0x1.FEp+7 0x2.00p+0 0x0p+0'],
    ['format %llu 5', '5'],
    ['format %llu -5', 'error: unsigned bignum format is invalid'],
    ['format %#08o 8', '0o000010'],
    ['scan 010 %i', '8'],
    ['scan 0o10 %i', '0'],
    ['scan 1_0 %d', '1'],
    ['scan 4294967297 %d', '2147483647'],
    ['scan {4294967297 4294967297 99999999999999999999} {%ld %zd %Ld}', '4294967297 4294967297 99999999999999999999'],
    ['scan -1 %u', '18446744073709551615'],
  ]);
});
