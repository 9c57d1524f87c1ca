/** Signed 32-bit integers in row order. Functions that work modulo m reduce them first, and return residues. */
export interface WordMatrix {
  readonly rows: number;
  readonly cols: number;
  readonly words: Int32Array;
}

/** Below this, a product of two balanced digits is at most 2^46, and the kernel multiplies whole residues. */
export const LIFTING_PRIME_LIMIT: number = 2 ** 24;

/** Limits a modulus that is passed as a number, so that the sum of two residues fits an unsigned word. */
export const MODULUS_LIMIT: number = 2 ** 31;

/**
 * Limits a wide modulus, which is passed as a bigint and is at least MODULUS_LIMIT. Each residue then takes two words,
 * the low one first.
 */
export const WIDE_MODULUS_LIMIT: bigint = 2n ** 64n;

export type Modulus = number | bigint;

export function wordsPerEntry(modulus: Modulus): number {
  return typeof modulus === "bigint" ? 2 : 1;
}
