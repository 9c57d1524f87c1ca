// Determinants read off an elimination.

import type { ProgressOptions } from "@ringmat/basics";
import type { Helper } from "@ringmat/entries";
import type { Field, IntegralDomain } from "@ringmat/ring";
import { isOddPermutation } from "../../basics/indices.ts";
import type { Elimination } from "../elimination/elimination.ts";
import { fractionFree, pivotAt } from "../elimination/fraction-free.ts";
import { gauss } from "../elimination/gauss.ts";

/** Reads the determinant off the last pivot of a fraction-free elimination, in O(n³) ring operations. */
export function bareissDeterminant<T>(ring: IntegralDomain<T>, rows: T[][], options: ProgressOptions): T {
  return signedLastPivot(ring, fractionFree(ring, rows, { onProgress: options.onProgress, tolerance: 0 }));
}

/** Reads the determinant off a fraction-free elimination of a square matrix. */
export function signedLastPivot<T>(ring: IntegralDomain<T>, elimination: Elimination<T>): T {
  const { rows } = elimination;
  if (elimination.pivots.length < rows.length) return ring.zero;
  const pivot = pivotAt(ring, elimination, rows.length - 1);
  return isOddPermutation(elimination.rowOrder) ? ring.neg(pivot) : pivot;
}

/** Multiplies the pivots of a Gaussian elimination, in O(n³) field operations. */
export function gaussDeterminant<T>(field: Field<T>, rows: T[][], options: ProgressOptions, helper?: Helper<T>): T {
  const { pivots, rowOrder } = gauss(field, rows, { onProgress: options.onProgress, tolerance: 0 }, helper);
  if (pivots.length < rows.length) return field.zero;
  const product = rows.reduce((total, row, i) => field.mul(total, row[i]), field.one);
  return isOddPermutation(rowOrder) ? field.neg(product) : product;
}
