// Multiplies matrices of dense polynomials with one product of numbers at each point of a grid.

import { range } from "@ringmat/basics";
import type { Helper, Slice } from "@ringmat/entries";
import { DenseSlice } from "@ringmat/entries/internal";
import { bitLength } from "@ringmat/integers";
import { isKernelAvailable, LIMB_BITS } from "@ringmat/kernel";
import type { Ring } from "@ringmat/ring";
import { isPolynomialRing } from "@ringmat/ring/internal";
import { interpolated, productTarget } from "../evaluation/evaluation.ts";
import { countMonomials, Grid } from "../evaluation/grid.ts";
import { storageWithProduct } from "../kernel/product-storage.ts";
import { hasIntegerImage, IntegerTerms, isWithinLimits, Monomials, polynomialAt } from "./terms.ts";

const MIN_SIDE = 6;
/** Measured costs in nanoseconds, which only choose between methods. */
const COST = { start: 100_000, kernelProduct: 0.4, coordinate: 150, termProduct: 25 };

function polynomialProduct(a: Slice, b: Slice): Slice | undefined {
  if (!hasIntegerImage(a) || !hasIntegerImage(b) || Math.min(a.rows, a.cols, b.cols) < MIN_SIDE) return undefined;
  const [left, right] = [new IntegerTerms(a), new IntegerTerms(b)];
  const [first, second, width] = [left.degreesOf(1), right.degreesOf(1), a.rows * b.cols];
  const degrees = { each: first.each.map((degree, v) => degree + second.each[v]), total: first.total + second.total };
  if (!isWithinLimits(degrees, width)) return undefined;
  // A coefficient of p·q takes each term of p at most once, times some coefficient of q.
  const bound = BigInt(a.cols) * left.norms.bound * right.height;
  const points = countMonomials(degrees);
  const primes = Math.ceil((bitLength(bound) + 1) / LIMB_BITS);
  const perCoordinate =
    COST.coordinate + COST.kernelProduct * (a.cols + 4 * Math.min(points, 8 * degrees.total) + primes);
  const byTerms = (COST.termProduct * left.termCount * right.termCount) / a.cols;
  if (COST.start + primes * points * width * perCoordinate > byTerms || !isKernelAvailable()) return undefined;
  const [monomials, grid] = [new Monomials([left, right]), new Grid(degrees)];
  const matrices = [left, right].map((terms) => monomials.expand(terms));
  const coordinates = interpolated(
    matrices,
    monomials.pointsOn(grid),
    productTarget(a.rows, a.cols, b.cols),
    bound,
    {},
  );
  const entries = range(width).map((place) =>
    polynomialAt(a.ring, grid, coordinates, place, left.denominator * right.denominator),
  );
  return new DenseSlice(a.ring, a.rows, b.cols, entries);
}

export function polynomialStorage(ring: Ring): Helper | undefined {
  // A user's copy of the ring keeps its own storage.
  const isBuiltIn = isPolynomialRing(ring) && Object.is(ring.one.ring, ring);
  return isBuiltIn ? storageWithProduct(ring, polynomialProduct) : undefined;
}
