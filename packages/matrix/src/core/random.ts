import { checkChoice, checkOptions, range } from "@ringmat/basics";
import { type Slice, tabulate, transpose } from "@ringmat/entries";
import {
  multiplySlices,
  SparseBuilder,
  validateDenseSize,
  validateSparseCount,
  validateSparseSize,
} from "@ringmat/entries/internal";
import { Sampler, toInteger } from "@ringmat/integers";
import { type Ring, RingmatError } from "@ringmat/ring";
import { swap } from "../basics/indices.ts";
import { helperFor } from "../families/helper-for.ts";
import { type DistributionOptions, entrySampler, unitFloat } from "./random-entries.ts";

/** Options of `Matrix.random`. */
export interface RandomOptions extends DistributionOptions {
  /** The same seed gives the same matrix. The default is a new one each time. */
  readonly seed?: number | bigint;
  /** The chance of each entry to be non-zero. The matrix is then stored sparsely. */
  readonly density?: number;
  /** A unimodular matrix has determinant ±1. */
  readonly structure?: "symmetric" | "upper-triangular" | "lower-triangular" | "unimodular";
  /** The exact rank. Like a unimodular matrix, this is a product of two random ones, so its entries are larger. */
  readonly rank?: number;
}

function shuffled(count: number, sampler: Sampler): number[] {
  const order = range(count);
  for (let k = count - 1; k > 0; k--) {
    swap(order, k, Number(sampler.below(BigInt(k + 1))));
  }
  return order;
}

/**
 * Multiplies two random factors, each with a unit triangle among its rows. So the product has exactly this rank, in
 * every ring.
 */
function randomOfRank(
  ring: Ring,
  rows: number,
  cols: number,
  rank: number,
  symmetric: boolean,
  draw: () => unknown,
  sampler: Sampler,
): Slice {
  const helper = helperFor(ring);
  validateDenseSize(rows, cols);
  const factor = (length: number): Slice => {
    const order = shuffled(length, sampler);
    return tabulate(helper, length, rank, (i, k) => (order[i] > k ? draw() : order[i] === k ? ring.one : ring.zero));
  };
  const left = factor(rows);
  return multiplySlices(helper, left, transpose(helper, symmetric ? left : factor(cols)));
}

/** Chooses each place with the chance `density`. It draws the gaps between them, so that the cost follows their number. */
function* chosenKeys(size: number, density: number, sampler: Sampler): Generator<number> {
  const gap = (): number => (density === 1 ? 0 : Math.floor(Math.log(unitFloat(sampler)) / Math.log1p(-density)));
  if (density > 0) for (let key = gap(); key < size; key += 1 + gap()) yield key;
}

function invalid(message: string): RingmatError {
  return new RingmatError("invalid-argument", message);
}

export function randomSlice(ring: Ring, rows: number, cols: number, options: RandomOptions): Slice {
  checkOptions(options);
  const { seed = Math.floor(Math.random() * 2 ** 53), density, structure } = options;
  const helper = helperFor(ring);
  validateSparseSize(rows, cols);
  checkChoice(structure, ["symmetric", "upper-triangular", "lower-triangular", "unimodular"], "structure");
  const symmetric = structure === "symmetric";
  if ((symmetric || structure === "unimodular") && rows !== cols) {
    throw new RingmatError("not-square", `A ${structure} matrix is square, and cannot be ${rows}x${cols}.`);
  }
  const sampler = new Sampler(toInteger(seed, "The seed") * 0x9e3779b97f4a7c15n);
  const rank = options.rank ?? (structure === "unimodular" ? rows : undefined);
  const draw = entrySampler(ring, sampler, options, rank !== undefined);
  if (rank !== undefined) {
    if (!Number.isInteger(rank) || rank < 0 || rank > Math.min(rows, cols))
      throw invalid(`A ${rows}x${cols} matrix cannot have rank ${rank}.`);
    if (density !== undefined || (structure && !symmetric && options.rank !== undefined)) {
      throw invalid("A given rank goes only with symmetry, and neither it nor unimodularity with a density.");
    }
    return randomOfRank(ring, rows, cols, rank, symmetric, draw, sampler);
  }
  const isDrawn = (i: number, j: number): boolean => !structure || (structure === "lower-triangular" ? i >= j : i <= j);
  if (density === undefined) {
    const drawn = tabulate(helper, rows, cols, (i, j) => (isDrawn(i, j) ? draw() : ring.zero));
    return symmetric ? tabulate(helper, rows, cols, (i, j) => drawn.at(Math.min(i, j), Math.max(i, j))) : drawn;
  }
  if (typeof density !== "number" || !(density >= 0 && density <= 1)) throw invalid("The density lies from 0 to 1.");
  validateSparseCount(rows * cols * density);
  const builder = new SparseBuilder(ring, { rows, cols });
  for (const key of chosenKeys(rows * cols, density, sampler)) {
    const [i, j] = [Math.floor(key / cols), key % cols];
    if (!isDrawn(i, j)) continue;
    let value = draw();
    for (let tries = 0; ring.isZero(value); value = draw())
      if (++tries > 1000) throw invalid("This distribution gives only zeros.");
    builder.put(i, j, value);
    if (symmetric && i !== j) builder.put(j, i, value);
  }
  return builder.build();
}
