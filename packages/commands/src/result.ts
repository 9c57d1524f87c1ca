import type { Matrix } from "@ringmat/matrix";
import type { Ring } from "@ringmat/ring";

/** An answer as data, for a front end to lay out. */
export type Result =
  | { readonly kind: "element"; readonly ring: Ring; readonly value: unknown }
  | { readonly kind: "matrix"; readonly matrix: Matrix }
  /** A whole number that is never rounded, such as a rank. */
  | { readonly kind: "count"; readonly value: number }
  | { readonly kind: "truth"; readonly value: boolean }
  | { readonly kind: "statement"; readonly text: string }
  | { readonly kind: "parts"; readonly parts: Readonly<Record<string, Result>> };

export function elementResult(ring: Ring, value: unknown): Result {
  return { kind: "element", ring, value };
}

export function matrixResult(matrix: Matrix): Result {
  return { kind: "matrix", matrix };
}

export function namedMatrices(matrices: Readonly<Record<string, Matrix>>): Result {
  const parts = Object.entries(matrices).map(([name, matrix]) => [name, matrixResult(matrix)]);
  return { kind: "parts", parts: Object.fromEntries(parts) };
}
