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
