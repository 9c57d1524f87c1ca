import type { Modulus, WordMatrix } from "./word-matrix.ts";
import { LIFTING_PRIME_LIMIT, wordsPerEntry } from "./word-matrix.ts";
import { withWorkspace } from "./workspace.ts";

/** The coefficients of det(xI - A) modulo a prime, constant term first, for square matrices that stand one below the other. */
export function charpolysModulo({ rows, cols: size, words }: WordMatrix, prime: Modulus): Int32Array {
  return withWorkspace((workspace) => {
    const [count, width] = [size === 0 ? 1 : rows / size, wordsPerEntry(prime)];
    const entries = workspace.writeResidues(words, prime);
    const inDoubles = prime < LIFTING_PRIME_LIMIT;
    const work = workspace.reserve(inDoubles ? 2 * (3 * size + 6) * (size + 4) : width * (2 * size + 6) * (size + 1));
    const results = workspace.reserve(width * count * (size + 1));
    const { characteristicPolynomial, characteristicPolynomialInDoubles } = workspace.kernel;
    const find = inDoubles ? characteristicPolynomialInDoubles : characteristicPolynomial;
    for (let k = 0; k < count; k++)
      find(results + 4 * width * k * (size + 1), entries + 4 * width * k * size * size, size, work);
    return workspace.read(results, width * count * (size + 1));
  });
}

/**
 * Finds the same for one matrix in O(n²·(s + n/s)), given the transpose of its power A^s. It gives `undefined` where the minimal
 * polynomial is shorter, and seldom otherwise.
 */
export function charpolyFromPower(
  a: WordMatrix,
  transposedPower: WordMatrix,
  exponent: number,
  prime: number,
): Int32Array | undefined {
  return withWorkspace((workspace) => {
    const size = a.rows;
    const [baby, giant] = [a, transposedPower].map(({ words }) => workspace.writeResidues(words, prime));
    const work = workspace.allocate((exponent + 10) * (size + 1));
    const degree = workspace.kernel.recurrenceOfPowers(baby, giant, size, exponent, work);
    return degree === size ? workspace.read(work, size + 1).reverse() : undefined;
  });
}
