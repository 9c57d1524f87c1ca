// Polynomials of a matrix, and matrices of a polynomial.

import { checkOptions, describe } from "@ringmat/basics";
import {
  type ElementOf,
  type Field,
  fractionField,
  isGcdDomain,
  type Ring,
  RingmatError,
  resultant,
} from "@ringmat/ring";
import {
  commonRing,
  denseLists,
  hasParameters,
  isNilpotent as isNilpotentElement,
  Polynomial,
  requireDomain,
} from "@ringmat/ring/internal";
import type { EliminationOptions } from "../basics/options.ts";
import { charpoly } from "../charpoly/charpoly.ts";
import { denseOverFractions } from "../core/dense-fractions.ts";
import { Matrix, requireSquare } from "../core/matrix.ts";
import { polynomialsOver } from "../core/symbols.ts";
import { nullspace } from "../elimination/subspaces.ts";
import { offerAllFamilies } from "../families/offers.ts";
import { assumingDefined, divisorsIn, reportAssumptions } from "../generic/elimination/assumptions.ts";
import { hstack } from "../products/stacking.ts";

// Eigenvalues lead into fields that the program has not named.
offerAllFamilies();

/** Options of the functions on eigenvalues and similarity, over R. */
export type SpectralOptions<R extends Ring = Ring> = Omit<EliminationOptions<R>, "tolerance"> & {
  /** Gets in words each assumption that is no short polynomial. Without it, a long polynomial goes to `onAssumption` too. */
  readonly onNote?: (note: string) => void;
};

/**
 * Checks the arguments, and gives A densely over its field of fractions. The options that come with it pass each
 * assumption to the caller once, in A's own ring.
 */
export function overField(a: Matrix, options: SpectralOptions, what: string): [Matrix<Field>, SpectralOptions] {
  requireSquare(a, what);
  checkOptions(options);
  if (!a.ring.isExact)
    throw new RingmatError(
      "undefined-over-ring",
      `${what} is exact, and ${a.ring} is not. Use numericEigen or svd, or convert with over(QQ).`,
    );
  requireDomain(a.ring, what);
  const { onProgress, onAssumption, onNote } = assumingDefined(a.slice, options);
  return [denseOverFractions(a), { onProgress, onAssumption, onNote }];
}

/** Computes p(A)·start by Horner's rule, for coefficients in A's ring. */
export function applyPolynomial<R extends Ring>(
  a: Matrix<R>,
  coefficients: readonly unknown[],
  start: Matrix<R>,
): Matrix<R> {
  const scaled = (c: unknown): Matrix<R> => start.scale(c).over(a.ring);
  return coefficients
    .slice(0, -1)
    .reduceRight<Matrix<R>>((sum, c) => a.mul(sum).add(scaled(c)), scaled(coefficients.at(-1) ?? a.ring.zero));
}

/** Builds the Krylov matrix, with the columns v, A·v, A²·v, and so on. */
export function krylov<R extends Ring>(a: Matrix<R>, vector: Matrix<R>, count: number): Matrix<R> {
  const columns = [vector];
  while (columns.length < count) columns.push(a.mul(columns[columns.length - 1]));
  return hstack(columns);
}

function requireUnivariate(p: unknown): asserts p is Polynomial {
  if (!(p instanceof Polynomial))
    throw new RingmatError("invalid-argument", `Expected a polynomial in one variable, but got ${describe(p)}.`);
}

/** Computes p(A), over the common ring of A and p's coefficients. */
export function evaluatePolynomial(p: Polynomial, a: Matrix): Matrix {
  requireUnivariate(p);
  requireSquare(a, "A polynomial's value");
  const ring = commonRing(a.ring, p.ring.base);
  const [base, identity] = [a.over(ring), Matrix.identity(ring, a.rows, { storage: a.storage })];
  const scaled = (c: unknown): Matrix => identity.scale(ring.from(c)).over(ring);
  // Use Horner's rule, but cross a run of zero coefficients with a single power.
  let [value, reached] = [scaled(p.coefficients.at(-1) ?? ring.zero), p.degree];
  for (let k = p.degree - 1; k >= 0; k--) {
    if (k > 0 && p.ring.base.isZero(p.coefficients[k])) continue;
    const shifted = value.isZero() ? value : base.pow(reached - k).mul(value);
    [value, reached] = [shifted.add(scaled(p.coefficients[k])), k];
  }
  return value;
}

