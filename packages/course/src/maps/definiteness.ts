import { checkOptions } from "@ringmat/basics";
import type { Matrix } from "@ringmat/matrix";
import { charpoly } from "@ringmat/matrix";
import { exactValueOf, requireNumberEntries, requireSquare } from "@ringmat/matrix/internal";
import { numberRings } from "@ringmat/ring/internal";
import type { CourseOptions } from "../reading/options.ts";
import { matrixOf } from "./linear-map.ts";

/** The result of `definiteness`. */
export interface Definiteness {
  /** The zero matrix counts as positive semidefinite. */
  readonly kind:
    | "positive definite"
    | "positive semidefinite"
    | "negative definite"
    | "negative semidefinite"
    | "indefinite";
  /** How many eigenvalues are positive, negative and zero. */
  readonly signature: readonly [positive: number, negative: number, zero: number];
}

/** Counts the changes of sign in a sequence of real numbers, leaving out its zeros. */
export function signChanges(numbers: readonly unknown[]): number {
  const signs = numbers.map((number) => numberRings.signOf(number)).filter((sign) => sign !== 0);
  return signs.filter((sign, k) => k > 0 && sign !== signs[k - 1]).length;
}

/** Counts the positive, negative and zero roots of a polynomial. All must be real, so that Descartes' rule of signs is exact. */
export function signsOfRoots(coefficients: readonly unknown[]): Definiteness["signature"] {
  const positive = signChanges(coefficients);
  const zero = coefficients.findIndex((coefficient) => numberRings.signOf(coefficient) !== 0);
  return [positive, coefficients.length - 1 - positive - zero, zero];
}

/**
 * The class and the signature of a symmetric or Hermitian matrix, or of a quadratic form as text. Of any other matrix it takes the
 * symmetric part, which has the same form.
 * @example definiteness("x^2 + 4xy + y^2").kind // "indefinite"
 */
export function definiteness(given: Matrix | string, options: CourseOptions = {}): Definiteness {
  checkOptions(options);
  const read = typeof given === "string" ? matrixOf(given, options) : given;
  requireSquare(read, "Definiteness");
  requireNumberEntries(read.slice, "Definiteness");
  const a = exactValueOf(read);
  if (!a.isHermitian()) options.onNote?.("The matrix is not symmetric. Its form is that of (A + A^H)/2.");
  const { coefficients } = charpoly(a.add(a.conjugateTranspose()), { onProgress: options.onProgress });
  const [positive, negative, zero] = signsOfRoots(coefficients);
  const kind =
    positive > 0 && negative > 0
      ? "indefinite"
      : (`${negative > 0 ? "negative" : "positive"} ${zero > 0 ? "semi" : ""}definite` as const);
  return { kind, signature: [positive, negative, zero] };
}
