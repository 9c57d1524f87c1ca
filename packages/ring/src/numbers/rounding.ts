// Correctly rounded decimals of exact numbers. A tie rounds away from zero.
import { Decimal } from "decimal.js";
import { describe, RingmatError } from "../errors.ts";
import { bitLength } from "../integers/arithmetic.ts";
import { MAX_DIGITS } from "../limits.ts";
import { Rational } from "../rationals/rational.ts";
import { Interner } from "../tower/interning.ts";
import { Complex } from "./complex.ts";
import { enclosure, type RootTerm, Surd } from "./surd.ts";

const clones = /* @__PURE__ */ new Interner();

export function requireDigits(digits: unknown): number {
  if (!Number.isSafeInteger(digits) || (digits as number) < 1) {
    throw new RingmatError("invalid-argument", `Digits are counted by an integer from 1, but got ${describe(digits)}.`);
  }
  if ((digits as number) <= MAX_DIGITS) return digits as number;
  throw new RingmatError("too-large", `${digits} digits pass the limit of ${MAX_DIGITS}.`);
}

/** A Decimal class of this precision, which no setting of the global one reaches. It pads no number with zeros in print. */
export function decimalsWith(digits: number): typeof Decimal {
  return clones.get(Decimal, String(digits), () =>
    Decimal.clone({ defaults: true, precision: digits, toExpPos: digits }),
  );
}

/** Cutting off after at least one digit more never moves a number across a tie. */
export function roundFraction(numerator: bigint, denominator: bigint, digits: number): Decimal {
  const shift = digits + 3 - Math.floor((bitLength(numerator) - bitLength(denominator)) * Math.log10(2));
  const scale = 10n ** BigInt(Math.abs(shift));
  const cut = shift >= 0 ? (numerator * scale) / denominator : numerator / (denominator * scale);
  return new (decimalsWith(digits))(`${cut}e${-shift}`).toSignificantDigits(digits);
}

/** Narrows an interval until both its ends round alike. A sum with a root in it is irrational, and so is no tie. */
function roundRoots(terms: readonly RootTerm[], denominator: bigint, digits: number): Decimal {
  for (let bits = BigInt(4 * digits + 16); ; bits *= 2n) {
    const [low, high] = enclosure(terms, bits).map((end) => roundFraction(end, denominator << bits, digits));
    if (low.equals(high)) return low;
  }
}

/** The real and the imaginary part of a number, or `undefined` for a value that is none. */
export function roundedParts(value: unknown, digits: number): [Decimal, Decimal] | undefined {
  const Rounded = decimalsWith(digits);
  if (typeof value === "bigint") return [roundFraction(value, 1n, digits), new Rounded(0)];
  if (value instanceof Rational) return [roundFraction(value.numerator, value.denominator, digits), new Rounded(0)];
  if (Decimal.isDecimal(value))
    return [new Rounded(value.isZero() ? 0 : value).toSignificantDigits(digits), new Rounded(0)];
  if (value instanceof Complex)
    return [value.re, value.im].map((part) => roundedParts(part, digits)?.[0]) as [Decimal, Decimal];
  if (!(value instanceof Surd)) return undefined;
  const part = (imaginary: boolean): Decimal =>
    roundRoots(
      value.terms.filter(({ radicand }) => radicand < 0n === imaginary),
      value.denominator,
      digits,
    );
  return [part(false), part(true)];
}
