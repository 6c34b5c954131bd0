// C's %f, %e and %g. JavaScript rounds exactly too, but a tie upwards where C goes to the even digit.
const MAX_NATIVE_DIGITS = 100;
/** No double has a digit other than zero beyond this place. */
const MAX_PLACES = 1100;

/** Whether `size` may lie exactly halfway between two multiples of 10 ** -places. */
function mayBeTie(size: number, places: number): boolean {
  // Before the point, the test also holds for some numbers that are no tie. They only take the slower way.
  return (size * 2 ** (places + 1)) % 2 === 1;
}

/** The digits of `size * 10 ** places`, rounded to an integer. */
function scaledDigits(size: number, places: number): string {
  if (places > MAX_PLACES) return scaledDigits(size, MAX_PLACES) + '0'.repeat(places - MAX_PLACES);
  let whole = size;
  let doublings = 0n;
  for (; !Number.isInteger(whole); whole *= 2) doublings++;
  const power = 10n ** BigInt(Math.abs(places));
  const numerator = BigInt(whole) * (places > 0 ? power : 1n);
  const denominator = (places > 0 ? 1n : power) << doublings;
  const quotient = numerator / denominator;
  const excess = 2n * (numerator % denominator) - denominator;
  return String(excess > 0n || (excess === 0n && quotient % 2n === 1n) ? quotient + 1n : quotient);
}

function fixed(size: number, places: number): string {
  if (size < 1e21 && places <= MAX_NATIVE_DIGITS && !mayBeTie(size, places)) return size.toFixed(places);
  const digits = scaledDigits(size, places).padStart(places + 1, '0');
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

function scientific(size: number, places: number): [mantissa: string, exponent: number] {
  const native = size.toExponential(Math.min(places, MAX_NATIVE_DIGITS));
  const end = native.indexOf('e');
  const exponent = Number(native.slice(end + 1));
  const scale = places - exponent;
  if (places <= MAX_NATIVE_DIGITS && !mayBeTie(size, scale)) return [native.slice(0, end), exponent];
  const digits = scaledDigits(size, scale).padStart(places + 1, '0');
  return [places === 0 ? digits : `${digits[0]}.${digits.slice(1)}`, exponent];
}

function exponentSuffix(exponent: number): string {
  return `e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

function withPoint(digits: string): string {
  return digits.includes('.') ? digits : `${digits}.`;
}

function withoutTrailingZeros(digits: string): string {
  if (!digits.includes('.')) return digits;
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, digits[end - 1] === '.' ? end - 1 : end);
}

/** `size` is finite and not negative. */
export function formatMagnitude(size: number, conversion: string, precision: number, alternate: boolean): string {
  if (conversion === 'f') return alternate ? withPoint(fixed(size, precision)) : fixed(size, precision);
  if (conversion === 'e' || conversion === 'E') {
    const [mantissa, exponent] = scientific(size, precision);
    return (alternate ? withPoint(mantissa) : mantissa) + exponentSuffix(exponent);
  }
  const tidy = alternate ? withPoint : withoutTrailingZeros;
  const places = Math.max(precision - 1, 0);
  const [mantissa, exponent] = scientific(size, places);
  if (exponent < -4 || exponent > places) return tidy(mantissa) + exponentSuffix(exponent);
  const digits = mantissa.replace('.', '');
  if (exponent < 0) return tidy(`0.${'0'.repeat(-exponent - 1)}${digits}`);
  return tidy(`${digits.slice(0, exponent + 1)}.${digits.slice(exponent + 1)}`);
}
