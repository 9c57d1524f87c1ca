// Large sparse matrices modulo a prime of one word, which ordinary elimination would fill in.

import type { ProgressOptions } from "@ringmat/basics";
import type { EchelonForm, Slice } from "@ringmat/entries";
import { isSparse, SparseBuilder, storedEntries, visitNonZeros } from "@ringmat/entries/internal";
import type { WordMatrix } from "@ringmat/kernel";
import { wordsPerBitRow } from "@ringmat/kernel";
import { complement, isOddPermutation } from "../../basics/indices.ts";
import { factorModulo, reduceModulo } from "../kernel/calls.ts";
import { BitSlice } from "./bit-slice.ts";
import type { Residues } from "./elimination.ts";
import { eliminateOnKernel, hasResidues, isWide, suitsKernelElimination } from "./elimination.ts";
import type { Ordering, SparsePattern } from "./inactivation.ts";
import { orderByInactivation } from "./inactivation.ts";
import { PackedSlice } from "./packed-slice.ts";

/** The core and the nullspace each take at most this many words. */
const MAX_WORDS = 2 ** 26;
/** Vectors pass through the pivots this many words at a time. */
const BLOCK = 128;
/** A product of a residue and half a residue is below 2^47, so a double sums this many, and a residue. */
const RUN = 32;

class SparseResidues implements SparsePattern {
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  readonly cols: number;
  readonly prime: number;
  readonly ordering: Ordering;
  /** In a pivot's row, the entries are divided by minus the pivot. */
  readonly #values: Int32Array;
  readonly #sums = [new Float64Array(BLOCK), new Float64Array(BLOCK)];

  constructor(slice: Residues) {
    const { ring, rows } = slice;
    const entries = storedEntries(slice);
    [this.starts, this.columns, this.cols, this.prime] = [
      new Int32Array(rows + 1),
      new Int32Array(entries.length),
      slice.cols,
      Number(ring.modulus),
    ];
    let count = 0;
    visitNonZeros(slice, (_, i, j) => {
      this.columns[count++] = j;
      this.starts[i + 1] = count;
    });
    for (let i = 0; i < rows; i++) this.starts[i + 1] = Math.max(this.starts[i + 1], this.starts[i]);
    this.ordering = orderByInactivation(this);
    this.#values = Int32Array.from(entries, Number);
    for (const [row, column] of this.ordering.pivots) {
      const own = this.columns.indexOf(column, this.starts[row]);
      const scale = ring.neg(ring.pow(entries[own], -1));
      for (let at = this.starts[row]; at < this.starts[row + 1]; at++)
        this.#values[at] = at === own ? 0 : Number(ring.mul(entries[at], scale));
    }
  }

  /** Writes a row's combination of the vectors, which have BLOCK words for each column. With `areBits`, a word holds 32 entries. */
  combine(row: number, vectors: Int32Array, areBits: boolean, target: Int32Array, place: number, width: number): void {
    const [{ starts, columns, prime }, values, [low, high]] = [this, this.#values, this.#sums];
    const settle = (): void => {
      for (let k = 0; k < width; k++) {
        const sum =
          low[k] - Math.floor(low[k] / prime) * prime + (high[k] - Math.floor(high[k] / prime) * prime) * 65536;
        low[k] = sum - Math.floor(sum / prime) * prime;
      }
      high.fill(0);
    };
    target.fill(0, place, place + width);
    low.fill(0);
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      const [from, lower, upper] = [columns[at] * BLOCK, values[at] & 0xffff, values[at] >> 16];
      if (areBits) for (let k = 0; k < width * lower; k++) target[place + k] ^= vectors[from + k];
      else for (let k = 0; k < width; k++) low[k] += lower * vectors[from + k];
      if (upper > 0) for (let k = 0; k < width; k++) high[k] += upper * vectors[from + k];
      if (!areBits && (at - starts[row]) % RUN === RUN - 1) settle();
    }
    if (areBits) return;
    settle();
    target.set(low.subarray(0, width), place);
  }

  /** Given the vectors in the columns that were set aside, it finds them in the pivots' columns, so that those rows vanish. */
  propagate(vectors: Int32Array, areBits: boolean, width: number): void {
    for (const [row, column] of this.ordering.pivots)
      this.combine(row, vectors, areBits, vectors, column * BLOCK, width);
  }

  get coreStride(): number {
    return this.prime === 2 ? wordsPerBitRow(this.ordering.aside.length) : this.ordering.aside.length;
  }

