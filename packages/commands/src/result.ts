import type { Result } from "@ringmat/formats/internal";
import type { Matrix } from "@ringmat/matrix";
import type { Ring } from "@ringmat/ring";

export type { Result };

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
