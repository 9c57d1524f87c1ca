/** Signed 32-bit integers in row order. Functions that work modulo m reduce them first, and return residues. */
export interface WordMatrix {
  readonly rows: number;
  readonly cols: number;
  readonly words: Int32Array;
}

/** Every modulus is below this, so that the sum of two residues fits an unsigned word. */
export const MODULUS_LIMIT: number = 2 ** 31;
