import { AlgebraicNumber, compareAlgebraic, rootsOf } from "@ringmat/algebraic";
import type { ProgressOptions } from "@ringmat/basics";
import { factor } from "@ringmat/ring";
import { denseLists, hasFunctions } from "@ringmat/ring/internal";
import { type Matrix, requireMatrix } from "../core/matrix.ts";
import { applyFormula } from "../entrywise/magnitudes.ts";
import { requireNumberEntries } from "../entrywise/numbers.ts";
import { smallerGram } from "../products/gram.ts";
import { primaryFactors } from "./block-factors.ts";
import { eigenvaluesOf } from "./eigenvalues.ts";
import { factoringWithinLimit } from "./limits.ts";
import { overField } from "./polynomials.ts";
import type { PrimaryFactor } from "./primary-factor.ts";

/**
 * Takes the square root of each root of f. The roots of f are real and not negative, so their square roots are the
 * upper half of the roots of f(x²), in the same order.
 */
function singularValuesOf({ f }: PrimaryFactor): AlgebraicNumber[] {
  const { ring } = f;
  const { base } = ring;
  if (hasFunctions(base))
    return eigenvaluesOf(f, []).flatMap(({ element }) =>
      rootsOf(ring.fromCoefficients([applyFormula(base, "-sqrt(x)", element), 1n])),
    );
  const { factors } = factor(ring.fromCoefficients(f.coefficients.flatMap((c) => [c, 0n])));
  const all = factors.flatMap(({ factor: { coefficients } }) =>
    rootsOf(ring.fromCoefficients(denseLists.monic(ring.base, coefficients))),
  );
  const squares = f.degree <= 2 ? rootsOf(f) : [];
  return all
    .sort(compareAlgebraic)
    .slice(-f.degree)
    .map((value, k) => {
      if (value.description.isExplicit || !squares[k]?.description.isExplicit) return value;
      return new AlgebraicNumber({
        ...value.description,
        formula: (spell) => ({ kind: "root", radicand: squares[k].toExpression(spell) }),
      });
    });
}

/**
 * The min(rows, cols) exact singular values, descending: the square roots of the eigenvalues of Aᴴ·A.
 * @example singularValues(matrix([[3, 0], [4, 5]])) // [3*sqrt(5), sqrt(5)]
 */
export function singularValues(a: Matrix, options: ProgressOptions = {}): AlgebraicNumber[] {
  requireMatrix(a);
  requireNumberEntries(a.slice, "A singular value");
  const [square, inner] = overField(smallerGram(a), options, "An exact singular value");
  return factoringWithinLimit(square, () => primaryFactors(square, inner))
    .flatMap((part) => singularValuesOf(part).map((value) => ({ value, count: part.multiplicity })))
    .sort((x, y) => compareAlgebraic(y.value, x.value))
    .flatMap(({ value, count }) => new Array(count).fill(value));
}
