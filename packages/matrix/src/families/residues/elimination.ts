// Elimination over a prime field on the kernel, whichever way the residues are stored.

import type { ProgressOptions } from "@ringmat/basics";
import type { EchelonForm, Slice } from "@ringmat/entries";
import { isIdentity } from "@ringmat/entries";
import { denseHelper } from "@ringmat/entries/internal";
import { bitLength } from "@ringmat/integers";
import type { Factorization, LongField } from "@ringmat/kernel";
import { MAX_LONG_BITS, MODULUS_LIMIT, reportingColumns, WIDE_MODULUS_LIMIT, type WordMatrix } from "@ringmat/kernel";
import { isField, type ResidueRing } from "@ringmat/ring";
import { isResidueRing } from "@ringmat/ring/internal";
import { complement } from "../../basics/indices.ts";
import type { Factors } from "../../generic/elimination/factors.ts";
import { eliminateBits, factorLong, factorModulo, invertModulo, reduceModulo, suitsKernel } from "../kernel/calls.ts";
import { BitSlice } from "./bit-slice.ts";
import { fromWideWords, LongResidueSlice, toWideWords } from "./long-residue-slice.ts";
import { PackedSlice } from "./packed-slice.ts";

export type Residues = Slice<bigint> & { readonly ring: ResidueRing };

export function hasResidues(slice: Slice): slice is Residues {
  return isResidueRing(slice.ring);
}

/** Whether the slice lies over a prime field that the kernel takes, and is large enough for that to pay. */
export function suitsKernelElimination(slice: Slice): slice is Residues {
  const { rows, cols } = slice;
  return (
    hasResidues(slice) &&
    isField(slice.ring) &&
    (!isLong(slice) || bitLength(slice.ring.modulus) <= MAX_LONG_BITS) &&
    suitsKernel(rows, Math.min(rows, cols), cols)
  );
}

/** Whether a residue takes more than two words. */
export function isLong({ ring }: Residues): boolean {
  return ring.modulus >= WIDE_MODULUS_LIMIT;
}

export function longFieldOf({ ring }: Residues): LongField {
  return { prime: ring.modulus, invert: (a) => ring.pow(a, -1) };
}

/** Whether a residue takes two words or more. */
export function isWide({ ring }: Residues): boolean {
  return ring.modulus >= MODULUS_LIMIT;
}

export function modulusOf(slice: Residues): number | bigint {
  return isWide(slice) ? slice.ring.modulus : Number(slice.ring.modulus);
}

export function wordsOf(slice: Residues): WordMatrix {
  if (slice instanceof PackedSlice) return slice;
  const { rows, cols } = slice;
  if (isWide(slice)) return toWideWords(rows, cols, (i, j) => slice.at(i, j));
  const words = new Int32Array(rows * cols);
  for (let i = 0; i < rows; i++) for (let j = 0; j < cols; j++) words[i * cols + j] = Number(slice.at(i, j));
  return { rows, cols, words };
}

/** P·A·Q = L·U, as the kernel's `Factorization` describes it. */
interface KernelFactors {
  readonly pivots: number[];
  readonly rowOrder: Int32Array;
  readonly columnOrder: Int32Array;
  readonly determinant: bigint;
  /** L below the diagonal, and U from it on. */
  factors(): Slice<bigint>;
  /** The non-zero rows of the reduced echelon form, in the columns that have no pivot. */
  reduced(): Slice<bigint>;
}

/** Runs a job on the kernel that goes through `total` columns. */
export function inStage<T>(stage: string, total: number, { onProgress }: ProgressOptions, job: () => T): T {
  return onProgress ? reportingColumns((done) => onProgress({ stage, done, total }), job) : job();
}

function factorWords(slice: Residues, options: ProgressOptions, keepsFactors = true): Factorization<number | bigint> {
  const words = wordsOf(slice);
  return inStage("elimination", slice.cols, options, () => factorModulo(words, modulusOf(slice), keepsFactors));
}

export function sliceLike(slice: Residues, words: WordMatrix): Slice<bigint> {
  return isWide(slice) ? fromWideWords(slice.ring, words) : new PackedSlice(slice.ring, words);
}

/** Of `factors` and `reduced`, only the one that is `wanted` may be called. */
function factorOnKernel(
  slice: Residues,
  wanted: "pivots" | "factors" | "reduced",
  { onProgress }: ProgressOptions,
): KernelFactors {
  const { ring, rows, cols } = slice;
  if (isLong(slice)) {
    const found = factorLong(longFieldOf(slice), slice, wanted, (done) =>
      onProgress?.({ stage: "elimination", done, total: cols }),
    );
    const rank = found.pivots.length;
    return {
      ...found,
      factors: () => new LongResidueSlice(ring, rows, cols, found.entries),
      reduced: () => new LongResidueSlice(ring, rank, cols - rank, found.entries),
    };
  }
  const factorization = factorWords(slice, { onProgress }, wanted !== "pivots");
  return {
    ...factorization,
    pivots: Array.from(factorization.columnOrder.subarray(0, factorization.rank)),
    factors: () => sliceLike(slice, factorization.factors),
    reduced: () =>
      sliceLike(
        slice,
        inStage("substitution", cols - factorization.rank, { onProgress }, () => reduceModulo(factorization)),
      ),
  };
}

/** Eliminates without keeping L, so that modulo 2 it can work on bits. */
export function eliminateOnKernel(
  slice: Residues,
  isReduced: boolean,
  options: ProgressOptions,
): Pick<KernelFactors, "pivots" | "determinant" | "reduced"> {
  if (!(slice instanceof BitSlice)) return factorOnKernel(slice, isReduced ? "reduced" : "pivots", options);
  const { ring, rows, cols } = slice;
  const { pivots, reduced } = eliminateBits(slice, isReduced);
  return {
    pivots: Array.from(pivots),
    determinant: BigInt(pivots.length === rows && rows === cols),
    reduced: () => new BitSlice(ring, reduced).keepColumns(complement(Array.from(pivots), cols)),
  };
}

export function residueEchelonForm(slice: Slice, options: ProgressOptions): EchelonForm | undefined {
  if (!suitsKernelElimination(slice)) return undefined;
  const { pivots, reduced } = eliminateOnKernel(slice, true, options);
  return { pivots, freePart: reduced() };
}

/** Finds an inverse. Other right sides, bits and long primes are left to the echelon form. */
export function residueSolution(a: Slice, right: Slice, options: ProgressOptions): Slice | "singular" | undefined {
  if (
    !suitsKernelElimination(a) ||
    a instanceof BitSlice ||
    isLong(a) ||
    right.cols !== a.cols ||
    !isIdentity(denseHelper(right.ring), right)
  )
    return undefined;
  const factorization = factorWords(a, options);
  if (factorization.rank < a.rows) return "singular";
  return sliceLike(
    a,
    inStage("substitution", a.cols, options, () => invertModulo(factorization)),
  );
}

export function residueRank(slice: Slice, options: ProgressOptions): number | undefined {
  return suitsKernelElimination(slice) ? eliminateOnKernel(slice, false, options).pivots.length : undefined;
}

export function residueFactors(slice: Slice): Factors | undefined {
  if (!suitsKernelElimination(slice)) return undefined;
  const { pivots, rowOrder, columnOrder, factors } = factorOnKernel(slice, "factors", {});
  const position = new Int32Array(slice.cols);
  for (const [k, column] of columnOrder.entries()) position[column] = k;
  const both = factors();
  return {
    field: slice.ring,
    pivots,
    rowOrder,
    lower: (i, k) => both.at(i, k),
    upper: (i, j) => both.at(i, position[j]),
  };
}
