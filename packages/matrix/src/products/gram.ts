import type { Matrix } from "../core/matrix.ts";

/** Computes the smaller of Aᴴ·A and A·Aᴴ. The two have the same non-zero eigenvalues. */
export function smallerGram(a: Matrix): Matrix {
  return a.rows < a.cols ? a.mul(a.conjugateTranspose()) : a.conjugateTranspose().mul(a);
}
