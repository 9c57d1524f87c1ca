// Sums a function's values over the spectrum, by Sylvester's formula: exactly, or on balls.

import { LazyNumber } from "@ringmat/algebraic";
import { ComplexBall, dotBalls } from "@ringmat/balls";
import { range, remembering } from "@ringmat/basics";
import type { FunctionField } from "@ringmat/ring/internal";
import { conjugate, converter, skippableZeroTest } from "@ringmat/ring/internal";
import { Matrix } from "../core/matrix.ts";
import type { Components } from "../spectral/components.ts";
import { eigenvaluesIn } from "../spectral/eigenvalues.ts";
import { requireShortRoots } from "../spectral/limits.ts";
import { valueAtRoot } from "../spectral/over-stem.ts";

/** Gives h(z), h'(z), h''(z)/2! and so on, `count` values in all. */
export type Taylor = (z: unknown, count: number) => readonly unknown[];

/** Entry (j, p) is the sum of λ^p·h⁽ʲ⁾(λ)/j! over the roots λ of one factor. It weighs the terms in λ^p of the j-th component. */
export type Moments<T = unknown> = readonly (readonly T[])[];

export function momentsOf(field: FunctionField, { f, values, count }: Components, taylor: Taylor): Moments {
  const roots = eigenvaluesIn(field, values).map((z) => ({ z, terms: taylor(z, count) }));
  return range(count).map((j) =>
    range(f.degree).map((p) =>
      roots.reduce((sum, { z, terms }) => field.add(sum, field.mul(terms[j], field.pow(z, p))), field.zero),
    ),
  );
}

/** Calls `visit` with each entry's place in the whole matrix, and its coefficients of λ^p in the j-th of the matrices. */
function visitEntries(
  { rows, stem }: Components,
  matrices: readonly Matrix[],
  visit: (i: number, k: number, coefficients: readonly unknown[], j: number) => void,
): void {
  for (const [j, matrix] of matrices.entries()) {
    const isZero = skippableZeroTest(matrix.ring);
    for (const [place, entry] of matrix.toFlatArray().entries())
      if (!isZero(entry))
        visit(rows[Math.floor(place / rows.length)], rows[place % rows.length], stem.coefficientsOf(entry), j);
  }
}

/** Computes h(A) over a field of functions, from the moments of h at each factor. */
export function exactSum(
  a: Matrix,
  field: FunctionField,
  parts: readonly Components[],
  momentsAt: (part: Components) => Moments,
): Matrix {
  requireShortRoots(a, parts);
  const convert = converter(a.ring, field);
  const entries = new Array<unknown>(a.size).fill(field.zero);
  for (const part of parts) {
    const moments = momentsAt(part);
    visitEntries(part, part.components(), (i, k, coefficients, j) => {
      const terms = coefficients.map((c, p) => field.mul(convert(c), moments[j][p]));
      entries[i * a.cols + k] = terms.reduce((x, y) => field.add(x, y), entries[i * a.cols + k]);
    });
  }
  return Matrix.fromFlat(field, a.rows, a.cols, entries);
}

/** Encloses the moments, each divided by the divisor of the components. */
function momentBalls(field: FunctionField, part: Components, taylor: Taylor): (bits: number) => Moments<ComplexBall> {
  const { f, stem, values, count } = part;
  const roots = eigenvaluesIn(field, values).map((z, k) => ({
    number: values[k].location.number,
    divisor: valueAtRoot(stem, part.overDivisor().divisor, values[k]),
    terms: taylor(z, count).map(LazyNumber.of),
  }));
  return (bits) =>
    range(count).map((j) => {
      let weights = roots.map(({ terms, divisor }) => terms[j].enclose(bits).div(divisor.enclose(bits)));
      return range(f.degree).map((p) => {
        if (p > 0) weights = weights.map((weight, k) => weight.mul(roots[k].number.enclose(bits)));
        return weights.reduce((x, y) => x.add(y));
      });
    });
}

/** Encloses h(A) for a matrix of numbers, row by row. No exact arithmetic is done with the values of h. */
export function enclosedSum(
  size: number,
  field: FunctionField,
  parts: readonly Components[],
  taylor: Taylor,
): (bits: number) => ComplexBall[][] {
  const moments = parts.map((part) => momentBalls(field, part, taylor));
  return remembering((bits) => {
    const rows = range(size).map(() => new Array<ComplexBall>(size).fill(ComplexBall.integer(0n, bits)));
    for (const [m, part] of parts.entries()) {
      const weights = moments[m](bits);
      visitEntries(part, part.overDivisor().numerators, (i, k, coefficients, j) => {
        const balls = coefficients.map((c) => LazyNumber.of(c).enclose(bits));
        rows[i][k] = rows[i][k].add(dotBalls(balls, weights[j].slice(0, balls.length)));
      });
    }
    return rows;
  });
}

/** Tells whether h takes conjugate eigenvalues to conjugate values, so that h(A) is real if A is. */
export function keepsReal(field: FunctionField, parts: readonly Components[], taylor: Taylor): boolean {
  const commutes = (z: unknown, count: number): boolean => {
    const mirrored = taylor(conjugate(field, z), count);
    return taylor(z, count).every((term, j) =>
      field.functions.decideZero(field.sub(conjugate(field, term), mirrored[j])),
    );
  };
  return parts.every(({ values, count }) => eigenvaluesIn(field, values).every((z) => commutes(z, count)));
}
