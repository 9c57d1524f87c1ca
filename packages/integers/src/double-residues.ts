// Reduces integers that are held in doubles, with no division.

/** Adding and subtracting this rounds a double below 2^51 to an integer. */
export const ROUNDER: number = 1.5 * 2 ** 52;

/** Gives the residue of least absolute value. Past 2^25 times the prime, it may be a little larger. */
export function reduced(value: number, prime: number, reciprocal: number): number {
  return value - prime * (value * reciprocal + ROUNDER - ROUNDER);
}