  /** What the other rows say of the columns that were set aside. */
  core({ onProgress }: ProgressOptions): Int32Array {
    const [{ aside, coreRows }, stride, areBits] = [this.ordering, this.coreStride, this.prime === 2];
    const [core, vectors] = [new Int32Array(coreRows.length * stride), new Int32Array(this.cols * BLOCK)];
    for (let first = 0; first < stride; first += BLOCK) {
      const width = Math.min(BLOCK, stride - first);
      for (const [k, column] of aside.entries()) {
        const word = (areBits ? k >> 5 : k) - first;
        vectors.fill(0, column * BLOCK, (column + 1) * BLOCK);
        if (word >= 0 && word < width) vectors[column * BLOCK + word] = areBits ? 1 << k : 1;
      }
      this.propagate(vectors, areBits, width);
      for (const [i, row] of coreRows.entries()) this.combine(row, vectors, areBits, core, i * stride + first, width);
      onProgress?.({ stage: "sparse elimination", done: first + width, total: stride });
    }
    return core;
  }
}

function coreOf(slice: Slice, options: ProgressOptions): { system: SparseResidues; core: Residues } | undefined {
  if (!isSparse(slice) || !suitsKernelElimination(slice) || isWide(slice) || slice.cols * BLOCK > MAX_WORDS)
    return undefined;
  const [system, { ring }] = [new SparseResidues(slice), slice];
  const [rows, cols] = [system.ordering.coreRows.length, system.ordering.aside.length];
  if (rows * system.coreStride > MAX_WORDS) return undefined;
  const words = system.core(options);
  return {
    system,
    core:
      system.prime === 2
        ? new BitSlice(ring, { rows, cols, bits: words })
        : new PackedSlice(ring, { rows, cols, words }),
  };
}

export function filledResidueRank(slice: Slice, options: ProgressOptions): number | undefined {
  const found = coreOf(slice, options);
  return found && found.system.ordering.pivots.length + eliminateOnKernel(found.core, false, options).pivots.length;
}

/** The pivots make a triangle, and the core is its Schur complement. */
export function filledResidueDeterminant(slice: Slice, options: ProgressOptions): bigint | undefined {
  const found = coreOf(slice, options);
  if (!found || !hasResidues(slice)) return undefined;
  const { pivots, coreRows, aside } = found.system.ordering;
  if (pivots.length + Math.min(coreRows.length, aside.length) < slice.rows) return 0n;
  const { ring } = slice;
  const core = eliminateOnKernel(found.core, false, options).determinant;
  const product = pivots.reduce((value, [row, column]) => ring.mul(value, slice.at(row, column)), core);
  const [rows, columns] = [coreRows, aside].map((rest, side) =>
    isOddPermutation([...pivots.map((pivot) => pivot[side]), ...rest]),
  );
  return rows === columns ? product : ring.neg(product);
}

/** Lists a basis of the nullspace as rows, in the columns that hold an entry, from the last of those backwards. */
function nullVectors(
  system: SparseResidues,
  core: Residues,
  used: readonly number[],
  options: ProgressOptions,
): WordMatrix | undefined {
  const { aside } = system.ordering;
  const { pivots, reduced } = eliminateOnKernel(core, true, options);
  const free = complement(pivots, core.cols);
  if (free.length * used.length > MAX_WORDS / 4) return undefined;
  const [block, words, vectors] = [
    reduced(),
    new Int32Array(free.length * used.length),
    new Int32Array(system.cols * BLOCK),
  ];
  for (let first = 0; first < free.length; first += BLOCK) {
    const width = Math.min(BLOCK, free.length - first);
    vectors.fill(0);
    for (let k = 0; k < width; k++) {
      vectors[aside[free[first + k]] * BLOCK + k] = 1;
      for (const [i, pivot] of pivots.entries())
        vectors[aside[pivot] * BLOCK + k] = Number(core.ring.neg(block.at(i, first + k)));
    }
    system.propagate(vectors, false, width);
    for (const [j, column] of used.entries())
      for (let k = 0; k < width; k++) words[(first + k) * used.length + j] = vectors[column * BLOCK + k];
  }
  return { rows: free.length, cols: used.length, words };
}

/** The echelon form's own basis of the nullspace has its free unknowns as far right as possible, so it is reduced from the right. */
export function filledResidueEchelonForm(slice: Slice, options: ProgressOptions): EchelonForm | undefined {
  const found = coreOf(slice, options);
  if (!found) return undefined;
  const { system, core } = found;
  const used = [...new Set(system.columns)].sort((a, b) => b - a);
  const basis = nullVectors(system, core, used, options);
  if (!basis) return undefined;
  const factorization = factorModulo(basis, system.prime);
  const [{ rank, columnOrder }, { words }] = [factorization, reduceModulo(factorization)];
  const pivots = Array.from(columnOrder.subarray(rank), (j) => used[j]).reverse();
  const places = new Map(complement(pivots, slice.cols).map((column, f) => [column, f]));
  const builder = new SparseBuilder(core.ring, { rows: pivots.length, cols: places.size });
  for (let i = 0; i < pivots.length; i++) {
    for (let k = rank - 1; k >= 0; k--) {
      const value = words[(k + 1) * pivots.length - 1 - i];
      if (value !== 0) builder.put(i, places.get(used[columnOrder[k]]) ?? 0, BigInt(system.prime - value));
    }
  }
  return { pivots, freePart: builder.build() };
}
