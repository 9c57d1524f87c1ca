import { divisionByZero, Printable } from "@ringmat/basics";
import { abs } from "./arithmetic.ts";
import { nearestDouble } from "./doubles.ts";
import { gcd } from "./euclid.ts";

/** An element of `QQ`, in lowest terms with a positive denominator. `QQ.from` makes one. */
export class Rational extends Printable {
  readonly numerator: bigint;
  readonly denominator: bigint;

  /** @internal The pair must be in lowest terms already. */
  constructor(numerator: bigint, denominator: bigint) {
    super();
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** @internal */
  override asNumber(): number {
    return nearestDouble(this.numerator, this.denominator);
  }

  toString(): string {
    return this.denominator === 1n ? `${this.numerator}` : `${this.numerator}/${this.denominator}`;
  }
}

export function ratio(numerator: bigint, denominator: bigint): Rational {
  if (denominator === 1n) return new Rational(numerator, 1n);
  if (denominator === 0n) throw divisionByZero();
  const common = denominator < 0n ? -gcd(numerator, denominator) : gcd(numerator, denominator);
  if (common === 1n) return new Rational(numerator, denominator);
  return new Rational(numerator / common, denominator / common);
}

/** Adds by Henrici's method: only a common factor of the denominators can cancel, so the gcds are of short numbers. */
export function addRationals(a: Rational, b: Rational): Rational {
  if (a.denominator === b.denominator) return ratio(a.numerator + b.numerator, a.denominator);
  const shared = gcd(a.denominator, b.denominator);
  const restOfA = a.denominator / shared;
  const numerator = a.numerator * (b.denominator / shared) + b.numerator * restOfA;
  const common = shared === 1n ? 1n : gcd(numerator, shared);
  return new Rational(numerator / common, restOfA * (b.denominator / common));
}

export function multiplyRationals(a: Rational, b: Rational): Rational {
  const first = b.denominator === 1n ? 1n : gcd(a.numerator, b.denominator);
  const second = a.denominator === 1n ? 1n : gcd(b.numerator, a.denominator);
  return new Rational(
    (a.numerator / first) * (b.numerator / second),
    (a.denominator / second) * (b.denominator / first),
  );
}

export function negateRational(a: Rational): Rational {
  return new Rational(-a.numerator, a.denominator);
}

export function invertRational({ numerator, denominator }: Rational): Rational {
  if (numerator === 0n) throw divisionByZero();
  return numerator < 0n ? new Rational(-denominator, -numerator) : new Rational(denominator, numerator);
}

/** Sums over a running common denominator, so that terms which share theirs cost no gcd. */
export function dotRationals(a: readonly Rational[], b: readonly Rational[]): Rational {
  let [numerator, denominator] = [0n, 1n];
  for (let k = 0; k < a.length; k++) {
    const top = a[k].numerator * b[k].numerator;
    if (top === 0n) continue;
    const bottom = a[k].denominator * b[k].denominator;
    if (denominator % bottom !== 0n) {
      const missing = bottom / gcd(denominator, bottom);
      [numerator, denominator] = [numerator * missing, denominator * missing];
    }
    numerator += top * (denominator / bottom);
  }
  return ratio(numerator, denominator);
}

/** Below this, a denominator's gcds cost little more than the products that would share them. */
const SHARED_DENOMINATOR = 1n << 96n;

/**
 * Finds a divisor of the denominator that holds each common factor with a numerator other than 0: the gcd with their product.
 * It is mostly short, so one long gcd serves all of them.
 */
export function sharedFactor(numerators: readonly bigint[], denominator: bigint): bigint {
  if (abs(denominator) < SHARED_DENOMINATOR || numerators.length < 3) return denominator;
  let product = 1n;
  for (let k = 0; k < numerators.length && product !== 0n; k++)
    if (numerators[k] !== 0n) product = (product * numerators[k]) % denominator;
  return gcd(denominator, product);
}

/** Does what `ratio` does, given the `sharedFactor` of a list that holds the numerator. */
export function ratioWithin(numerator: bigint, denominator: bigint, shared: bigint): Rational {
  if (numerator === 0n) return new Rational(0n, 1n);
  const common = denominator < 0n ? -gcd(numerator, shared) : gcd(numerator, shared);
  return common === 1n ? new Rational(numerator, denominator) : new Rational(numerator / common, denominator / common);
}
