import type {
  Adder,
  EqualityTester,
  Helper,
  IdentityTester,
  Negater,
  Rower,
  RowRowMultiplier,
  Slice,
  Subtracter,
  Transposer,
  ZeroSlicer,
  ZeroTester,
} from "@ringmat/entries";
import type { Multiplier } from "@ringmat/entries/internal";
import { denseHelper, TIMES, validateDenseSize, validateSize } from "@ringmat/entries/internal";
import type { WordMatrix } from "@ringmat/kernel";
import type { ResidueRing } from "@ringmat/ring";
import type { IndexLister, IndexReader, Joiner, PivotPlacer } from "../../generic/elimination/packed.ts";
import { multiplyModulo, suitsKernel } from "../kernel/calls.ts";
import { joinFlat, placePivots } from "../kernel/flat-rows.ts";
import { transposeWords } from "../kernel/words.ts";

/** Residues modulo a small modulus, one word each, as the kernel takes them. */
export class PackedSlice
  implements
    Slice<bigint>,
    WordMatrix,
    Adder<bigint>,
    Subtracter<bigint>,
    Negater<bigint>,
    Transposer<bigint>,
    Rower<bigint>,
    ZeroTester,
    EqualityTester<bigint>,
    Multiplier<bigint>,
    RowRowMultiplier<bigint>,
    PivotPlacer,
    Joiner,
    IdentityTester,
    IndexLister
{
  readonly ring: ResidueRing;
  readonly modulus: number;
  readonly rows: number;
  readonly cols: number;
  readonly words: Int32Array;

  constructor(ring: ResidueRing, { rows, cols, words }: WordMatrix) {
    this.ring = ring;
    this.modulus = Number(ring.modulus);
    this.rows = rows;
    this.cols = cols;
    this.words = words;
  }

  at(i: number, j: number): bigint {
    return BigInt(this.words[i * this.cols + j]);
  }

  add(other: Slice<bigint>): PackedSlice | undefined {
    if (!(other instanceof PackedSlice)) return undefined;
    return this.#normalized((word, k) => word + other.words[k] - this.modulus);
  }

  subtract(other: Slice<bigint>): PackedSlice | undefined {
    return other instanceof PackedSlice ? this.#normalized((word, k) => word - other.words[k]) : undefined;
  }

  negate(): PackedSlice {
    return this.#normalized((word) => -word);
  }

  transpose(): PackedSlice {
    return new PackedSlice(this.ring, transposeWords(this));
  }

  row(i: number): PackedSlice {
    const { cols } = this;
    return new PackedSlice(this.ring, { rows: 1, cols, words: this.words.slice(i * cols, (i + 1) * cols) });
  }

  beside(other: Slice): PackedSlice | undefined {
    if (!(other instanceof PackedSlice)) return undefined;
    const words = joinFlat((count) => new Int32Array(count), this.rows, this.words, other.words);
    return new PackedSlice(this.ring, { rows: this.rows, cols: this.cols + other.cols, words });
  }

  withPivots(rows: number, pivots: readonly number[], free: readonly number[]): PackedSlice {
    const words = placePivots((count) => new Int32Array(count), this.words, rows, pivots, free);
    return new PackedSlice(this.ring, { rows, cols: pivots.length + free.length, words });
  }

  isIdentity(): boolean {
    const [step, one] = [this.cols + 1, Number(this.ring.one)];
    return this.words.every((word, k) => word === (k % step === 0 ? one : 0));
  }

  listIndices(): Int32Array {
    return this.words;
  }

  isZero(): boolean {
    return this.words.every((word) => word === 0);
  }

  equals(other: Slice<bigint>): boolean | undefined {
    return other instanceof PackedSlice ? this.words.every((word, k) => word === other.words[k]) : undefined;
  }

  [TIMES](other: Slice<bigint>): PackedSlice | undefined {
    if (!(other instanceof PackedSlice) || !suitsKernel(this.rows, this.cols, other.cols)) return undefined;
    validateDenseSize(this.rows, other.cols);
    return new PackedSlice(this.ring, multiplyModulo(this, other, this.modulus));
  }

  rowRowMultiply(other: Slice<bigint>): PackedSlice | undefined {
    return other instanceof PackedSlice && suitsKernel(this.rows, this.cols, other.rows)
      ? this[TIMES](other.transpose())
      : undefined;
  }

  /** Maps the words, and brings each result from [-modulus, modulus) into [0, modulus). */
  #normalized(change: (word: number, index: number) => number): PackedSlice {
    const { rows, cols, modulus } = this;
    const words = this.words.map((word, k) => {
      const value = change(word, k);
      return value < 0 ? value + modulus : value;
    });
    return new PackedSlice(this.ring, { rows, cols, words });
  }
}

export function packedHelper(ring: ResidueRing): Helper<bigint> & ZeroSlicer<bigint> & IndexReader {
  return {
    ...denseHelper(ring),
    fromEntries(rows, cols, entries) {
      validateSize(rows, cols, entries.length);
      const words = new Int32Array(entries.length);
      for (let k = 0; k < entries.length; k++) words[k] = Number(entries[k]);
      return new PackedSlice(ring, { rows, cols, words });
    },
    fromIndices: (rows, cols, indices) => new PackedSlice(ring, { rows, cols, words: new Int32Array(indices) }),
    zeroSlice: (rows, cols) => new PackedSlice(ring, { rows, cols, words: new Int32Array(rows * cols) }),
  };
}
