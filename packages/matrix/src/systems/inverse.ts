import { scale } from "@ringmat/entries";
import { isIntegralDomain, type Ring, RingmatError, ZZ } from "@ringmat/ring";
import { excerpt, fractionsOf, toInteger } from "@ringmat/ring/internal";
import { checkOptions, type ProgressOptions } from "../core/arguments.ts";
import { Matrix, requireSquare } from "../core/matrix.ts";
import type { FractionsOf } from "../core/result-rings.ts";
import { adjugate } from "../determinant/adjugate.ts";
import { determinantOf } from "../determinant/det.ts";
import { rankOf } from "../elimination/reduction.ts";
import { suitsLifting } from "../modular/echelon.ts";
import { reduceAugmented } from "./augmented.ts";

function singular(a: Matrix, rank: number): RingmatError {
  return new RingmatError(
    "not-invertible",
    `The matrix is singular over ${a.ring}: its rank is ${rank}, not ${a.rows}.`,
  );
}

/** Over a ring with zero divisors, where elimination may find no unit to pivot on although the determinant is one. */
export function inverseIfUnit(a: Matrix, { onProgress }: ProgressOptions): Matrix | undefined {
  const factor = a.ring.tryInvert(determinantOf(a.slice, { onProgress }));
  return factor === undefined ? undefined : Matrix.of(scale(a.helper, adjugate(a, { onProgress }).slice, factor));
}

function inverseOverDomain(a: Matrix, options: ProgressOptions): Matrix {
  // Lifting the right half of [A | I] is long, and wasted on a singular matrix.
  if (fractionsOf(a.ring)?.domain === ZZ && suitsLifting(a)) {
    const rank = rankOf(a.slice, options);
    if (rank < a.rows) throw singular(a, rank);
  }
  const { pivots, block } = reduceAugmented(a, Matrix.identity(a.ring, a.rows), "The inverse", options);
  const rank = pivots.filter((column) => column < a.cols).length;
  if (rank < a.rows) throw singular(a, rank);
  return Matrix.of(block);
}

/**
 * The inverse, over the fractions of an integral domain. Over any other ring, such as the integers modulo n, it exists
 * exactly when the determinant is a unit.
 * @example inverse(Matrix.from(Zmod(26), [[3, 3], [2, 5]])) // [15 17; 20 9]
 */
export function inverse<R extends Ring>(a: Matrix<R>, options?: ProgressOptions): Matrix<FractionsOf<R>>;
export function inverse(a: Matrix, options: ProgressOptions = {}): Matrix {
  requireSquare(a, "An inverse");
  checkOptions(options);
  if (isIntegralDomain(a.ring)) return inverseOverDomain(a, options);
  const result = inverseIfUnit(a, options);
  if (result) return result;
  const determinant = excerpt(a.ring.format(determinantOf(a.slice, {})));
  throw new RingmatError(
    "not-invertible",
    `The matrix has no inverse over ${a.ring}: its determinant, ${determinant}, is no unit.`,
  );
}

/** Any integer power. A negative one is a power of the inverse, and lies over the same ring as that. */
export function power<R extends Ring, N extends number | bigint>(
  a: Matrix<R>,
  exponent: N,
  options?: ProgressOptions,
): Matrix<
  `${N}` extends `-${string}`
    ? FractionsOf<R>
    : number extends N
      ? R | FractionsOf<R>
      : bigint extends N
        ? R | FractionsOf<R>
        : R
>;
export function power(a: Matrix, exponent: number | bigint, options: ProgressOptions = {}): Matrix {
  requireSquare(a, "A power");
  const n = toInteger(exponent, "The exponent");
  return n < 0n ? inverse(a, options).pow(-n) : a.pow(n);
}
