// How near two texts are that are not the same.
import { listItems } from '../../interp/internal.js';
import { withoutIndents } from './match.js';

const NUMBER = String.raw`[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?`;
const decimal = new RegExp(String.raw`(${NUMBER})((?:\.{3}|…)?)`, 'gi');
const numberAlone = new RegExp(String.raw`^(?:${NUMBER}|[-+]?0x[\da-f]+|[-+]?inf|nan)$`, 'i');
/** What Tcl and its libraries name by counting: channels, timers, interpreters, objects and tokens. */
const generatedName = /\b(?:file|sock|rc|after#|interp)[\da-f]*\d[\da-f]*\b|::[\w:]*?(?:[a-z#_]|::)\d+\b/gi;

export function isNumber(text: string): boolean {
  return numberAlone.test(text);
}

/** Whether it is numbers and nothing else, in a list or not. */
export function isNumeric(text: string): boolean {
  const words = text.split(/[\s{},]+/).filter(Boolean);
  return words.length > 0 && words.every(isNumber);
}

/** From 0 to 1: the share of pairs of neighbouring characters that the two have in common. */
export function resemblance(a: string, b: string): number {
  const [ours, theirs] = [a, b].map((text) => ` ${text.trim().replace(/\s+/g, ' ')} `);
  const pairs = new Map<string, number>();
  for (let at = 1; at < ours.length; at++)
    pairs.set(ours[at - 1] + ours[at], (pairs.get(ours[at - 1] + ours[at]) ?? 0) + 1);
  let shared = 0;
  for (let at = 1; at < theirs.length; at++) {
    const left = pairs.get(theirs[at - 1] + theirs[at]) ?? 0;
    if (left > 0) shared++;
    pairs.set(theirs[at - 1] + theirs[at], left - 1);
  }
  return (2 * shared) / (ours.length + theirs.length - 2);
}

/** `real` with as many digits as `written` has. Before `...` they may as well be cut off as rounded. */
function toDigitsOf(written: string, isCut: boolean, real: string): string {
  const [, decimals = '', exponent] = /^[-+]?\d*\.?(\d*)(e.*)?$/i.exec(written) ?? [];
  if (!written.includes('.') && !exponent) return Number(real) === Number(written) ? written : real;
  const digits = Math.min(decimals.length, 100);
  const rounded = exponent ? Number(real).toExponential(digits) : Number(real).toFixed(digits);
  return Number(rounded) === Number(written) || (isCut && real.startsWith(written)) ? written : rounded;
}

/** `actual` with each number given to the digits of the one at its place in `expected`. */
export function roundedLike(expected: string, actual: string): string {
  const written = [...expected.matchAll(decimal)];
  if (written.length !== [...actual.matchAll(decimal)].length) return actual;
  let index = 0;
  return actual.replace(decimal, (_, real: string) => {
    const [, number, dots] = written[index++];
    return toDigitsOf(number, dots !== '', real) + dots;
  });
}

function sorted(items: string[]): string {
  return JSON.stringify(items.toSorted());
}

/** The same lines, or the same elements, in any order. With `inPairs`, each key keeps its value. */
export function isPermutation(expected: string, actual: string, inPairs = false): boolean {
  const [wanted, real] = [expected, actual].map(withoutIndents);
  if (real.includes('\n')) return sorted(wanted.split('\n')) === sorted(real.split('\n'));
  const [ours, theirs] = [wanted, real].map(listItems);
  const grouped = (items: string[]): string[] =>
    inPairs ? items.flatMap((item, at) => (at % 2 === 0 ? JSON.stringify([item, items[at + 1]]) : [])) : items;
  return !!ours && !!theirs && sorted(grouped(ours)) === sorted(grouped(theirs));
}

/** The text with the numbers of generated names left out. Names that `code` spells out are not generated. */
export function withoutCounters(text: string, code = ''): string {
  return text.replace(generatedName, (name) => {
    return code.includes(name.replace(/^.*::(?=\D)/, '')) ? name : name.replace(/^(file|sock|rc).*|\d+$/, '$1#');
  });
}
