// Finds eigenpairs from the irreducible factors of the characteristic polynomial. This works for any exact matrix, and
// an entry that is zero needs no proof, since it comes out as the zero polynomial.

import { comparePositions, LazyNumber, locateRoots } from "@ringmat/algebraic";
import type { ProgressOptions } from "@ringmat/basics";
import { range } from "@ringmat/basics";
import type { Field } from "@ringmat/ring";
import type { Polynomial } from "@ringmat/ring/internal";
import type { Matrix } from "../core/matrix.ts";
import { orthogonalPart } from "../orthogonal/orthogonal-part.ts";
import { hstack } from "../products/stacking.ts";
import { primaryFactors } from "../spectral/block-factors.ts";
import { applyPolynomial } from "../spectral/polynomials.ts";
import { cyclesOf } from "../spectral/primary.ts";
import type { EigenProblem, Eigenpair } from "./problem.ts";

/**
 * Evaluates a table at an eigenvalue. Row i holds the coefficients of entry i as a polynomial in the eigenvalue, so all
 * roots of a factor share one table.
 */
function evaluator(table: Matrix): (value: LazyNumber) => LazyNumber[] {
  const rows = table.toArray().map((row) => row.map(LazyNumber.of));
  return (value) => rows.map((row) => value.substituteInto(row));
}

/**
 * Tabulates the vector (f(A) - f(λ))/(A - λ)·w by powers of λ, with deg f products of A and a vector (Horner's rule).
 * If f is irreducible and f(A)·w = 0, it is an eigenvector for each root λ of f.
 */
function tableFrom(a: Matrix<Field>, f: Polynomial, w: Matrix): Matrix {
  const columns = [w];
  for (let k = f.degree - 1; k > 0; k--)
    columns.push(a.mul(columns[columns.length - 1]).add(w.scale(f.coefficients[k])));
  return hstack(columns.reverse());
}

/** Gives one eigenvector for each cycle and root. A cycle of size k has only that one, so it is listed k times. */
export function eigenpairsByFactoring({ a, mapping }: EigenProblem, options: ProgressOptions): Eigenpair[] {
  const isHermitian = a.isHermitian();
  const pairs = primaryFactors(a, options).flatMap((factor) => {
    const { f } = factor;
    const roots = locateRoots(a.ring, f.coefficients);
    const tables: Matrix[] = [];
    return cyclesOf(a, factor, {}).flatMap(({ size, vector }) => {
      const w = range(size - 1).reduce((v) => applyPolynomial(a, f.coefficients, v), vector);
      // For a Hermitian matrix, make w orthogonal to the earlier cycles, so that the eigenvectors are orthogonal too.
      const table = tableFrom(a, f, isHermitian && tables.length > 0 ? orthogonalPart(w, hstack(tables)) : w);
      tables.push(table);
      const [vectorAt, imageAt] = [evaluator(table), mapping && evaluator(mapping.mul(table))];
      return roots.flatMap((root) =>
        new Array<Eigenpair>(size).fill({
          ...root,
          vector: vectorAt(root.number),
          image: imageAt?.(root.number) ?? [],
        }),
      );
    });
  });
  return pairs.sort((x, y) => (x.number === y.number ? 0 : comparePositions(x, y)));
}
