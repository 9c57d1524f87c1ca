import type { Slice } from "@ringmat/entries";
import { isSparse, SparseBuilder, validateDenseSize, visitNonZeros } from "@ringmat/entries/internal";
import { helperFor } from "../families/helper-for.ts";
import type { NumeratorMapper } from "../generic/elimination/common-denominator.ts";
import type { PivotPlacer } from "../generic/elimination/packed.ts";

/** Calls `put` for each non-zero entry of the new matrix. The values are entries of `block`, their negatives, or `one`. */
type Fill = (put: (i: number, j: number, value: unknown) => void, block: Slice, one: unknown) => void;

/** Builds a matrix out of a reduction's block, in its storage. A common denominator stays common. */
export function assemble(
  block: Slice & Partial<NumeratorMapper>,
  rows: number,
  cols: number,
  fill: Fill,
  one: unknown = block.ring.one,
): Slice {
  if (block.mapNumerators)
    return block.mapNumerators((numerators, denominator) => assemble(numerators, rows, cols, fill, denominator));
  if (isSparse(block)) {
    const builder = new SparseBuilder(block.ring, { rows, cols });
    fill((i, j, value) => builder.put(i, j, value), block, one);
    return builder.build();
  }
  validateDenseSize(rows, cols);
  const entries = new Array(rows * cols).fill(block.ring.zero);
  const put = (i: number, j: number, value: unknown): void => {
    entries[i * cols + j] = value;
  };
  fill(put, block, one);
  return helperFor(block.ring).fromEntries(rows, cols, entries);
}

/** Builds `rows` rows with a 1 at each pivot, and the block in the free columns. */
export function withPivots(
  block: Slice & Partial<PivotPlacer>,
  rows: number,
  pivots: readonly number[],
  free: readonly number[],
): Slice {
  const fill: Fill = (put, part, one) => {
    for (const [i, column] of pivots.entries()) put(i, column, one);
    visitNonZeros(part, (value, i, f) => put(i, free[f], value));
  };
  return block.withPivots?.(rows, pivots, free) ?? assemble(block, rows, pivots.length + free.length, fill);
}
