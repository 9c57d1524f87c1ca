import { type Helper, identitySlice, rowRowMultiply, type Slice, transpose } from "@ringmat/entries";
import { diagonalSlice, isSparse, shapeText, storedEntries, toSparse } from "@ringmat/entries/internal";
import { RingmatError } from "@ringmat/ring";
import { measureAll, powerBySquaring } from "@ringmat/ring/internal";

/** Limits on a power: the bits of one number, and of all together (256 MB). */
const MAX_ENTRY_BITS = 2 ** 24;
const MAX_TOTAL_BITS = 2 ** 31;

export function multiplySlices<T>(helper: Helper<T>, a: Slice<T>, b: Slice<T>): Slice<T> {
  if (a.cols !== b.rows) {
    const shapes = `a ${shapeText(a)} by a ${shapeText(b)} matrix`;
    throw new RingmatError(
      "shape-mismatch",
      `Cannot multiply ${shapes}: the first needs as many columns as the second has rows.`,
    );
  }
  return rowRowMultiply(helper, a, transpose(helper, b));
}

export function requirePowerSize(bits: number, terms: number): void {
  if (bits <= MAX_ENTRY_BITS && bits * terms <= MAX_TOTAL_BITS) return;
  throw new RingmatError("too-large", "The entries of this power pass the limit on their size.");
}

export function slicePower<T>(helper: Helper<T>, slice: Slice<T>, exponent: bigint): Slice<T> {
  const { ring } = helper;
  if (exponent === 0n) {
    if (!isSparse(slice)) return identitySlice(helper, slice.rows);
    return toSparse(diagonalSlice(ring, slice, new Array(slice.rows).fill(ring.one)), slice.kind);
  }
  return powerBySquaring(slice, exponent, slice, (a, b) => {
    if (a === b && ring.characteristic === 0n) {
      const { terms, bits } = measureAll(ring, storedEntries(a));
      requirePowerSize(2 * bits, terms);
    }
    return multiplySlices(helper, a, b);
  });
}
