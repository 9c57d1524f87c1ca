// Matrices over the stem field of an irreducible factor, whose entries are polynomials in one unspecified root.

import { type AlgebraicNumber, LazyNumber, type Stem } from "@ringmat/algebraic";
import type { Field } from "@ringmat/ring";
import { converter, denseLists, hasParameters } from "@ringmat/ring/internal";
import { Matrix } from "../core/matrix.ts";
import { helperAtRoot } from "../entrywise/roots.ts";
import { reportDenominators } from "../generic/elimination/assumptions.ts";
import type { SpectralOptions } from "./polynomials.ts";

/** Forms Σ weights[k]·columns[k], for weights in the stem field, with one product of matrices over the columns' own field. */
export function combineColumns(stem: Stem, columns: Matrix<Field>, weights: readonly unknown[]): unknown[] {
  const table = Matrix.tabulate(
    columns.ring,
    columns.cols,
    stem.f.degree,
    (k, power) => (k < weights.length ? stem.coefficientsOf(weights[k])[power] : undefined) ?? columns.ring.zero,
  );
  return columns
    .mul(table)
    .toArray()
    .map((row) => stem.fromCoefficients(row));
}

/** Puts one particular root into each entry, which gives a matrix over that root's field. */
export function atRoot(stem: Stem, root: AlgebraicNumber, generic: Matrix): Matrix {
  const { field, element } = root;
  if (field === stem.field && field.equals(element, stem.root))
    return root.description.isExplicit ? generic : Matrix.fromSlice(generic.slice, helperAtRoot(generic.helper, root));
  const embed = converter(stem.f.ring.base, field);
  return generic.map((entry) => denseLists.evaluate(field, stem.coefficientsOf(entry).map(embed), element), {
    ring: field,
  });
}

/** Puts one particular root into an entry, as a number that can be rounded. */
export function valueAtRoot(stem: Stem, entry: unknown, root: AlgebraicNumber): LazyNumber {
  return root.location.number.substituteInto(stem.coefficientsOf(entry).map(LazyNumber.of));
}

/** Reports the denominators in the entries' coefficients as assumptions. */
export function reportDenominatorsOver(stem: Stem, generic: Matrix, options: SpectralOptions): void {
  const { base } = stem.f.ring;
  if (!options.onAssumption || !hasParameters(base)) return;
  const coefficients = generic.toFlatArray().flatMap((entry) => stem.coefficientsOf(entry));
  reportDenominators(Matrix.rowVector(base, coefficients).slice, options);
}
