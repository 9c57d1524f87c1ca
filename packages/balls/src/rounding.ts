// Rounds a real number to a double or to an integer. Balls narrow it down to two neighbours, and an exact comparison decides.

import { MAX_EXPANDED_BITS, RingmatError } from "@ringmat/basics";
import { bitLength, fractionOfDouble, nearestDouble } from "@ringmat/integers";
import { decimalsWith } from "./decimals.ts";
import type { Real } from "./refinement.ts";
import { FIRST_BITS } from "./refinement.ts";

/** A number below 2^UNDERFLOW is less than half the smallest double, and rounds to zero. */
const UNDERFLOW = -1076;
/** A narrow ball that reaches 2^OVERFLOW lies wholly past 2^1024, and rounds to infinity. */
const OVERFLOW = 1025;

/** Compares with numerator/2^places, which is a decimal. A Decimal is made with all its digits, whatever the precision. */
function compareToDyadic({ compareTo }: Real, numerator: bigint, places: number): number {
  return compareTo(new (decimalsWith(1))(`${numerator * 5n ** BigInt(places)}e-${places}`));
}

/** Rounds correctly, a tie going to the even double. */
export function roundToDouble(real: Real): number {
  for (let bits = 2 * FIRST_BITS; ; bits *= 2) {
    const ball = real.enclose(bits);
    if (ball.magnitude < UNDERFLOW) return ball.sign === -1 ? -0 : 0;
    if (ball.accuracy < FIRST_BITS) continue;
    if (ball.magnitude > OVERFLOW) return Number(ball.sign) * Number.POSITIVE_INFINITY;
    // The ball is far shorter than the gap between two doubles, so its ends round to the same one or to neighbours.
    const [low, high] = ball.ends().map((end) => nearestDouble(...end));
    if (low === high) return low;
    const [below, above] = [low, high].map(inLeastUnits);
    const side = compareToDyadic(real, below + above, 1075);
    return side === 0 ? nearestDouble(below + above, 1n << 1075n) : side < 0 ? low : high;
  }
}

/** Counts a double in units of 2^-1074. Infinity stands for 2^1024, as it does in rounding. */
function inLeastUnits(value: number): bigint {
  const [numerator, denominator] = Number.isFinite(value)
    ? fractionOfDouble(value)
    : [BigInt(Math.sign(value)) << 1024n, 1n];
  return (numerator << 1074n) / denominator;
}

/** Finds ⌊2x⌋, and whether that is all of 2x. Every way of rounding to an integer follows from the two. */
export function countHalves(real: Real): { halves: bigint; isExact: boolean } {
  for (let bits = FIRST_BITS; ; bits *= 2) {
    const ball = real.enclose(bits).shifted(1);
    if (ball.sign !== undefined && ball.magnitude > MAX_EXPANDED_BITS)
      throw new RingmatError("too-large", `The whole part passes the limit of ${MAX_EXPANDED_BITS} bits.`);
    if (ball.magnitude < 0 && ball.sign) return { halves: ball.sign < 0 ? -1n : 0n, isExact: false };
    if (ball.radius > 0n && ball.exponent + bitLength(ball.radius) > -FIRST_BITS / 2) continue;
    const { mid, radius, exponent } = ball;
    // The ball holds at most one integer. `halves` is the floor of its upper end, and may lie below the whole ball.
    const halves = (mid + radius) << BigInt(exponent);
    const isBelowBall = exponent < 0 && (mid - radius - 1n) << BigInt(exponent) === halves;
    const side = isBelowBall ? 1 : compareToDyadic(real, halves, 1);
    return { halves: side < 0 ? halves - 1n : halves, isExact: side === 0 };
  }
}
