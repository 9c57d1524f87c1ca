// Finds determinants and characteristic polynomials of matrices with few symbols, by evaluation and interpolation.
// Modulo each prime, it takes one elimination at each point of a grid, which has a point for each possible monomial.

import { range } from "@ringmat/basics";
import type { Slice } from "@ringmat/entries";
import { bitLength } from "@ringmat/integers";
import { isKernelAvailable, LIMB_BITS } from "@ringmat/kernel";
import { RingmatError } from "@ringmat/ring";
import { planExpansion } from "../../generic/expansion/plan.ts";
import type { Target } from "../evaluation/evaluation.ts";
import { charpolyTarget, DETERMINANT_TARGET, interpolated } from "../evaluation/evaluation.ts";
import type { Degrees } from "../evaluation/grid.ts";
import { countMonomials, Grid } from "../evaluation/grid.ts";
import { charpolyBound, minorBound } from "../integers/hadamard.ts";
import type { IntegerMatrix } from "../integers/integer-matrix.ts";
import type { MethodOptions } from "../kernel/method.ts";
import { isModularChosen } from "../kernel/method.ts";
import type { Polynomials } from "./terms.ts";
import { hasIntegerImage, IntegerTerms, isWithinLimits, Monomials, polynomialAt } from "./terms.ts";

/** Leaves smaller matrices to expansion, which has few minors there. */
const MIN_SIZE = 6;
/** Measured costs in nanoseconds, which only choose between methods. */
const COST = { point: 3000, cubedSize: 0.3, difference: 5, termProduct: 60 };

/** Compares the estimated time of interpolation with that of multiplying the polynomials term by term. */
function beatsArithmeticOnTerms(
  { rows: size, entries, termCount, norms }: IntegerTerms,
  monomials: number,
  degrees: Degrees,
  width: number,
): boolean {
  const points = countMonomials(degrees);
  const perPoint =
    COST.point + COST.cubedSize * size ** 2 * (size + monomials) + COST.difference * width * degrees.total;
  const primes = Math.ceil(((bitLength(norms.bound) + Math.log2(size) / 2) * size) / LIMB_BITS);
  const products = range(size).reduce((count, k) => (count * (monomials + k)) / (k + 1), 1);
  // Only the characteristic polynomial has a width above 1, and its diagonal is never zero.
  const { minors } = planExpansion(
    size,
    (i, j) => entries[i * size + j].coefficients.length > 0 || (width > 1 && i === j),
  );
  const byTerms =
    (COST.termProduct * Math.min(minors * width, size ** 3) * (termCount / size) * Math.min(points, products)) / 8;
  return points * perPoint * primes < byTerms && isKernelAvailable();
}

/** Interpolates each of the target's values as a polynomial, if this method is the one to take. */
function valuesOf(
  target: Target,
  boundOf: (norms: IntegerMatrix) => bigint,
  slice: Polynomials,
  options: MethodOptions,
): unknown[] | undefined {
  const { ring, rows: size } = slice;
  if (!isModularChosen(options, size >= MIN_SIZE && ring.variables.length < size)) return undefined;
  const terms = new IntegerTerms(slice);
  const [monomials, degrees, { width }] = [new Monomials([terms]), terms.degreesOf(size), target];
  const isPossible = isWithinLimits(degrees, width);
  if (
    options.method === undefined &&
    !(isPossible && beatsArithmeticOnTerms(terms, monomials.list.length, degrees, width))
  )
    return undefined;
  if (!isPossible)
    throw new RingmatError("too-large", "The modular method would need too many points. Leave the method open.");
  const grid = new Grid(degrees);
  const coordinates = interpolated(
    [monomials.expand(terms)],
    monomials.pointsOn(grid),
    target,
    boundOf(terms.norms),
    options,
  );
  return range(width).map((power) =>
    polynomialAt(ring, grid, coordinates, power, terms.denominator ** BigInt(size - power)),
  );
}

export function polynomialDeterminant(slice: Slice, options: MethodOptions): unknown {
  if (!hasIntegerImage(slice)) return undefined;
  return valuesOf(DETERMINANT_TARGET, (norms) => minorBound(norms, slice.rows), slice, options)?.[0];
}

export function polynomialCharpoly(slice: Slice, options: MethodOptions): unknown[] | undefined {
  return hasIntegerImage(slice) ? valuesOf(charpolyTarget(slice.rows), charpolyBound, slice, options) : undefined;
}
