// The principal branches of the inverse functions, on balls.

import { argument, Ball, ComplexBall, complexExp, logBall, rationalPower } from "@ringmat/balls";
import { once } from "@ringmat/basics";
import type { Rational } from "@ringmat/integers";
import { QQ } from "@ringmat/ring";
import { add, subtract } from "../arithmetic/arithmetic.ts";
import { conjugateOf } from "../arithmetic/calculus.ts";
import type { Sample, Value } from "../arithmetic/value.ts";
import { isConstant } from "../arithmetic/value.ts";
import { HALF } from "../sums/rationals.ts";
import { enclose } from "../zeros/enclosure.ts";
import { isKnownReal } from "../zeros/signs.ts";
import { decideZero } from "../zeros/zero-test.ts";

/**
 * Encloses a value. Where it is known to be real, or is a constant proved to lie on an axis, the other part is exactly zero.
 * No precision could tell otherwise on which side of a branch cut it lies.
 */
export function encloser(value: Value): (sample: Sample) => ComplexBall {
  const isReal = once(() => isKnownReal(value));
  const [isOnRealAxis, isOnImaginaryAxis] = [subtract, add].map((combine) =>
    once(() => isConstant(value) && decideZero(combine(value, conjugateOf(value))) === true),
  );
  return (sample) => {
    const { re, im } = enclose(value, sample);
    if (isReal() || (re.sign && im.sign === undefined && isOnRealAxis())) return new ComplexBall(re);
    const isImaginary = im.sign && re.sign === undefined && isOnImaginaryAxis();
    return new ComplexBall(isImaginary ? Ball.integer(0n, sample.bits) : re, im);
  };
}

export function absoluteBall(z: ComplexBall): Ball {
  return z.im.isZero ? z.re.abs() : z.squaredModulus().sqrt();
}

export function principalLog(z: ComplexBall): ComplexBall {
  return new ComplexBall(logBall(absoluteBall(z)), argument(z));
}

/** Encloses z^exponent, for a positive exponent. */
export function principalPower(z: ComplexBall, exponent: Rational): ComplexBall {
  const { bits } = z.re;
  if (z.im.isZero && z.re.sign !== undefined) {
    const size = rationalPower(z.re.abs(), exponent.numerator, exponent.denominator);
    if (z.re.sign >= 0) return new ComplexBall(size);
    if (QQ.equals(exponent, HALF)) return new ComplexBall(Ball.integer(0n, bits), size);
  }
  return complexExp(principalLog(z).map((part) => part.mul(Ball.rational(exponent, bits))));
}

function timesI({ re, im }: ComplexBall): ComplexBall {
  return new ComplexBall(im.neg(), re);
}

/** Encloses asin z = -i·log(iz + √(1 - z²)). */
export function principalAsin(z: ComplexBall): ComplexBall {
  const root = principalPower(ComplexBall.integer(1n, z.re.bits).sub(z.mul(z)), HALF);
  const point = timesI(z).add(root);
  if (z.im.isZero && root.im.isZero) return new ComplexBall(argument(point));
  return timesI(principalLog(point)).map((part) => part.neg());
}

/** Encloses atan z = i·(log(1 - iz) - log(1 + iz))/2. */
export function principalAtan(z: ComplexBall): ComplexBall {
  const one = ComplexBall.integer(1n, z.re.bits);
  if (z.im.isZero) return new ComplexBall(argument(one.add(timesI(z))));
  return timesI(principalLog(one.sub(timesI(z))).sub(principalLog(one.add(timesI(z))))).map((part) => part.shifted(-1));
}
