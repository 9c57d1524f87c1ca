import type {
  Adder,
  EqualityTester,
  Helper,
  Negater,
  RowRowMultiplier,
  Slice,
  Subtracter,
  Transposer,
  ZeroSlicer,
  ZeroTester,
} from "@ringmat/entries";
import type { Multiplier } from "@ringmat/entries/internal";
import { denseHelper, TIMES, validateDenseSize, validateSize } from "@ringmat/entries/internal";
import { type BitMatrix, wordsPerBitRow } from "@ringmat/kernel";
import type { ResidueRing } from "@ringmat/ring";
import type { IndexLister, IndexReader, Joiner, PivotPlacer } from "../../generic/elimination/packed.ts";
import { multiplyBits, suitsKernel } from "../kernel/calls.ts";

function packBits(rows: number, cols: number, bitAt: (i: number, j: number) => number): BitMatrix {
  const stride = wordsPerBitRow(cols);
  const bits = new Int32Array(rows * stride);
  for (let i = 0; i < rows; i++) for (let j = 0; j < cols; j++) bits[i * stride + (j >> 5)] |= bitAt(i, j) << j;
  return { rows, cols, bits };
}

/** Residues modulo 2, one bit each. */
export class BitSlice
  implements
    Slice<bigint>,
    BitMatrix,
    Adder<bigint>,
    Subtracter<bigint>,
    Transposer<bigint>,
    ZeroTester,
    EqualityTester<bigint>,
    Multiplier<bigint>,
    RowRowMultiplier<bigint>,
    Negater<bigint>,
    PivotPlacer,
    Joiner,
    IndexLister
{
  readonly ring: ResidueRing;
  readonly rows: number;
  readonly cols: number;
  readonly bits: Int32Array;
  readonly #stride: number;

  constructor(ring: ResidueRing, { rows, cols, bits }: BitMatrix) {
    this.ring = ring;
    this.rows = rows;
    this.cols = cols;
    this.bits = bits;
    this.#stride = wordsPerBitRow(cols);
  }

  bitAt(i: number, j: number): number {
    return (this.bits[i * this.#stride + (j >> 5)] >> j) & 1;
  }

  at(i: number, j: number): bigint {
    return this.bitAt(i, j) === 0 ? 0n : 1n;
  }

  add(other: Slice<bigint>): BitSlice | undefined {
    if (!(other instanceof BitSlice)) return undefined;
    return new BitSlice(this.ring, {
      rows: this.rows,
      cols: this.cols,
      bits: this.bits.map((word, k) => word ^ other.bits[k]),
    });
  }

  subtract(other: Slice<bigint>): BitSlice | undefined {
    return this.add(other);
  }

  /** Transposes each 32×32 block by exchanging its off-diagonal halves, then their quarters, and so on. */
  transpose(): BitSlice {
    const { rows, cols } = this;
    const stride = wordsPerBitRow(rows);
    const [bits, block] = [new Int32Array(cols * stride), new Int32Array(32)];
    for (let top = 0; top < rows; top += 32) {
      for (let left = 0; left < cols; left += 32) {
        for (let k = 0; k < 32; k++) block[k] = top + k < rows ? this.bits[(top + k) * this.#stride + (left >> 5)] : 0;
        for (let half = 16, mask = 0xffff; half > 0; half >>= 1, mask ^= mask << half) {
          for (let k = 0; k < 32; k = (k + half + 1) & ~half) {
            const difference = ((block[k] >>> half) ^ block[k + half]) & mask;
            block[k] ^= difference << half;
            block[k + half] ^= difference;
          }
        }
        for (let k = 0; k < 32 && left + k < cols; k++) bits[(left + k) * stride + (top >> 5)] = block[k];
      }
    }
    return new BitSlice(this.ring, { rows: cols, cols: rows, bits });
  }

  negate(): BitSlice {
    return this;
  }

  /** Builds a slice from the list of its columns, each as a row of bits, which may be short. Rows are what can be copied by words. */
  #fromColumns(rows: number, columns: readonly Int32Array[]): BitSlice {
    validateDenseSize(rows, columns.length);
    const stride = wordsPerBitRow(rows);
    const bits = new Int32Array(columns.length * stride);
    for (const [j, column] of columns.entries()) bits.set(column, j * stride);
    return new BitSlice(this.ring, { rows: columns.length, cols: rows, bits }).transpose();
  }

  #columns(): Int32Array[] {
    const [{ bits }, stride] = [this.transpose(), wordsPerBitRow(this.rows)];
    return Array.from({ length: this.cols }, (_, j) => bits.subarray(j * stride, (j + 1) * stride));
  }

  keepColumns(kept: readonly number[]): BitSlice {
    const columns = this.#columns();
    return this.#fromColumns(
      this.rows,
      kept.map((j) => columns[j]),
    );
  }

  beside(other: Slice): BitSlice | undefined {
    return other instanceof BitSlice
      ? this.#fromColumns(this.rows, [...this.#columns(), ...other.#columns()])
      : undefined;
  }

  withPivots(rows: number, pivots: readonly number[], free: readonly number[]): BitSlice {
    const columns = new Array<Int32Array>(pivots.length + free.length).fill(new Int32Array(0));
    for (const [f, column] of this.#columns().entries()) columns[free[f]] = column;
    const form = this.#fromColumns(rows, columns);
    for (const [i, j] of pivots.entries()) form.bits[i * form.#stride + (j >> 5)] |= 1 << j;
    return form;
  }

  listIndices(): Uint8Array {
    const { rows, cols } = this;
    const indices = new Uint8Array(rows * cols);
    for (let i = 0; i < rows; i++) for (let j = 0; j < cols; j++) indices[i * cols + j] = this.bitAt(i, j);
    return indices;
  }

  isZero(): boolean {
    return this.bits.every((word) => word === 0);
  }

  equals(other: Slice<bigint>): boolean | undefined {
    return other instanceof BitSlice ? this.bits.every((word, k) => word === other.bits[k]) : undefined;
  }

  [TIMES](other: Slice<bigint>): BitSlice | undefined {
    if (!(other instanceof BitSlice) || !suitsKernel(this.rows, this.cols, other.cols)) return undefined;
    validateDenseSize(this.rows, other.cols);
    return new BitSlice(this.ring, multiplyBits(this, other));
  }

  rowRowMultiply(other: Slice<bigint>): BitSlice | undefined {
    return other instanceof BitSlice && suitsKernel(this.rows, this.cols, other.rows)
      ? this[TIMES](other.transpose())
      : undefined;
  }
}

export function bitHelper(ring: ResidueRing): Helper<bigint> & ZeroSlicer<bigint> & IndexReader {
  return {
    ...denseHelper(ring),
    fromEntries(rows, cols, entries) {
      validateSize(rows, cols, entries.length);
      return new BitSlice(
        ring,
        packBits(rows, cols, (i, j) => (entries[i * cols + j] === 0n ? 0 : 1)),
      );
    },
    fromIndices: (rows, cols, indices) =>
      new BitSlice(
        ring,
        packBits(rows, cols, (i, j) => indices[i * cols + j]),
      ),
    zeroSlice: (rows, cols) => new BitSlice(ring, { rows, cols, bits: new Int32Array(rows * wordsPerBitRow(cols)) }),
  };
}
