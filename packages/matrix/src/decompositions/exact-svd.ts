import type { ProgressOptions } from "@ringmat/basics";
import { Elementary, QQbar } from "@ringmat/elementary";
import { denseOverFractions } from "../core/dense-fractions.ts";
import { Matrix } from "../core/matrix.ts";
import type { ExactSVD } from "../digits/results.ts";
import { applyFormula } from "../entrywise/magnitudes.ts";
import { joinColumns } from "../products/stacking.ts";
import { complementOf } from "../proved-digits/svd.ts";
import type { Components } from "../spectral/components.ts";
import { componentsOf } from "../spectral/components.ts";
import { inSmallestFunctionField } from "../spectral/exact-answers.ts";
import { requireShortRoots, withinExactLimit } from "../spectral/limits.ts";
import type { FunctionStandIn } from "../spectral/naming.ts";
import { overField } from "../spectral/polynomials.ts";
import { requireElementary } from "../spectral/radicals.ts";
import { byEigenvalue } from "../spectral/spectrum.ts";
import type { Axis } from "../spectral/unit-vectors.ts";
import { leadingSign, unitAt, withAxes } from "../spectral/unit-vectors.ts";
import { qr } from "./qr.ts";

/** One singular value, with its right vector and, unless it is zero, its left one. */
interface Triple {
  readonly value: unknown;
  readonly left?: Matrix;
  readonly right: Matrix;
}

function tripleAt(a: Matrix, { stem, f }: Components, axis: Axis, standIn: FunctionStandIn): Triple {
  const { ring: field, element: square } = standIn;
  const unit = unitAt(stem, axis, standIn);
  const sign = leadingSign(field, unit);
  const [value, right] = [applyFormula(field, "sqrt(x)", square), unit.scale(sign)];
  if (field.isZero(square)) return { value, right };
  const vector = a.over(stem.field).mul(axis.vector).scale(sign);
  // Past square roots, keep the radical of the right vector, so that the two cancel in u·s·vᴴ.
  if (f.degree > 2) return { value, right, left: unitAt(stem, { ...axis, vector }, standIn).scale(field.inv(value)) };
  return { value, right, left: unitAt(stem, { vector, square: stem.field.mul(axis.square, stem.root) }, standIn) };
}

/** Decomposes a matrix of numbers with no more columns than rows, from the eigenvectors of Aᴴ·A. u gets `width` columns. */
export function exactSvd(given: Matrix, width: number, options: ProgressOptions): Omit<ExactSVD, "s"> {
  const what = "An exact singular value decomposition";
  const a = denseOverFractions(given);
  const field = requireElementary(a.ring, what);
  const [gram] = overField(a.conjugateTranspose().mul(a), { onProgress: options.onProgress }, what);
  const parts = componentsOf(gram, options);
  requireShortRoots(a, parts);
  return withinExactLimit(a, () => {
    const solved = withAxes(field, a.cols, parts);
    const triples = byEigenvalue(solved)
      .reverse()
      .flatMap(([value, part]) => {
        const standIn = { ring: field, element: part.roots[part.values.indexOf(value)] };
        return part.axes.map((axis) => tripleAt(a, part, axis, standIn));
      });
    const lefts = triples.flatMap(({ left }) => left ?? []);
    const [u, v, values] = [
      joinColumns(field, a.rows, [...lefts, qr(complementOf(a, width, width - lefts.length)).q]),
      joinColumns(
        field,
        a.cols,
        triples.map(({ right }) => right),
      ),
      Matrix.rowVector(
        field,
        triples.map(({ value }) => value),
      ),
    ].map((factor) => inSmallestFunctionField(factor, given.ring));
    return { u, singularValues: values.over(values.ring === QQbar ? QQbar : Elementary).toFlatArray(), v };
  });
}
