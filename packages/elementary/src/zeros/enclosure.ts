// Balls around values, with numbers put in for the symbols.

import { Ball, ComplexBall } from "@ringmat/balls";
import { countWork, unlessTooLarge } from "@ringmat/basics";
import { abs, powerBySquaring, Sampler } from "@ringmat/integers";
import type { Sample, Terms, Value } from "../arithmetic/value.ts";
import { hasDenominator } from "../arithmetic/value.ts";

/** The size of the numbers at each point, as a power of two. Small and large ones reach the far side of a branch cut. */
const SCALES = [0, 0, 2, 2, 2, 2, 2, 2, -4, -4, 6, 6, 6, 6, 12, 12, 24, 24];
export const POINT_COUNT: number = SCALES.length;

function samplerFor(name: string, index: number): Sampler {
  const seed = [...name].reduce(
    (hash, character) => hash * 1000003n + BigInt(character.codePointAt(0) ?? 0),
    BigInt(index + 1),
  );
  return new Sampler(seed * 0x9e3779b97f4a7c15n);
}

/**
 * Picks a symbol's number at a point. All are positive at the first point, and later signs are mixed. Each odd point has the
 * opposite signs of the one before it, so that a symbol takes both signs at every scale.
 */
export function sampledNumber(name: string, { point, bits }: Sample): Ball {
  const size = (1n << 58n) + samplerFor(name, point).below(3n << 58n);
  const isPairNegative = point >= 2 && samplerFor(`sign ${name}`, point >> 1).below(1n << 20n) >> 19n === 1n;
  const isNegative = isPairNegative !== (point % 2 === 1);
  return Ball.of(isNegative ? -size : size, 0n, SCALES[point] - 60, bits);
}

/** Raises a ball to an integer power. */
export function ballPower(base: ComplexBall, exponent: bigint): ComplexBall {
  const one = ComplexBall.integer(1n, base.re.bits);
  const power = powerBySquaring(base, abs(exponent), one, (a, b) => a.mul(b));
  return exponent < 0n ? one.div(power) : power;
}

export function encloseTerms(sum: Terms, sample: Sample): ComplexBall {
  let total = ComplexBall.integer(0n, sample.bits);
  for (const { coefficient, factors } of sum.values()) {
    countWork(20 * (factors.length + 1));
    const start = new ComplexBall(Ball.rational(coefficient, sample.bits));
    total = total.add(
      factors.reduce((product, { variable, exponent }) => product.mul(variable.enclose(exponent, sample)), start),
    );
  }
  return total;
}

/** Encloses a value. Where it has none at this point, the ball is unbounded. */
export function enclose(value: Value, sample: Sample): ComplexBall {
  const top = encloseTerms(value.numerator, sample);
  return hasDenominator(value) ? top.div(encloseTerms(value.denominator, sample)) : top;
}

/** Encloses a value, or gives `undefined` where a number on the way is too large for a ball. */
export function encloseIfInRange(value: Value, sample: Sample): ComplexBall | undefined {
  return unlessTooLarge(() => enclose(value, sample));
}
