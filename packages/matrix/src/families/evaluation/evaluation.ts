// Matrices whose entries are integer combinations of a basis, such as monomials or roots. Modulo each prime they are evaluated
// at some points, the work is done on numbers, and the answer's coordinates are interpolated.

import type { ProgressOptions } from "@ringmat/basics";
import { range } from "@ringmat/basics";
import type { WordMatrix } from "@ringmat/kernel";
import { charpolyImages, determinantImages, productImage } from "../integers/images.ts";
import type { IntegerMatrix } from "../integers/integer-matrix.ts";
import { multiplyModulo } from "../kernel/calls.ts";
import { fromResidues } from "../kernel/chinese-remainder.ts";

/** Evaluates this many entries in one product, which keeps them in the cache. */
const BATCH_WORDS = 2 ** 17;

export interface Expansion {
  readonly rows: number;
  readonly cols: number;
  /** A row for each element of the basis, and a column for each entry. */
  readonly coordinates: IntegerMatrix;
}

/** Ring homomorphisms to the residues of one prime, enough of them to fix each answer. */
export interface Points {
  readonly count: number;
  /** Gives the values of the basis at some of the points, a row for each. */
  basisValues(first: number, count: number): WordMatrix;
  /** Turns a row of `width` values for each point into a row for each coordinate. */
  interpolate(values: Int32Array, width: number): Int32Array;
}

/** It gives `undefined` for a prime that cannot be used. */
export type PointsModulo = (prime: number) => Points | undefined;

/** What is computed at each point. `images` gets each matrix at several points, one below the other. */
export interface Target {
  readonly width: number;
  images(stacks: readonly WordMatrix[], prime: number): Int32Array | undefined;
}

export function valuesAt({ rows, cols, coordinates }: Expansion, basis: WordMatrix, prime: number): WordMatrix {
  return { rows: basis.rows * rows, cols, words: productImage(basis, coordinates.modulo(prime), prime) };
}

/** Finds the answer's coordinates, none of which may pass the bound: a row of `target.width` for each. */
export function interpolated(
  matrices: readonly Expansion[],
  pointsModulo: PointsModulo,
  target: Target,
  bound: bigint,
  { onProgress }: ProgressOptions,
): bigint[] {
  const batch = Math.ceil(BATCH_WORDS / Math.max(1, ...matrices.map(({ rows, cols }) => rows * cols)));
  const coordinatesModulo = (prime: number): Int32Array | undefined => {
    const points = pointsModulo(prime);
    if (!points) return undefined;
    const values = new Int32Array(points.count * target.width);
    for (let first = 0; first < points.count; first += batch) {
      const basis = points.basisValues(first, Math.min(batch, points.count - first));
      const images = target.images(
        matrices.map((a) => valuesAt(a, basis, prime)),
        prime,
      );
      if (!images) return undefined;
      values.set(images, first * target.width);
    }
    return points.interpolate(values, target.width);
  };
  return fromResidues(bound, coordinatesModulo, onProgress);
}

export const DETERMINANT_TARGET: Target = { width: 1, images: ([stack], prime) => determinantImages(stack, prime) };

export function charpolyTarget(size: number): Target {
  return { width: size + 1, images: ([stack], prime) => charpolyImages(stack, prime) };
}

export function unstacked({ rows: total, cols, words }: WordMatrix, rows: number): WordMatrix[] {
  return range(total / rows).map((k) => ({
    rows,
    cols,
    words: words.subarray(k * rows * cols, (k + 1) * rows * cols),
  }));
}

export function productTarget(rows: number, depth: number, cols: number): Target {
  return {
    width: rows * cols,
    images([left, right], prime) {
      const [factors, words] = [unstacked(right, depth), new Int32Array(left.rows * cols)];
      for (const [k, a] of unstacked(left, rows).entries())
        words.set(multiplyModulo(a, factors[k], prime).words, k * rows * cols);
      return words;
    },
  };
}
