import type { LazyNumber, Position } from "@ringmat/algebraic";
import { SeparationBound } from "@ringmat/algebraic";
import { lcm } from "@ringmat/integers";
import type { Field } from "@ringmat/ring";
import { hasFunctions } from "@ringmat/ring/internal";
import { denseOverFractions } from "../core/dense-fractions.ts";
import type { Matrix } from "../core/matrix.ts";
import { requireRoundableSize } from "./size-limit.ts";

export interface EigenProblem {
  /** The matrix. Its entries are algebraic integers, which gives the best bounds for proving a zero. */
  readonly a: Matrix<Field>;
  /** A matrix whose product with each eigenvector is wanted too. */
  readonly mapping?: Matrix;
}

/** An eigenvalue with an eigenvector of any length, as lazy numbers that can be rounded to any digits. */
export interface Eigenpair extends Position {
  readonly vector: readonly LazyNumber[];
  /** The vector's image under the problem's `mapping`. It is empty without one. */
  readonly image: readonly LazyNumber[];
}

/** Multiplies an exact matrix by `scale`, the least integer that clears its denominators. Functions have no such bound to improve. */
export function integralMultiple(given: Matrix): { a: Matrix<Field>; scale: bigint } {
  requireRoundableSize(given);
  const a = denseOverFractions(given);
  const field = a.ring;
  const scale = hasFunctions(field) ? 1n : lcm(a.toFlatArray().map((entry) => SeparationBound.of(entry).denominator));
  return { a: a.scale(scale).over(field), scale };
}
