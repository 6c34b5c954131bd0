import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compilingAtOnce, outcome } from '../../testing.js';

const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom('$a', '$b', '0xFFFFFFFF', '0x80000000', '255', '-1'),
    fc.tuple(tie('tree'), fc.constantFrom(...'+-*&|^%'), tie('tree')).map((parts) => `(${parts.join(' ')})`),
    fc.tuple(tie('tree'), fc.constantFrom('<<', '>>'), fc.nat(40)).map((parts) => `(${parts.join(' ')})`),
    tie('tree').map((operand) => `(${operand} & 0xFFFFFFFF)`),
    fc.tuple(tie('tree'), fc.constantFrom(1, 6, 256, 2 ** 32)).map((parts) => `(${parts.join(' % ')})`),
  ),
}));
const operand = fc.oneof(fc.integer(), fc.maxSafeInteger(), fc.bigInt(), fc.constantFrom('0x7fffffff', '1.5'));

test('arithmetic under a mask gives what exact arithmetic gives', () => {
  const agrees = fc.property(tree, operand, operand, (expression, a, b) => {
    const script = `proc p {a b} {expr {${expression} & 0xFFFFFFFF}}; p [expr {${a}}] [expr {${b}}]`;
    expect(outcome(script, compilingAtOnce())).toBe(outcome(script));
  });
  fc.assert(agrees, { seed: 32, numRuns: 400 });
});