/** The matrix with ones below its diagonal and p's negated coefficients in its last column. p must be monic. */
export function companion<T>(p: Polynomial<T>): Matrix<Ring<T>> {
  requireUnivariate(p);
  const {
    ring: { base },
    degree,
    coefficients,
  } = p;
  if (degree < 0 || !base.equals(coefficients[degree], base.one)) {
    throw new RingmatError(
      "invalid-argument",
      "A companion matrix needs a monic polynomial. Divide by its leading coefficient.",
    );
  }
  return Matrix.tabulate(base, degree, degree, (i, j) =>
    j === degree - 1 ? base.neg(coefficients[i]) : i === j + 1 ? base.one : base.zero,
  );
}

const MIN_PROBED_SIZE = 16;
const PROBES = 6;

/**
 * Finds the minimal polynomial from Krylov sequences, in O(n⁴) field operations at worst. `remaining` is the product so
 * far, at A. Each round takes a non-zero column v of it, and multiplies in the first relation among v, A·v, A²·v, and
 * so on.
 */
function minimalCoefficients(a: Matrix<Field>, options: SpectralOptions): readonly unknown[] {
  const { ring } = a;
  const { coefficients } = charpoly(a, { onProgress: options.onProgress });
  // A square-free characteristic polynomial is minimal. With symbols, eliminate all the same, to find the assumptions.
  if (!(options.onAssumption && hasParameters(ring)) && denseLists.isSquareFree(ring, coefficients))
    return coefficients;
  const identity = Matrix.identity(ring, a.rows);
  let product = [ring.one];
  const annihilate = (vector: Matrix<Field>): unknown[] => {
    const relation = nullspace(krylov(a, vector, a.rows + 2 - product.length), options)
      .column(0)
      .toFlatArray();
    relation.length = relation.findLastIndex((c) => !ring.isZero(c)) + 1;
    product = denseLists.multiply(ring, product, relation);
    return relation;
  };
  // A few vectors often reach the full degree, which spares evaluating at the whole matrix.
  for (let j = 0; a.rows >= MIN_PROBED_SIZE && j < PROBES && !hasParameters(ring); j++) {
    annihilate(applyPolynomial(a, product, identity.column(a.rows - 1 - j)));
    if (product.length > a.rows) return product;
  }
  for (let remaining = applyPolynomial(a, product, identity); !remaining.isZero(); )
    remaining = applyPolynomial(a, annihilate(remaining.column(remaining.toTriples()[0][1])), remaining);
  return product;
}

/**
 * The monic polynomial of least degree with p(A) = 0, over a field or a domain such as `ZZ`.
 * @example minpoly(matrix([[2, 0], [0, 2]])) // x - 2
 */
export function minpoly<R extends Ring>(
  a: Matrix<R>,
  options: SpectralOptions<R> & { readonly variable?: string } = {},
): Polynomial<ElementOf<R>> {
  const coefficients = minimalCoefficients(...overField(a, options, "The minimal polynomial"));
  const ring: Ring = isGcdDomain(a.ring) ? a.ring : fractionField(a.ring);
  return polynomialsOver(a.over(ring), options.variable).fromCoefficients(coefficients);
}

/** Whether A is similar to a diagonal matrix over a field that has all its eigenvalues. */
export function isDiagonalizable<R extends Ring>(a: Matrix<R>, options: SpectralOptions<R> = {}): boolean {
  const [widened, inner] = overField(a, options, "Diagonalisability");
  const field = widened.ring;
  const minimal = polynomialsOver(widened).fromCoefficients(minimalCoefficients(widened, inner));
  if (!denseLists.isSquareFree(field, minimal.coefficients)) return false;
  if (inner.onAssumption && hasParameters(field) && minimal.degree > 1)
    reportAssumptions(field, divisorsIn(field, [discriminantOf(minimal)]), inner);
  return true;
}

/** Computes the discriminant of a monic polynomial, up to its sign. It is zero exactly where two roots meet. */
export function discriminantOf(f: Polynomial): unknown {
  return resultant(f, new Polynomial(f.ring, denseLists.derivative(f.ring.base, f.coefficients)));
}

/** Whether some power of A is zero, over any commutative ring. */
export function isNilpotent(a: Matrix): boolean {
  requireSquare(a, "Nilpotence");
  return charpoly(a)
    .coefficients.slice(0, -1)
    .every((c) => isNilpotentElement(a.ring, c));
}
