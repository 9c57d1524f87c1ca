import type { RowRowMultiplier, Slice } from "@ringmat/entries";
import { DenseSlice, validateDenseSize } from "@ringmat/entries/internal";
import { WIDE_MODULUS_LIMIT, type WordMatrix } from "@ringmat/kernel";
import type { Ring } from "@ringmat/ring";
import { integerProduct } from "../integers/integer-slice.ts";
import { multiplyModulo, suitsKernel } from "../kernel/calls.ts";

/** Stores each entry in two words, as the kernel takes them for a modulus from 2^31 on. */
export function toWideWords(rows: number, cols: number, entryAt: (i: number, j: number) => bigint): WordMatrix {
  const longs = new BigUint64Array(rows * cols);
  for (let i = 0; i < rows; i++) for (let j = 0; j < cols; j++) longs[i * cols + j] = entryAt(i, j);
  return { rows, cols, words: new Int32Array(longs.buffer) };
}

export function fromWideWords(ring: Ring<bigint>, { rows, cols, words }: WordMatrix): LongResidueSlice {
  return new LongResidueSlice(ring, rows, cols, Array.from(new BigUint64Array(words.buffer)));
}

/** Residues as bigints, for a modulus that does not fit a word. */
export class LongResidueSlice extends DenseSlice<bigint> implements RowRowMultiplier<bigint> {
  rowRowMultiply(other: Slice<bigint>): LongResidueSlice | undefined {
    const { ring, rows, cols } = this;
    const modulus = ring.characteristic;
    if (modulus >= WIDE_MODULUS_LIMIT || !suitsKernel(rows, cols, other.rows)) {
      const entries = integerProduct(this, other)?.map((entry) => entry % modulus);
      return entries && new LongResidueSlice(ring, rows, other.rows, entries);
    }
    validateDenseSize(rows, other.rows);
    const left = toWideWords(rows, cols, (i, j) => this.at(i, j));
    const right = toWideWords(cols, other.rows, (i, j) => other.at(j, i));
    return fromWideWords(ring, multiplyModulo(left, right, modulus));
  }
}
