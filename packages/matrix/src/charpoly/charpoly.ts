import type { ProgressOptions } from "@ringmat/basics";
import { checkChoice, checkOptions } from "@ringmat/basics";
import type { ElementOf, Ring, UnivariateRing } from "@ringmat/ring";
import { Polynomial } from "@ringmat/ring/internal";
import { Matrix, requireSquare } from "../core/matrix.ts";
import { polynomialsOver } from "../core/symbols.ts";
import type { CharpolyMethod } from "../dispatch/charpoly.ts";
import { CHARPOLY_METHODS, charpolyOf } from "../dispatch/charpoly.ts";

/** Options of `charpoly`. */
export interface CharpolyOptions extends ProgressOptions {
  /** The default is the first of `x`, `t` and `lambda` that the matrix leaves free. */
  readonly variable?: string;
  /** `hessenberg` needs a field, and `modular` integers, rationals, residues or polynomials over them. The default is chosen for speed. */
  readonly method?: CharpolyMethod;
}

/**
 * The characteristic polynomial det(xI - A), over any commutative ring.
 * @example charpoly(matrix([["a", "b"], ["c", "d"]])) // x^2 - (a + d)*x + a*d - b*c
 */
export function charpoly<R extends Ring>(a: Matrix<R>, options: CharpolyOptions = {}): Polynomial<ElementOf<R>> {
  requireSquare(a, "The characteristic polynomial");
  checkOptions(options);
  checkChoice(options.method, CHARPOLY_METHODS, "method");
  const polynomials = polynomialsOver(a, options.variable);
  return new Polynomial(polynomials, charpolyOf(a, options));
}

/** Builds xI - A over a ring of polynomials in x. */
export function characteristicMatrix(a: Matrix, polynomials: UnivariateRing): Matrix {
  const { ring } = a;
  return Matrix.tabulate(polynomials, a.rows, a.cols, (i, j) =>
    polynomials.fromCoefficients([ring.neg(a.at(i, j)), i === j ? ring.one : ring.zero]),
  );
}
