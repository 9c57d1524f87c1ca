import { checkOptions } from "@ringmat/basics";
import { inverse, Matrix, nullspace } from "@ringmat/matrix";
import { holdsNumbers, requireSquare } from "@ringmat/matrix/internal";
import { RingmatError } from "@ringmat/ring";
import { numberRings } from "@ringmat/ring/internal";
import type { CourseOptions } from "../reading/options.ts";
import { forElimination } from "../reading/options.ts";

/** Tells whether each column sums to `total`. */
function hasColumnSums(a: Matrix, total: number): boolean {
  const ones = Matrix.ones(a.ring, 1, a.rows);
  return a.ring.isExact ? ones.mul(a).equals(ones.scale(total)) : ones.mul(a).approxEquals(ones.scale(total));
}

function hasNegativeFlow(a: Matrix, total: number): boolean {
  return (
    holdsNumbers(a.slice) &&
    a.toTriples().some(([i, j, entry]) => (total === 1 || i !== j) && numberRings.signOf(entry) < 0)
  );
}

/** Finds the lines of a chain that sum to 1 or to 0. In `a` they are the columns. */
export function readChain(chain: Matrix): { a: Matrix; total: number; lines: string } {
  const readings = [1, 0].flatMap((total) =>
    [chain, chain.transpose()].map((a, k) => ({ a, total, lines: k === 0 ? "columns" : "rows" })),
  );
  const reading = readings.find(({ a, total }) => hasColumnSums(a, total));
  if (!reading || hasNegativeFlow(reading.a, reading.total)) {
    const problem = reading ? "an entry is negative" : "neither its columns nor its rows all sum to 1";
    throw new RingmatError(
      "invalid-argument",
      `The matrix is no Markov chain, since ${problem}. For A*x = x, use nullspace of A - I.`,
    );
  }
  return reading;
}

/** Divides each column by the sum of its entries. */
export function scaledToSumOne(basis: Matrix, options: CourseOptions): { states: Matrix; sums: unknown[] } {
  const sums = Matrix.ones(basis.ring, 1, basis.rows).mul(basis).toFlatArray();
  return { states: basis.mul(inverse(Matrix.diagonal(basis.ring, sums), forElimination(options))), sums };
}

/**
 * The steady states of a Markov chain, whose columns or rows sum to 1, or to 0 for rates. They come in columns or in rows, as the
 * chain does. There is one for each closed class, and each mixture of those is steady too.
 * @example steadyState(matrix([["0.9", "0.5"], ["0.1", "0.5"]])) // [5/6; 1/6]
 */
export function steadyState(chain: Matrix, options: CourseOptions = {}): Matrix {
  requireSquare(chain, "A steady state");
  checkOptions(options);
  const { a, total, lines } = readChain(chain);
  options.onNote?.(`The ${lines} sum to ${total}, so the states are ${lines}.`);
  // The reduced basis has one vector for each closed class, which is zero on the others. So no entry is negative.
  const basis = nullspace(a.sub(Matrix.identity(a.ring, a.rows).scale(total)), forElimination(options));
  const { states } = scaledToSumOne(basis, options);
  if (states.cols > 1)
    options.onNote?.(`There are ${states.cols} closed classes. Each mixture of their states is steady too.`);
  return lines === "rows" ? states.transpose() : states;
}
