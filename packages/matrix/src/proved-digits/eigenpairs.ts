// Chooses between exact factoring, which always works, and balls alone, which are quicker on long or irrational
// entries.

import type { ProgressOptions } from "@ringmat/basics";
import { elementSize, hasFunctions, numberRings } from "@ringmat/ring/internal";
import { eigenpairsByFactoring } from "./by-factoring.ts";
import { eigenpairsByKrylov } from "./by-krylov.ts";
import type { EigenProblem, Eigenpair } from "./problem.ts";

/** Factoring over QQ is quick while the characteristic polynomial has coefficients of about this many bits. */
const MAX_FACTORED_BITS = 4000;
/** With k square roots, factoring goes through a polynomial over QQ of 2^k times the degree. It is quick up to this degree. */
const QUICK_NORM_DEGREE = 16;
/** Past this degree, factoring is used only for repeated eigenvalues, and zeros are proved or doubted with balls. */
const SLOW_NORM_DEGREE = 100;
/** The same holds past this many rows for entries with functions, whose exact arithmetic grows quickly. */
const SLOW_FUNCTION_SIZE = 4;

/** Ends the attempt with balls alone. */
class NeedsFactoring extends Error {}

/**
 * Passes the eigenpairs to `round`, with multiplicity and in the order of the eigenvalues. The vectors of a Hermitian matrix
 * are orthogonal. `round` may run twice.
 */
export function withEigenpairs<T>(
  problem: EigenProblem,
  digits: number,
  options: ProgressOptions,
  round: (pairs: Eigenpair[]) => T,
): T {
  const { a } = problem;
  const rootCount = numberRings.radicandsOf(a.ring)?.length ?? 0;
  const normDegree = a.rows * 2 ** rootCount;
  const entryBits = elementSize.ofAll(a.ring, a.toFlatArray()).bits;
  const hasBound = !hasFunctions(a.ring);
  const isQuick =
    hasBound && a.rows * entryBits <= MAX_FACTORED_BITS && (rootCount === 0 || normDegree <= QUICK_NORM_DEGREE);
  if (!isQuick && a.rows > 1) {
    // A typical matrix needs fewer bits. Needing more points to a zero, a tie or a repeated eigenvalue.
    let maxBits = 1024 + 16 * digits + 2 * a.rows ** 2;
    try {
      const pairs = eigenpairsByKrylov(problem, (bits) => {
        if (bits > maxBits) throw new NeedsFactoring();
      });
      if (hasBound ? rootCount > 0 && normDegree > SLOW_NORM_DEGREE : a.rows > SLOW_FUNCTION_SIZE)
        maxBits = Number.POSITIVE_INFINITY;
      return round(pairs);
    } catch (error) {
      if (!(error instanceof NeedsFactoring)) throw error;
    }
  }
  return round(eigenpairsByFactoring(problem, options));
}
