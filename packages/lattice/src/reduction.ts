// LLL lattice reduction, in de Weger's form, which keeps the Gram–Schmidt data as integers. For d rows of n entries and
// of length up to B, it takes O(d⁵·n·log³ B) bit operations. See "Lenstra–Lenstra–Lovász lattice basis reduction
// algorithm" in Wikipedia.

import { countWork, integerProductWork } from "@ringmat/basics";
import { abs, bitLength, nearestQuotient } from "@ringmat/integers";
import { nearlyReduced } from "./leading-bits.ts";

interface ReducedBasis {
  readonly rows: bigint[][];
  /** Entry k is the Gram determinant of the first k rows. The k-th orthogonalised row has the square length [k+1]/[k]. */
  readonly volumes: bigint[];
}

interface LatticeOptions {
  /** Lovász's constant, in (1/4, 1]. */
  readonly delta?: { readonly numerator: bigint; readonly denominator: bigint };
  /** Only this many columns count for length. The others are carried along, as a transform is. */
  readonly width?: number;
  /** Is called with the number of rows that have been reached. */
  onRow?(count: number): void;
}

class Reduction {
  readonly rows: bigint[][];
  readonly volumes = [1n];
  /** [k][j] is the Gram–Schmidt coefficient of row k on row j, times volumes[j + 1]. It is an integer. */
  readonly scaled: bigint[][] = [];
  readonly #width: number;

  constructor(rows: bigint[][], width: number) {
    this.rows = rows;
    this.#width = width;
  }

  /** Computes the Gram–Schmidt data of the first row that has none yet. */
  orthogonalizeNext(): void {
    const { rows, volumes, scaled } = this;
    const k = scaled.push([]) - 1;
    for (let j = 0; j <= k; j++) {
      let value = 0n;
      for (let c = 0; c < this.#width; c++) value += rows[k][c] * rows[j][c];
      for (let i = 0; i < j; i++) value = (volumes[i + 1] * value - scaled[k][i] * scaled[j][i]) / volumes[i];
      (j < k ? scaled[k] : volumes).push(value);
    }
  }

  /** Subtracts the nearest multiple of row j from row k. */
  shorten(k: number, j: number): void {
    const { rows, scaled } = this;
    const volume = this.volumes[j + 1];
    if (2n * abs(scaled[k][j]) <= volume) return;
    const multiple = nearestQuotient(scaled[k][j], volume);
    for (let c = 0; c < rows[k].length; c++) rows[k][c] -= multiple * rows[j][c];
    scaled[k][j] -= multiple * volume;
    for (let i = 0; i < j; i++) scaled[k][i] -= multiple * scaled[j][i];
  }

  /** Exchanges rows k - 1 and k, after which the first k rows have the Gram determinant `volume`. */
  exchange(k: number, volume: bigint): void {
    const { rows, volumes, scaled } = this;
    const between = scaled[k][k - 1];
    scaled[k].pop();
    [rows[k - 1], rows[k]] = [rows[k], rows[k - 1]];
    [scaled[k - 1], scaled[k]] = [scaled[k], scaled[k - 1]];
    scaled[k].push(between);
    for (let i = k + 1; i < scaled.length; i++) {
      const old = scaled[i][k];
      scaled[i][k] = (volumes[k + 1] * scaled[i][k - 1] - between * old) / volumes[k];
      scaled[i][k - 1] = (volume * old + between * scaled[i][k]) / volumes[k + 1];
    }
    volumes[k] = volume;
  }
}

/** From this many rows on, doubles do most of the work first. */
const MIN_FLOATING_ROWS = 8;

/** LLL-reduces independent rows, which it may change. The exact algorithm always has the last word. */
export function reduceLattice(given: bigint[][], options: LatticeOptions = {}): ReducedBasis {
  const { delta = { numerator: 3n, denominator: 4n }, width = given[0]?.length ?? 0 } = options;
  // A slightly larger constant leaves the exact pass no exchange that rounding has hidden.
  const rough = Math.min(Number((1000n * delta.numerator) / delta.denominator) + 2, 999) / 1000;
  const rows = given.length < MIN_FLOATING_ROWS ? given : nearlyReduced(given, width, rough);
  const state = new Reduction(rows, width);
  const { volumes, scaled } = state;
  for (let k = 0, stepWork = 0; k < rows.length; ) {
    if (k === scaled.length) {
      state.orthogonalizeNext();
      options.onRow?.(k + 1);
      const bits = bitLength(volumes[k + 1]);
      stepWork = (k + 1) * integerProductWork(bits, bits);
    }
    countWork(stepWork);
    if (k > 0) {
      state.shorten(k, k - 1);
      const exchanged = (volumes[k + 1] * volumes[k - 1] + scaled[k][k - 1] ** 2n) / volumes[k];
      if (exchanged * delta.denominator < volumes[k] * delta.numerator) {
        state.exchange(k--, exchanged);
        continue;
      }
    }
    for (let j = k - 2; j >= 0; j--) state.shorten(k, j);
    k++;
  }
  return { rows, volumes };
}

/** Shortens each vector in place by a combination of an independent basis, found by Babai's nearest-plane rounding. */
export function shortenBy(basis: readonly bigint[][], vectors: readonly bigint[][]): void {
  const state = new Reduction([...basis], basis[0]?.length ?? 0);
  for (const _ of basis) state.orthogonalizeNext();
  for (const vector of vectors) {
    state.rows.push(vector);
    state.orthogonalizeNext();
    for (let j = basis.length - 1; j >= 0; j--) state.shorten(basis.length, j);
    for (const list of [state.rows, state.volumes, state.scaled]) list.pop();
  }
}
