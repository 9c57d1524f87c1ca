import type { AlgebraicNumber } from "@ringmat/algebraic";
import { fractionField, RingmatError, resultant } from "@ringmat/ring";
import { Matrix } from "../core/matrix.ts";
import { joinColumns } from "../products/stacking.ts";
import type { Components } from "./components.ts";
import { componentsOf } from "./components.ts";
import { inSmallestFunctionField, reportDefined, withPiAsNumber } from "./exact-answers.ts";
import { requireShortRoots, withinExactLimit } from "./limits.ts";
import { reportDenominatorsOver } from "./over-stem.ts";
import type { SpectralOptions } from "./polynomials.ts";
import { overField } from "./polynomials.ts";
import { requireElementary } from "./radicals.ts";
import { isRealMatrix } from "./real-parts.ts";
import { assumeNonZero, byEigenvalue } from "./spectrum.ts";
import type { Axis } from "./unit-vectors.ts";
import { leadingSign, unitAt, withAxes } from "./unit-vectors.ts";

function requireNormal(a: Matrix): void {
  const adjoint = a.conjugateTranspose();
  if (a.mul(adjoint).equals(adjoint.mul(a))) return;
  const reason = isRealMatrix(a) ? "it is not symmetric, and A*A^T is not A^T*A" : "A*A^H is not A^H*A";
  throw new RingmatError("not-diagonalizable", `No orthogonal or unitary P diagonalises this matrix, since ${reason}.`);
}

/** Reports that no vector is zero at any root, by a resultant, which has no radical in it. */
function assumeLengths({ f, stem }: Components, axes: readonly Axis[], options: SpectralOptions): void {
  const words = f.degree > 2 ? "Assuming that no eigenvector's formula gives the zero vector." : undefined;
  for (const { vector, square } of axes) {
    const product = (): unknown => resultant(f, f.ring.fromCoefficients(stem.coefficientsOf(square)));
    assumeNonZero(fractionField(f.ring.base), product, words, options);
    reportDenominatorsOver(stem, vector, options);
  }
}

/** Diagonalises a normal matrix by orthonormal eigenvectors, over a field of functions. Symbols count as real. */
export function orthogonalForm(
  given: Matrix,
  options: SpectralOptions,
): { values: AlgebraicNumber[]; matrix: Matrix; p: Matrix } {
  const what = "An orthogonal diagonalisation";
  const source = withPiAsNumber(given, options.onNote);
  const [a] = overField(source, { onProgress: options.onProgress }, what);
  const field = requireElementary(a.ring, what);
  requireNormal(a);
  const parts = componentsOf(a, options);
  requireShortRoots(a, parts);
  return withinExactLimit(a, () => {
    const solved = withAxes(field, a.rows, parts);
    const columns = byEigenvalue(solved).flatMap(([value, { stem, axes, roots, values }]) => {
      const element = roots[values.indexOf(value)];
      return axes.map((axis) => {
        const unit = unitAt(stem, axis, { ring: field, element });
        return { value, element, unit: unit.scale(leadingSign(field, unit)) };
      });
    });
    const [matrix, p] = [
      Matrix.diagonal(
        field,
        columns.map(({ element }) => element),
      ).toDense(),
      joinColumns(
        field,
        a.rows,
        columns.map(({ unit }) => unit),
      ),
    ].map((factor) => inSmallestFunctionField(factor, source.ring));
    reportDefined(
      [source, matrix, ...columns.filter(({ value }) => value.description.isExplicit).map(({ unit }) => unit)],
      options,
    );
    for (const part of solved) if (!part.values[0].description.isExplicit) assumeLengths(part, part.axes, options);
    return { values: columns.map(({ value }) => value), matrix, p };
  });
}
