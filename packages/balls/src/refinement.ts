import { MAX_ROUNDED_EXPONENT } from "@ringmat/basics";
import type { Decimal } from "decimal.js";
import type { Ball } from "./ball.ts";
import { exponentTooLarge } from "./ball.ts";
import { decimalsWith, roundFraction, timesPowerOfTen } from "./decimals.ts";

// Raises the precision of a ball until it decides a sign or a rounding.

/** Gives a ball around one number, which shrinks to that number as `bits` grows. Callers ask for powers of two. */
type Enclosure = (bits: number) => Ball;

/**
 * A real number that can be rounded. No ball can show that a number is exactly zero or exactly a tie, so `compareTo`
 * decides that.
 */
export interface Real {
  readonly enclose: Enclosure;
  /** Gives -1, 0 or 1, as the number lies below, at or above this decimal. */
  compareTo(boundary: Decimal): number;
}

export type ComplexParts = readonly [re: Real, im: Real];

export const FIRST_BITS = 64;

/** Finds the sign of a number that is known not to be zero. */
export function signOfNonZero(enclose: Enclosure): number {
  for (let bits = FIRST_BITS; ; bits *= 2) {
    const { sign } = requireInRange(enclose(bits));
    if (sign !== undefined) return sign;
  }
}

function requireInRange(ball: Ball): Ball {
  const { magnitude } = ball;
  const isJudged = magnitude < 0 ? !ball.isZero : ball.sign !== undefined;
  if (isJudged && Math.abs(magnitude) * Math.log10(2) > MAX_ROUNDED_EXPONENT) throw exponentTooLarge();
  return ball;
}

/** Counts the bits that hold this many digits, and a few more. */
function bitsFor(digits: number): number {
  return Math.ceil((10 * digits) / 3) + 12;
}

/** Chooses the first precision to try: a power of two, so that all questions about a number share its balls. */
function firstBitsFor(digits: number): number {
  return Math.max(2 ** Math.ceil(Math.log2(bitsFor(digits) + 8)), FIRST_BITS);
}

/** Rounds the lower and the upper end of a ball. */
function roundedEnds(ball: Ball, digits: number): Decimal[] {
  const power = Math.round(ball.magnitude * Math.log10(2));
  return timesPowerOfTen(ball, -power)
    .ends()
    .map((end) => roundFraction(...end, digits).times(`1e${power}`));
}

/** Rounds the true value correctly. A tie rounds away from zero. */
export function roundReal({ enclose, compareTo }: Real, digits: number): Decimal {
  const zero = new (decimalsWith(digits))(0);
  let [mayBeZero, lastMagnitude] = [true, Number.NaN];
  for (let bits = firstBitsFor(digits); ; bits *= 2) {
    const ball = requireInRange(enclose(bits));
    if (ball.isZero) return zero;
    if (ball.accuracy > bitsFor(digits)) {
      const [low, high] = roundedEnds(ball, digits);
      if (low.equals(high)) return low;
      const tie = decimalsWith(digits + 2)
        .add(low, high)
        .div(2);
      return (compareTo(tie) || tie.comparedTo(0)) > 0 ? high : low;
    }
    // The exact test may be costly, so it waits until a ball has shrunk and still holds zero.
    const hasShrunk = Number.isFinite(lastMagnitude) && ball.magnitude < lastMagnitude - bits / 4;
    if (mayBeZero && ball.sign === undefined && hasShrunk) {
      if (compareTo(zero) === 0) return zero;
      mayBeZero = false;
    }
    lastMagnitude = ball.magnitude;
  }
}

/** Comes within one unit of the last digit, for a number that is either not zero or an exact ball. */
export function approximateReal(enclose: Enclosure, digits: number): Decimal {
  for (let bits = firstBitsFor(digits); ; bits *= 2) {
    const ball = requireInRange(enclose(bits));
    if (ball.isZero) return new (decimalsWith(digits))(0);
    if (ball.accuracy > bitsFor(digits)) return roundedEnds(ball.midpoint, digits)[0];
  }
}
