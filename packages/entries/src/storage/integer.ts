import { EXACT_ENTRY_LIMIT } from "@ringmat/kernel";
import { multiplyExactly, suitsKernel } from "../kernel.ts";
import type { RowRowMultiplier } from "../operations/product.ts";
import { validateDenseSize } from "../shape.ts";
import { entriesOf, type Slice } from "../slice.ts";
import { DenseSlice } from "./dense.ts";
import { toWords, transposeWords } from "./words.ts";

/** Dense integers, which go through the kernel for a product when they are short. */
export class IntegerSlice extends DenseSlice<bigint> implements RowRowMultiplier<bigint> {
  rowRowMultiply(other: Slice<bigint>): IntegerSlice | undefined {
    const { rows, cols } = this;
    if (!suitsKernel(rows, cols, other.rows)) return undefined;
    validateDenseSize(rows, other.rows);
    const left = toWords(this.entries);
    const right = left && toWords(entriesOf(other));
    if (!left || !right) return undefined;
    const bound = Math.max(left.bound, right.bound);
    if (bound >= EXACT_ENTRY_LIMIT || BigInt(cols) * BigInt(bound) ** 2n >= 2n ** 63n) return undefined;
    const transposed = transposeWords({ rows: other.rows, cols, words: right.words });
    const product = multiplyExactly({ rows, cols, words: left.words }, transposed, bound);
    const entries: bigint[] = new Array(product.length);
    for (let k = 0; k < product.length; k++) entries[k] = product[k];
    return new IntegerSlice(this.ring, rows, other.rows, entries);
  }
}
