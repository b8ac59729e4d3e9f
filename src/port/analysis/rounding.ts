// Real constants as a compiler makes them: computed exactly, and rounded once, ties to even.

/** The REAL (kind 4) or DOUBLE PRECISION nearest to a positive fraction. */
function nearest(numerator: bigint, denominator: bigint, kind: number): number {
  const [digits, leastExponent] = kind === 4 ? [24, -149] : [53, -1074];
  const scaled = (exponent: number): [bigint, bigint] =>
    exponent < 0
      ? [numerator << BigInt(-exponent), denominator]
      : [numerator, denominator << BigInt(exponent)];
  let exponent = numerator.toString(2).length - denominator.toString(2).length - digits;
  const [high, low] = scaled(exponent);
  if (high / low >= 1n << BigInt(digits)) exponent++;
  exponent = Math.max(exponent, leastExponent);

  const [top, bottom] = scaled(exponent);
  let units = top / bottom;
  const twiceRest = 2n * (top % bottom);
  if (twiceRest > bottom || (twiceRest === bottom && units % 2n === 1n)) units++;
  const value = Number(units) * 2 ** exponent;
  return kind === 4 ? Math.fround(value) : value;
}

/** The value of a literal such as `1.5e-3`. A REAL by way of a double could be rounded twice. */
export function decimalValue(text: string, kind: number): number {
  const value = Number(text);
  if (kind === 8 || value === 0 || value === Infinity) return value;
  // gfortran takes a constant below the least subnormal for zero, even one that is nearer to that.
  if (value < 2 ** -149) return 0;
  // The first rounding can mislead the second only if it lands midway between two REALs.
  const single = Math.fround(value);
  const other = 2 * value - single;
  if (single < Infinity && (single === value || Math.fround(other) !== other)) return single;
  const [mantissa, exponent = '0'] = text.split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  const [digits, power] = [BigInt(whole + fraction), Number(exponent) - fraction.length];
  const scale = 10n ** BigInt(Math.abs(power));
  return power < 0 ? nearest(digits, scale, 4) : nearest(digits * scale, 1n, 4);
}

/** Past this exponent, an exact power would be too long to compute. */
const GREATEST_EXPONENT = 20_000;

/** A constant to a constant whole power, or undefined where that is not worked out here. */
export function exactPower(base: number, power: number, kind: number): number | undefined {
  if (base === 0 || !Number.isFinite(base) || Math.abs(power) > GREATEST_EXPONENT) return undefined;
  let [whole, shift] = [Math.abs(base), 0n];
  for (; !Number.isInteger(whole); shift++) whole *= 2;
  const count = BigInt(Math.abs(power));
  const [top, bottom] = [BigInt(whole) ** count, 1n << (shift * count)];
  const size = power < 0 ? nearest(bottom, top, kind) : nearest(top, bottom, kind);
  return base < 0 && power % 2 !== 0 ? -size : size;
}

/** A fraction, whose denominator is positive, as a real of the kind. */
export function fractionValue(numerator: bigint, denominator: bigint, kind: number): number {
  if (numerator === 0n) return 0;
  return numerator < 0n
    ? -nearest(-numerator, denominator, kind)
    : nearest(numerator, denominator, kind);
}
