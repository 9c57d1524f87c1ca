// The reduced echelon form of a sparse matrix.

import type { Slice } from "@ringmat/entries";
import { SparseBuilder, validateSparseCount, visitNonZeros } from "@ringmat/entries/internal";
import { clearableFractions } from "@ringmat/ring/internal";
import { complement } from "../basics/indices.ts";
import type { EliminationOptions } from "../basics/options.ts";
import { reportDenominators } from "../generic/elimination/assumptions.ts";
import type { Reduction } from "../generic/elimination/reduction.ts";
import { addMultiple, columnsOf, type SparseRow, scaledRow } from "../generic/sparse-rows/rows.ts";
import { independentGroups } from "./blocks.ts";
import { denseBlock } from "./dense-block.ts";
import type { SparsePivot } from "./markowitz.ts";
import type { DenseMethod } from "./system.ts";
import { SparseSystem } from "./system.ts";
import type { Tolerances } from "./tolerances.ts";

type ReducibleSystem = SparseSystem & { readonly reduceDense: DenseMethod<Reduction> };

/**
 * Solves the rows by dense elimination in these columns. It maps each pivot's column to its unknown as a combination of
 * the free ones.
 */
function denseDependencies(
  system: ReducibleSystem,
  rows: SparseRow[],
  columns: number[],
  tolerances?: Tolerances,
): Map<number, SparseRow> {
  const { field } = system;
  const options = system.optionsFor(columns, tolerances);
  const { pivots, free, block } = system.reduceDense(denseBlock(field, rows, columns), options);
  const dependencies = pivots.map((): SparseRow => new Map());
  visitNonZeros(block, (value, i, f) => dependencies[i].set(columns[free[f]], field.neg(value)));
  return new Map(pivots.map((k, i) => [columns[k], dependencies[i]]));
}

/**
 * Solves A·x = 0 with pivots wherever they are cheap. It maps each pivot's column to its unknown as a combination of the
 * free ones.
 */
function dependenciesByCheapPivots(system: ReducibleSystem, limit: number): Map<number, SparseRow> {
  const { field } = system;
  const dependencies = new Map<number, SparseRow>();
  const pivots: Omit<SparsePivot<unknown>, "index">[] = [];
  const leftOver: SparseRow[] = [];
  for (const group of independentGroups(system.rows, limit)) {
    const core = system.eliminate(group, (pivot) => pivots.push(pivot), limit);
    if (core.length === 0) continue;
    // Groups share the columns past the limit, so a row that begins there must wait for the rows of the others.
    for (const [column, rest] of denseDependencies(system, core, columnsOf(core))) {
      if (column < limit) pivots.push({ column, value: field.neg(field.one), rest });
      else {
        // The row has been divided by its pivot, and must be of its column's size again to be told from zero.
        const size = system.tolerances?.scaleOf(field, column) ?? field.one;
        leftOver.push(scaledRow(field, size, rest.set(column, field.neg(field.one))));
      }
    }
  }
  if (leftOver.length > 0)
    for (const [column, rest] of denseDependencies(system, leftOver, columnsOf(leftOver)))
      dependencies.set(column, rest);
  let stored = 0;
  for (const { column, value, rest } of pivots.reverse()) {
    const scale = field.neg(field.inv(value));
    const combination: SparseRow = new Map();
    for (const [other, entry] of rest)
      addMultiple(
        field,
        combination,
        field.mul(entry, scale),
        dependencies.get(other) ?? new Map([[other, field.one]]),
      );
    dependencies.set(column, combination);
    stored += combination.size;
    validateSparseCount(stored);
  }
  return dependencies;
}

/** Brings at least 8 vectors, of which a quarter is non-zero, to echelon form as a dense matrix, which is quicker. */
const DENSE_SHARE = 0.25;
const DENSE_VECTORS = 8;

/**
 * Brings vectors to reduced echelon form from the last index backwards. It maps each one's last index to it. There the
 * vector is 1, and the others are 0.
 */
function backwardEchelon(system: ReducibleSystem, vectors: SparseRow[]): Map<number, SparseRow> {
  const { field } = system;
  const columns = columnsOf(vectors).reverse();
  const stored = vectors.reduce((count, vector) => count + vector.size, 0);
  if (!field.isExact || (vectors.length >= DENSE_VECTORS && stored >= DENSE_SHARE * vectors.length * columns.length)) {
    const scaled = system.tolerances?.forNullVectors(field, vectors);
    const negated = [...denseDependencies(system, scaled?.vectors ?? vectors, columns, scaled)];
    return new Map(
      negated.map(([last, rest]) => [
        last,
        new Map([...rest].map(([j, x]) => [j, field.neg(x)] as const)).set(last, field.one),
      ]),
    );
  }
  const lastOf = (vector: SparseRow): number => [...vector.keys()].reduce((a, b) => Math.max(a, b));
  const echelon = new Map<number, SparseRow>();
  for (const vector of vectors.sort((a, b) => a.size - b.size)) {
    let last = lastOf(vector);
    for (let known = echelon.get(last); known; known = echelon.get(last)) {
      addMultiple(field, vector, field.neg(vector.get(last)), known);
      last = lastOf(vector);
    }
    system.assume(vector.get(last));
    echelon.set(last, scaledRow(field, field.inv(vector.get(last)), vector));
  }
  for (const [last, vector] of [...echelon].sort(([a], [b]) => a - b)) {
    for (const [column, value] of [...vector]) {
      const known = column < last && echelon.get(column);
      if (known) addMultiple(field, vector, field.neg(value), known);
    }
  }
  return echelon;
}

/**
 * Finds the reduced echelon form through the nullspace. Cheap pivots may lie in any column, so they give just some basis
 * of it. The echelon form's own basis has its free unknowns as far right as possible, and eliminating from the right
 * turns the one into the other. Columns from `limit` on get no cheap pivot.
 */
export function sparseReduction(
  slice: Slice,
  reduceDense: DenseMethod<Reduction>,
  options: EliminationOptions,
  limit: number,
): Reduction {
  const system = Object.assign(new SparseSystem(slice, options), { reduceDense });
  const { field } = system;
  const dependencies = dependenciesByCheapPivots(system, limit);
  const vectors = new Map<number, SparseRow>();
  for (const [column, combination] of dependencies) {
    for (const [free, value] of combination)
      vectors.set(free, (vectors.get(free) ?? new Map([[free, field.one]])).set(column, value));
  }
  const inOrder = [...dependencies].every(([column, combination]) =>
    [...combination.keys()].every((free) => free > column),
  );
  const basis = inOrder
    ? vectors
    : new Map(independentGroups([...vectors.values()]).flatMap((group) => [...backwardEchelon(system, group)]));
  const pivots = [...dependencies.keys(), ...vectors.keys()]
    .filter((column) => !basis.has(column))
    .sort((a, b) => a - b);
  const free = complement(pivots, slice.cols);
  const rowOf = new Map(pivots.map((column, i) => [column, i]));
  const builder = new SparseBuilder(field, { rows: pivots.length, cols: free.length });
  for (const [f, column] of free.entries()) {
    for (const [other, value] of basis.get(column) ?? []) {
      const i = rowOf.get(other);
      if (i !== undefined) builder.put(i, f, field.neg(value));
    }
  }
  const block = builder.build();
  if (!clearableFractions(field)) reportDenominators(block, system.options);
  return { pivots, free, block, divisors: system.divisors };
}
