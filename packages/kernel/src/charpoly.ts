import type { WordMatrix } from "./word-matrix.ts";
import { withWorkspace } from "./workspace.ts";

/** The coefficients of det(xI - A) modulo a prime, constant term first. */
export function charpolyModulo(a: WordMatrix, prime: number): Int32Array {
  return withWorkspace((space) => {
    const size = a.rows;
    const entries = space.writeResidues(a.words, prime);
    const table = space.allocate((size + 1) ** 2);
    space.kernel.characteristicPolynomial(entries, size, table, space.allocate(size));
    return space.read(table + 4 * size * (size + 1), size + 1);
  });
}
