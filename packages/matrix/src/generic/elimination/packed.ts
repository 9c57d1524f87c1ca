// What a packed storage may offer, so that no object is made for each entry.

import type { Slice } from "@ringmat/entries";

/** A block that builds the first `rows` rows of its reduced echelon form, without making an object for each entry. */
export interface PivotPlacer {
  withPivots(rows: number, pivots: readonly number[], free: readonly number[]): Slice;
}

/** A packed slice that builds [this | other] without unpacking, where `other` is packed alike. */
export interface Joiner {
  beside(other: Slice): Slice | undefined;
}

/** A slice over a finite ring that lists the indices of its entries, in row order. */
export interface IndexLister {
  listIndices(): ArrayLike<number>;
}

/** A helper that takes such a list, which is checked, and is its own to keep. It has one byte an entry up to 256 elements. */
export interface IndexReader {
  fromIndices(rows: number, cols: number, indices: Uint8Array | Uint16Array): Slice;
}
