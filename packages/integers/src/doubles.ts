// Converts doubles to fractions exactly, and fractions to doubles with correct rounding.

import { abs, bitLength } from "./arithmetic.ts";

/** The last place of the smallest double is 2^-1074. */
const LEAST_EXPONENT = -1074;

/** Rounds a fraction with a positive denominator to the nearest double. A tie goes to the even one, as `Number` does. */
export function nearestDouble(numerator: bigint, denominator: bigint): number {
  const size = abs(numerator);
  if (size < 2n ** 53n && denominator < 2n ** 53n) return Number(numerator) / Number(denominator);
  const scaled = (exponent: number): [bigint, bigint] =>
    exponent < 0 ? [size << BigInt(-exponent), denominator] : [size, denominator << BigInt(exponent)];
  const gap = bitLength(size) - bitLength(denominator);
  const [leading, unit] = scaled(gap);
  // In units of the answer's last place, the quotient has at most 53 bits.
  const exponent = Math.max(gap - (leading < unit ? 53 : 52), LEAST_EXPONENT);
  const [top, bottom] = scaled(exponent);
  const whole = top / bottom;
  // Adding the last bit sends a tie up exactly where `whole` is odd.
  const excess = 2n * (top - whole * bottom) - bottom + (whole & 1n);
  const rounded = Number(excess > 0n ? whole + 1n : whole) * 2 ** (exponent >> 1) * 2 ** (exponent - (exponent >> 1));
  return numerator < 0n ? -rounded : rounded;
}

/** Writes a finite double as a fraction in lowest terms. Doubling is exact, and ends within 1,074 steps. */
export function fractionOfDouble(value: number): [numerator: bigint, denominator: bigint] {
  let [scaled, shift] = [value, 0];
  for (; !Number.isInteger(scaled); shift++) scaled *= 2;
  return [BigInt(scaled), 1n << BigInt(shift)];
}
