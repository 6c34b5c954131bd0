// Hashes and random generators mask every result, as in `($x << 30) & 0xFFFFFFFF`. Under such a mask only the low
// 32 bits of an operand count, so JavaScript's own operators will do where Tcl's would make a big integer.
import { binaryOperators } from '../../expr/operators.js';
import type { Link } from '../../expr/tree.js';
import { parseNumber } from '../../values/numbers.js';
import { boxed } from '../conversions.js';
import type { Operand, Output } from '../output.js';
import { areIntegers, asNumeric } from './operators.js';

/** The operators for which the low bits of the result follow from those of the operands, a shift's count aside. */
const ON_LOW_BITS: Record<string, (a: string, b: string) => string> = {
  '+': (a, b) => `(${a} | 0) + (${b} | 0) | 0`,
  '-': (a, b) => `(${a} | 0) - (${b} | 0) | 0`,
  '*': (a, b) => `Math.imul(${a}, ${b})`,
  '&': (a, b) => `${a} & ${b}`,
  '|': (a, b) => `${a} | ${b}`,
  '^': (a, b) => `${a} ^ ${b}`,
  '<<': (a, b) => `${a} << ${b}`,
};

/** The bits that the link keeps, if it drops all above the low 32. So does `%` by a power of two. */
function maskOf({ operator, operand }: Link): number | undefined {
  const number = operand.kind === 'literal' ? parseNumber(operand.value) : undefined;
  if (typeof number !== 'number' || (operator !== '&' && operator !== '%')) return undefined;
  const mask = operator === '&' ? number : number - 1;
  return mask >>> 0 === mask && (operator === '&' || (mask & number) === 0) ? mask : undefined;
}

/** For each link, whether it needs only low bits. `isMasked` says so of the chain's result. */
export function maskedLinks(links: readonly Link[], isMasked: boolean): boolean[] {
  return links
    .toReversed()
    .map((link) => {
      isMasked = maskOf(link) !== undefined || (isMasked && link.operator in ON_LOW_BITS);
      return isMasked;
    })
    .reverse();
}

/** The result is right in its low 32 bits, and that of a mask is exact. */
export function onLowBits(out: Output, link: Link, left: Operand, right: Operand): Operand {
  const { operator } = link;
  const [a, b] = [left, right].map((operand) => boxed(out, asNumeric(out, operand)));
  const fits = areIntegers(a, b) + (operator === '<<' ? ` && ${b.code} >= 0 && ${b.code} < 32` : '');
  const mask = maskOf(link);
  const low = mask === undefined ? ON_LOW_BITS[operator](a.code, b.code) : `(${a.code} & ${mask}) >>> 0`;
  return out.compute(`${fits} ? ${low} : ${out.call(binaryOperators[operator], a.code, b.code)}`, 'number');
}
