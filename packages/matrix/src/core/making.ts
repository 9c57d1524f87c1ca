// The slices behind Matrix's constructors.

import { checkChoice, describe, located, mapLocated } from "@ringmat/basics";
import { type Slice, tabulate, transpose } from "@ringmat/entries";
import {
  diagonalSlice,
  requireIndex,
  SparseBuilder,
  type Tensor,
  tensors,
  toDense,
  toSparse,
  validateSize,
  validateSparseSize,
  visitNonZeros,
} from "@ringmat/entries/internal";
import { type Ring, RingmatError } from "@ringmat/ring";
import { inOneRing } from "../entrywise/conversion.ts";
import { helperFor } from "../families/helper-for.ts";
import { isList } from "./nested.ts";

/** Whether a flat list runs along the rows, which is the default, or down the columns. */
export interface OrderOptions {
  readonly order?: "row" | "column";
}

/** How a new matrix is stored. The default is `dense`. */
export interface StorageOptions {
  readonly storage?: "dense" | "sparse" | "diagonal";
}

export function isColumnOrder({ order }: OrderOptions): boolean {
  checkChoice(order, ["row", "column"], "order");
  return order === "column";
}

export function readList<T>(ring: Ring<T>, values: unknown, read = (value: unknown): T => ring.from(value)): T[] {
  if (!isList(values))
    throw new RingmatError("invalid-argument", `Expected a list of values, but got ${describe(values)}.`);
  return mapLocated(Array.from(values), (k) => `Value ${k}`, read);
}

export function flatSlice(
  ring: Ring,
  rows: number,
  cols: number,
  values: unknown,
  options: OrderOptions,
  read?: (value: unknown) => unknown,
): Slice {
  const helper = helperFor(ring);
  const elements = readList(ring, values, read);
  validateSize(rows, cols, elements.length);
  return isColumnOrder(options)
    ? transpose(helper, helper.fromEntries(cols, rows, elements))
    : helper.fromEntries(rows, cols, elements);
}

export function tabulatedSlice(
  ring: Ring,
  rows: number,
  cols: number,
  valueAt: (i: number, j: number) => unknown,
): Slice {
  return tabulate(helperFor(ring), rows, cols, (i, j) => {
    const value = valueAt(i, j);
    try {
      return ring.from(value);
    } catch (error) {
      throw located(error, `Entry [${i}][${j}]`);
    }
  });
}

/** Makes a slice that is zero off its diagonal, in the storage that was asked for. */
export function storedDiagonal(
  ring: Ring,
  rows: number,
  cols: number,
  diagonal: readonly unknown[],
  { storage }: StorageOptions,
): Slice {
  checkChoice(storage, ["dense", "sparse", "diagonal"], "storage");
  validateSparseSize(rows, cols);
  const slice = diagonalSlice(ring, { rows, cols }, diagonal);
  return storage === "diagonal" ? slice : storage === "sparse" ? toSparse(slice) : toDense(helperFor(ring), slice);
}

export function tripleSlice(ring: Ring, rows: number, cols: number, triples: Iterable<readonly unknown[]>): Slice {
  validateSparseSize(rows, cols);
  if (typeof triples?.[Symbol.iterator] !== "function") {
    throw new RingmatError("invalid-argument", `Expected a list of [i, j, value], but got ${describe(triples)}.`);
  }
  const builder = new SparseBuilder(helperFor(ring).ring, { rows, cols });
  let count = 0;
  for (const triple of triples) {
    try {
      if (!isList(triple) || triple.length !== 3) throw new RingmatError("invalid-argument", "Expected [i, j, value].");
      const [i, j] = triple;
      requireIndex(i, rows, "row");
      requireIndex(j, cols, "column");
      builder.put(i, j, ring.from(triple[2]));
    } catch (error) {
      throw located(error, `Triple ${count}`);
    }
    count++;
  }
  return builder.build();
}

/** Drops one row and one column of a sparse slice. It makes no list of the others, of which there may be many millions. */
export function sparseWithout(slice: Slice, row: number, column: number): Slice {
  const builder = new SparseBuilder(slice.ring, { rows: slice.rows - 1, cols: slice.cols - 1 });
  visitNonZeros(slice, (value, i, j) => {
    if (i !== row && j !== column) builder.put(i - Number(i > row), j - Number(j > column), value);
  });
  return builder.build();
}

export function concatInOneRing(parts: readonly Tensor[], axis: number): Tensor {
  if (parts.length === 0)
    throw new RingmatError("invalid-argument", "There is nothing to join. Give at least one part.");
  return tensors.concat(inOneRing(parts), axis);
}
