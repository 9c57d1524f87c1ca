import { describe, excerpt, Printable, RingmatError } from "@ringmat/basics";
import { isFiniteDecimal } from "@ringmat/expression";
import { fractionOfDouble, Rational } from "@ringmat/integers";
import { hasPrimitiveElements, tryConvert } from "../conversion/converter.ts";
import type { Ring } from "../interfaces/ring.ts";
import { QQ } from "../scalars/rational-field.ts";

/**
 * The exact value of a double, which is a fraction over a power of 2. `from` takes a number as the decimal that you typed.
 * @example fromDouble(0.1) // 3602879701896397/36028797018963968
 */
export function fromDouble(value: number): Rational {
  if (typeof value !== "number")
    throw new RingmatError("invalid-argument", `Expected a number, but got ${describe(value)}.`);
  if (!Number.isFinite(value)) throw new RingmatError("inexact-number", `${value} has no exact value.`);
  return new Rational(...fractionOfDouble(value));
}

export function notReal(value: unknown): RingmatError {
  return new RingmatError("undefined-over-ring", `${excerpt(String(value))} is no real number.`);
}

/** Rounds an element of any ring to the nearest double, and refuses one that is not real. A residue is its representative. */
export function doubleOf<T>(ring: Ring<T>, element: T): number {
  // A user's ring may store anything, so it is converted.
  const isBuiltIn =
    element instanceof Printable ||
    isFiniteDecimal(element) ||
    (typeof element === "bigint" && !hasPrimitiveElements(ring));
  const nearest = Number(isBuiltIn ? element : tryConvert(ring, QQ, element));
  if (Number.isNaN(nearest)) throw notReal(ring.format(element));
  return nearest;
}
