// Balls and bounds for the elements of a field of functions that have no symbol.

import { Ball, ComplexBall, FIRST_BITS } from "@ringmat/balls";
import { once } from "@ringmat/basics";
import { conjugate, elementSize, type FunctionField, hasFunctions, inSmallestRing } from "@ringmat/ring/internal";
import { SeparationBound } from "./separation.ts";

/** Encloses an element. A part that is proved to be zero is exactly zero, and so needs no separation bound later. */
export function encloserOf<T>(ring: FunctionField<T>, value: T): (bits: number) => ComplexBall {
  const { decideZero, numbers } = ring.functions;
  const mirrored = once(() => conjugate(ring, value));
  const isReal = once(() => decideZero(ring.sub(value, mirrored())));
  const isImaginary = once(() => decideZero(ring.add(value, mirrored())));
  return (bits) => {
    const { re, im } = numbers.enclose(value, bits);
    const zero = Ball.integer(0n, bits);
    return new ComplexBall(
      re.sign === undefined && isImaginary() ? zero : re,
      im.sign === undefined && isReal() ? zero : im,
    );
  };
}

/** Gives the true bound for a rational number or a sum of square roots, and one of unknown degree for any other element. */
export function boundOf<T>(ring: FunctionField<T>, value: T): SeparationBound {
  const narrow = inSmallestRing(ring, [value]);
  if (!hasFunctions(narrow.ring)) return SeparationBound.of(narrow.elements[0]);
  // Find the true size of a tiny number, so that it is never doubted away.
  let ball = ring.functions.numbers.enclose(value, FIRST_BITS);
  for (let bits = 2 * FIRST_BITS; !ball.excludesZero && !ring.isZero(value); bits *= 2)
    ball = ring.functions.numbers.enclose(value, bits);
  return SeparationBound.ofUnknownDegree(
    Math.ceil(Math.abs(ball.magnitude)) + elementSize.ofAll(ring, [value]).bits + 1,
  );
}
