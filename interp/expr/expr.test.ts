import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tclsh } from '../../scripts/needs.js';
import { cases, compilingAtOnce, outcome, outcomesInTclsh } from '../testing.js';

const expressions = (table) => cases(table.map(([text, result]) => [`apply {{} {expr {${text}}}}`, result]));

describe('numbers', () =>
  expressions([
    ['1 + 2 * 3 ** 2', '19'],
    ['2 ** 3 ** 2', '512'],
    ['-2 ** 2', '4'],
    ['-7 / 2', '-4'],
    ['-7 % 2', '1'],
    ['0 * -1', '0'],
    ['9007199254740991 + 2', '9007199254740993'],
    ['2 ** 64 / -3', '-6148914691236517206'],
    ['-9007199254740991 & -2', '-9007199254740992'],
    ['0xffffffffff ^ 0xf0f0f0f0f0', '64677154575'],
    ['1 << 70 >> 69', '2'],
    ['1 / 3.', '0.3333333333333333'],
    ['1e3', '1000.0'],
    ['1e-5', '1e-5'],
    ['1 / 0.0', 'Inf'],
    ['010 + 0b11 + 0o7', '18'],
    ['" 0x10 "', '16'],
    ['2 ** 53 + 1 > 2.0 ** 53', '1'],
    ['1 / 0', 'error: divide by zero'],
    ['0.0 / 0', 'error: domain error: argument not in valid range'],
    ['1.5 % 2', `error: can't use floating-point value as operand of "%"`],
    ['"" + 1', `error: can't use empty string as operand of "+"`],
    ['9 ** 9 ** 9', 'error: exponent too large'],
  ]));

describe('comparison and logic', () =>
  expressions([
    ['1.0 == 1', '1'],
    ['1.0 eq 1', '0'],
    ['0x10 eq 16', '0'],
    ['"10" < "9a"', '1'],
    ['"b" in {a b}', '1'],
    ['NaN != NaN', '1'],
    ['0 && [error never] || yes', '1'],
    ['off ? "a" : 1 ? "b" : "c"', 'b'],
    ['"maybe" && 1', 'error: expected boolean value but got "maybe"'],
  ]));

describe('functions', () =>
  expressions([
    ['round(-2.5)', '-3'],
    ['int(2 ** 64 + 5)', '5'],
    ['entier(1e20)', '100000000000000000000'],
    ['isqrt(10 ** 40 - 1)', '99999999999999999999'],
    ['ceil(2 ** 53 + 1)', '9007199254740994.0'],
    ['floor(-(2 ** 53) - 1)', '-9007199254740994.0'],
    ['hypot(3, 4)', '5.0'],
    ['max(1, 2.5, 2)', '2.5'],
    ['srand(1) + rand()', '0.13154561451242566'],
    ['sqrt(-1)', 'error: domain error: argument not in valid range'],
    ['sin()', 'error: not enough arguments for math function "sin"'],
    ['nope(1)', 'error: invalid command name "tcl::mathfunc::nope"'],
  ]));

describe.skipIf(!tclsh)('beside tclsh', () => {
  function compare(texts) {
    const scripts = texts.map((text) => `proc p {a b} {expr {${text}}}; list [catch {p 7 2.5} m] $m`);
    const theirs = outcomesInTclsh(scripts);
    const table = (run) => scripts.map((script, index) => [texts[index], run(script, index)]);
    const expected = table((_, index) => theirs[index]);
    expect(table((script) => outcome(script))).toEqual(expected);
    expect(table((script) => outcome(script, compilingAtOnce()))).toEqual(expected);
  }

  const edges = [31, 32, 53, 63, 64].flatMap((bits) => [-1n, 0n, 1n].map((step) => `${2n ** BigInt(bits) + step}`));
  const atom = fc.oneof(
    fc.integer({ min: 0, max: 9 }).map(String),
    fc.constantFrom(...edges),
    fc.constantFrom('$a', '$b', '0.0', '0.1', '1e3', '1e308', '0x1f', '017', '"12"', '"x"', '{}', 'true'),
  );
  const { tree } = fc.letrec((self) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      atom,
      fc
        .tuple(self('tree'), fc.constantFrom(...'+ - * / % + - * & | ^ < <= == != && ||'.split(' ')), self('tree'))
        .map((parts) => parts.join(' ')),
      fc
        .tuple(self('tree'), fc.constantFrom('<<', '>>'), fc.integer({ min: -1, max: 70 }))
        .map((parts) => `((${parts[0]}) ${parts[1]} ${parts[2]})`),
      fc
        .tuple(fc.constantFrom('-', '~', '!', '', 'abs', 'int', 'round', 'double', 'entier', 'floor'), self('tree'))
        .map(([name, inner]) => `${name}(${inner})`),
    ),
  }));

  test('values', () => compare(fc.sample(tree, { seed: 1, numRuns: 600 })));

  test('syntax errors', () => {
    const token = fc.constantFrom(...'1 2 $a + * ( ) ( ) abs( max( , ? : foo 08 = "x" @'.split(' '));
    compare(fc.sample(fc.array(token, { maxLength: 5 }), { seed: 2, numRuns: 400 }).map((tokens) => tokens.join(' ')));
  });
});

test('a very long sum needs no deep stack', () => {
  expect(outcome('expr [join [lrepeat 50000 2] +]')).toBe('100000');
});
