import { tabulate } from "@ringmat/entries";
import {
  isSparse,
  requireAffordable,
  SparseBuilder,
  storedEntries,
  validateDenseSize,
  validateSparseCount,
  validateSparseSize,
} from "@ringmat/entries/internal";
import type { Ring } from "@ringmat/ring";
import type { CommonRing } from "../basics/result-rings.ts";
import { inCommonRing, Matrix, requireMatrix } from "../core/matrix.ts";
import { helperFor } from "../families/helper-for.ts";

/** Matrices one by one, or in one array. */
export type MatrixList<R extends Ring = Ring> = readonly Matrix<R>[] | readonly [readonly Matrix<R>[]];

export function matricesIn(matrices: MatrixList): readonly Matrix[] {
  return (matrices.length === 1 && Array.isArray(matrices[0]) ? matrices[0] : matrices) as readonly Matrix[];
}

/** Matrices side by side. */
export function hstack<R extends Ring>(...matrices: MatrixList<R>): Matrix<R>;
export function hstack(...matrices: MatrixList): Matrix;
export function hstack(...matrices: MatrixList): Matrix {
  return Matrix.fromBlocks([matricesIn(matrices)]);
}

/** Like `hstack`, but there may be no parts. The result lies over the common ring of `ring` and theirs. */
export function joinColumns(ring: Ring, rows: number, parts: readonly Matrix[]): Matrix {
  return hstack(Matrix.zeros(ring, rows, 0), ...parts);
}

/** Puts the first `count` standard basis vectors to the right of A. */
export function withUnitColumns(a: Matrix, count: number): Matrix {
  const units = Matrix.tabulate(a.ring, a.rows, count, (i, j) => BigInt(i === j));
  return hstack(a, units);
}

/** Matrices one above the other. */
export function vstack<R extends Ring>(...matrices: MatrixList<R>): Matrix<R>;
export function vstack(...matrices: MatrixList): Matrix;
export function vstack(...matrices: MatrixList): Matrix {
  return Matrix.fromBlocks(matricesIn(matrices).map((matrix) => [matrix]));
}

/** The matrix whose block (i, j) is A[i][j]·B. It is sparse if either is. */
export function kronecker<A extends Ring, B extends Ring>(a: Matrix<A>, b: Matrix<B>): Matrix<CommonRing<A, B>>;
export function kronecker(first: Matrix, second: Matrix): Matrix {
  requireMatrix(first);
  const [a, b] = inCommonRing(first, second);
  const { ring } = a;
  const [rows, cols] = [a.rows * b.rows, a.cols * b.cols];
  const isDense = !isSparse(a.slice) && !isSparse(b.slice);
  (isDense ? validateDenseSize : validateSparseSize)(rows, cols);
  if (!isDense) validateSparseCount(a.countNonZero() * b.countNonZero());
  const [left, right] = [a, b].map(({ slice }) => storedEntries(slice));
  requireAffordable(ring, left.length * right.length, (k) =>
    ring.mul(left[Math.floor(k / right.length)], right[k % right.length]),
  );
  if (isDense) {
    const entryAt = (i: number, j: number): unknown =>
      ring.mul(a.slice.at(Math.floor(i / b.rows), Math.floor(j / b.cols)), b.slice.at(i % b.rows, j % b.cols));
    return Matrix.of(tabulate(helperFor(ring), rows, cols, entryAt));
  }
  const builder = new SparseBuilder(ring, { rows, cols });
  const inner = b.toTriples();
  for (const [i, j, x] of a.toTriples())
    for (const [k, l, y] of inner) builder.put(i * b.rows + k, j * b.cols + l, ring.mul(x, y));
  return Matrix.of(
    builder.build(a.storage === "diagonal" && b.storage === "diagonal" && b.isSquare() ? "diagonal" : "sparse"),
  );
}
