import type { Slice } from "@ringmat/entries";
import { DenseSlice, entriesOf } from "@ringmat/entries/internal";
import { suitsFewPrimes } from "./cutoffs.ts";
import { smallReduction } from "./echelon.ts";
import { hasRationalEntries } from "./integer-matrix.ts";
import { sliceOfFractions } from "./rational-slice.ts";

/** [A | B], without the tensors that a `Matrix` would need. */
export function sideBySide(a: Slice, right: Slice): Slice {
  const [left, sides] = [entriesOf(a), entriesOf(right)];
  const entries: unknown[] = [];
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0; j < a.cols; j++) entries.push(left[i * a.cols + j]);
    for (let j = 0; j < right.cols; j++) entries.push(sides[i * right.cols + j]);
  }
  return new DenseSlice<unknown>(a.ring, a.rows, a.cols + right.cols, entries);
}

/** Solves a small regular system. It leaves any other to the echelon form. */
export function smallIntegerSolution(a: Slice, right: Slice): Slice | undefined {
  if (!hasRationalEntries(a) || !suitsFewPrimes(a) || !hasRationalEntries(right)) return undefined;
  const [size, width, system] = [a.rows, right.cols, sideBySide(a, right)];
  const found = hasRationalEntries(system) ? smallReduction(system) : undefined;
  return found?.pivots[size - 1] === size - 1 ? sliceOfFractions(size, width, found) : undefined;
}
