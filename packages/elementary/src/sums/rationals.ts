// Small operations on the rational numbers that serve as exponents and coefficients.

import { abs, gcd, lcm, mod, Rational, ratio } from "@ringmat/integers";

export const HALF: Rational = /* @__PURE__ */ ratio(1n, 2n);

export function whole(n: bigint): Rational {
  return new Rational(n, 1n);
}

export function floorOf({ numerator, denominator }: Rational): bigint {
  return (numerator - mod(numerator, denominator)) / denominator;
}

export function isLess(a: Rational, b: Rational): boolean {
  return a.numerator * b.denominator < b.numerator * a.denominator;
}

export function magnitudeOf({ numerator, denominator }: Rational): Rational {
  return new Rational(abs(numerator), denominator);
}

/** Finds the largest positive rational of which all these are whole multiples. It is 0 if all are. */
export function commonMeasure(values: readonly Rational[]): Rational {
  const numerator = values.reduce((common, value) => gcd(common, value.numerator), 0n);
  return ratio(numerator, lcm(values.map(({ denominator }) => denominator)));
}
