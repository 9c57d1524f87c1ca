// Matrices of algebraic numbers, by evaluation modulo many primes.

import type { ProgressOptions } from "@ringmat/basics";
import { range } from "@ringmat/basics";
import type { Helper, Slice } from "@ringmat/entries";
import { tabulate } from "@ringmat/entries";
import { DenseSlice, denseHelper, entriesOf } from "@ringmat/entries/internal";
import { abs, foldBalanced, lcm, sharedFactor } from "@ringmat/integers";
import { isKernelAvailable } from "@ringmat/kernel";
import type { Ring } from "@ringmat/ring";
import { fractionField, ZZ } from "@ringmat/ring";
import type { Plan } from "../evaluation/echelon.ts";
import { reductionByEvaluation } from "../evaluation/echelon.ts";
import type { Expansion } from "../evaluation/evaluation.ts";
import { charpolyTarget, DETERMINANT_TARGET, interpolated, productTarget } from "../evaluation/evaluation.ts";
import { anyMinorBound, charpolyBound, minorBound } from "../integers/hadamard.ts";
import { IntegerMatrix } from "../integers/integer-matrix.ts";
import type { MethodOptions } from "../kernel/method.ts";
import type { OfferedForm } from "../kernel/offered-form.ts";
import { storageWithProduct } from "../kernel/product-storage.ts";
import type { Order } from "./order.ts";
import { powerBasisOf } from "./power-basis.ts";
import { hasSquareRoots, squareRootBasisOf } from "./square-roots.ts";

/** The shorter side times the degree must reach this, or arithmetic on the elements is quicker. */
const MIN_SIZE = 16;
const MIN_SIDE = 4;

function orderFor(slices: readonly Slice[], side: number): Order | undefined {
  const order = side >= MIN_SIDE ? (powerBasisOf(slices[0].ring) ?? squareRootBasisOf(slices)) : undefined;
  return order && side * Math.max(order.degree, 2) >= MIN_SIZE && isKernelAvailable() ? order : undefined;
}

interface Cleared extends Expansion {
  readonly norms: IntegerMatrix;
  /** What each row, each column or the whole was multiplied by. */
  readonly denominators: bigint[];
}

function cleared(order: Order, slice: Slice, by: "row" | "column" | "whole"): Cleared {
  const { rows, cols } = slice;
  const entries = entriesOf(slice).map(order.coordinatesOf);
  const groupOf = (k: number): number => (by === "row" ? Math.floor(k / cols) : by === "column" ? k % cols : 0);
  const denominators = new Array<bigint>({ row: rows, column: cols, whole: 1 }[by]).fill(1n);
  for (const [k, { denominator }] of entries.entries())
    if (denominator !== 1n) denominators[groupOf(k)] = lcm([denominators[groupOf(k)], denominator]);
  const table = new Array<bigint>(order.degree * entries.length).fill(0n);
  const norms = entries.map(({ numerators, denominator }, k) => {
    const scale = denominators[groupOf(k)] / denominator;
    return (
      numerators.reduce((norm, numerator, place) => {
        table[place * entries.length + k] = numerator * scale;
        return norm + abs(numerator) * order.weights[place];
      }, 0n) * scale
    );
  });
  const coordinates = IntegerMatrix.fromEntries(order.degree, entries.length, table);
  return { rows, cols, coordinates, norms: IntegerMatrix.fromEntries(rows, cols, norms), denominators };
}

function columnOf(coordinates: readonly bigint[], { degree }: Order, place: number): bigint[] {
  return range(degree).map((k) => coordinates[(k * coordinates.length) / degree + place]);
}

export function algebraicDeterminant(slice: Slice, options: MethodOptions): unknown {
  const order = options.method === undefined ? orderFor([slice], slice.rows) : undefined;
  if (!order) return undefined;
  const [a, size] = [cleared(order, slice, "row"), slice.rows];
  const coordinates = interpolated(
    [a],
    order.pointsFor(size),
    DETERMINANT_TARGET,
    minorBound(a.norms, size) * order.growth(size),
    options,
  );
  return order.elementOf(slice.ring, coordinates, foldBalanced(a.denominators, ZZ.mul));
}

export function algebraicCharpoly(slice: Slice, options: MethodOptions): unknown[] | undefined {
  const order = options.method === undefined ? orderFor([slice], slice.rows) : undefined;
  if (!order) return undefined;
  const [a, size] = [cleared(order, slice, "whole"), slice.rows];
  const coordinates = interpolated(
    [a],
    order.pointsFor(size),
    charpolyTarget(size),
    charpolyBound(a.norms) * order.growth(size),
    options,
  );
  return range(size + 1).map((power) =>
    order.elementOf(slice.ring, columnOf(coordinates, order, power), a.denominators[0] ** BigInt(size - power)),
  );
}

function algebraicProduct(a: Slice, b: Slice): Slice | undefined {
  const order = orderFor([a, b], Math.min(a.rows, a.cols, b.cols) / 2);
  if (!order) return undefined;
  const [left, right] = [cleared(order, a, "row"), cleared(order, b, "column")];
  const bound = BigInt(a.cols) * left.norms.bound * right.norms.bound * order.growth(2);
  const coordinates = interpolated([left, right], order.pointsFor(2), productTarget(a.rows, a.cols, b.cols), bound, {});
  return tabulate(denseHelper(a.ring), a.rows, b.cols, (i, j) =>
    order.elementOf(a.ring, columnOf(coordinates, order, i * b.cols + j), left.denominators[i] * right.denominators[j]),
  );
}

export function algebraicEchelonForm(slice: Slice, options: ProgressOptions): OfferedForm | undefined {
  const order = orderFor([slice], Math.min(slice.rows, slice.cols));
  if (!order) return undefined;
  const [a, field, { degree }] = [cleared(order, slice, "row"), fractionField(slice.ring), order];
  const planFor = (size: number): Plan => ({
    pointsModulo: order.pointsFor(size),
    bound: anyMinorBound(a.norms, size) * order.growth(size),
  });
  const found = reductionByEvaluation(a, planFor, options);
  const minor = found && order.elementOf(field, columnOf(found.coordinates, order, found.width - 1), 1n);
  if (!found || field.isZero(minor)) return undefined;
  const { pivots, free, coordinates, width } = found;
  // Dividing by the minor is a linear map of the coordinates.
  const inverse = free.length > 0 ? field.inv(minor) : field.one;
  const images = range(degree).map((k) =>
    field.mul(
      inverse,
      order.elementOf(
        field,
        range(degree).map((j) => BigInt(j === k)),
        1n,
      ),
    ),
  );
  const parts = images.map(order.coordinatesOf);
  const denominator = lcm(parts.map((part) => part.denominator));
  const map = range(degree).map((j) =>
    parts.map((part) => (part.numerators[j] ?? 0n) * (denominator / part.denominator)),
  );
  const quotients = range(width - 1).map((place) =>
    map.map((row) => row.reduce((sum, c, k) => sum + c * coordinates[k * width + place], 0n)),
  );
  const shared = sharedFactor(quotients.flat(), denominator);
  const entries = quotients.map((numerators) => order.elementOf(field, numerators, denominator, shared));
  return { pivots, freePart: new DenseSlice(field, pivots.length, free.length, entries) };
}

export function algebraicStorage(ring: Ring): Helper | undefined {
  return hasSquareRoots(ring) || powerBasisOf(ring) ? storageWithProduct(ring, algebraicProduct) : undefined;
}
