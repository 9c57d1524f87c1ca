// The primary decomposition splits the space into one part for each irreducible factor of the characteristic
// polynomial. Each part splits further into cycles, which are spans of v, A·v, A²·v, and so on.

import { excerpt, RingmatError, range } from "@ringmat/basics";
import type { Field, Polynomial } from "@ringmat/ring";
import { fractionsOf, hasFunctions, hasParameters, numberRings, overCommonDenominator } from "@ringmat/ring/internal";
import { Matrix } from "../core/matrix.ts";
import { rankOf } from "../dispatch/rank.ts";
import { reduce } from "../dispatch/reduction.ts";
import { nullspace } from "../elimination/subspaces.ts";
import { hstack } from "../products/stacking.ts";
import { startEntry } from "./generic-vector.ts";
import { applyPolynomial, krylov, type SpectralOptions } from "./polynomials.ts";
import type { PrimaryFactor } from "./primary-factor.ts";

/** The generator of a cycle. f(A)^size is the least power of f(A) that takes it to zero. */
export interface Cycle {
  readonly size: number;
  readonly vector: Matrix<Field>;
}

const MAX_GENERIC_TRIES = 8;

/** Refuses a factor over a field of functions that hides two factors with different Jordan blocks. */
function unlikeRoots(f: Polynomial): RingmatError {
  return new RingmatError(
    "unsupported",
    `Over ${f.ring.base}, Jordan blocks are not found for the repeated roots of ${excerpt(String(f))}.`,
  );
}

/**
 * Finds cycles of size 1 for a factor that may be reducible, where not every vector of the kernel generates a whole cycle.
 * It tries the kernel's basis, then irregular mixtures of it, and proves by a rank that the cycles fill the kernel.
 */
function genericCycles(
  a: Matrix<Field>,
  kernel: Matrix<Field>,
  part: PrimaryFactor,
  options: SpectralOptions,
): Cycle[] {
  const { f, multiplicity } = part;
  const size = multiplicity * f.degree;
  for (let attempt = 0; attempt < MAX_GENERIC_TRIES; attempt++) {
    const vectors = range(multiplicity).map((k) =>
      attempt === 0
        ? kernel.column(k * f.degree)
        : kernel.mul(Matrix.tabulate(a.ring, size, 1, (i) => startEntry(i + size * (k + multiplicity * attempt)))),
    );
    const spanned = hstack(vectors.map((vector) => krylov(a, vector, f.degree)));
    // Ask for the assumptions only once the attempt has worked.
    if (rankOf(spanned, {}) === size && (!options.onAssumption || rankOf(spanned, options) === size))
      return vectors.map((vector) => ({ size: 1, vector }));
  }
  throw unlikeRoots(f);
}

/**
 * Finds generators whose cycles make up one factor's part, longest first, with a few eliminations for each power of M =
 * f(A). A vector in the kernel of M^k starts a new cycle if it is independent of the kernel of M^(k-1) and of the
 * longer cycles' vectors in the kernel of M^k.
 */
export function cyclesOf(a: Matrix<Field>, { f, multiplicity }: PrimaryFactor, options: SpectralOptions): Cycle[] {
  const { ring, rows: size } = a;
  const identity = Matrix.identity(ring, size);
  const m = f.degree === size ? Matrix.zeros(ring, size) : applyPolynomial(a, f.coefficients, identity);
  const kernels = [Matrix.zeros(ring, size, 0), f.degree === size ? identity : nullspace(m, options)];
  const mayBeReducible = hasFunctions(ring) && f.degree > 1;
  if (mayBeReducible && kernels[1].cols === multiplicity * f.degree)
    return genericCycles(a, kernels[1], { f, multiplicity }, options);
  for (
    let power = m;
    kernels[kernels.length - 1].cols < multiplicity * f.degree;
    kernels.push(nullspace(power, options))
  ) {
    // With abs or roots, a product of non-zero functions may be zero, and the kernels then stop short.
    if (kernels.length > multiplicity)
      throw new RingmatError(
        "unsupported",
        "The eigenvectors differ from one range of the symbols to another. Put values in for them.",
      );
    power = power.mul(m);
  }
  const cycles: Cycle[] = [];
  let level: Matrix<Field>[] = [];
  for (let height = kernels.length - 1; height > 0; height--) {
    const [below, candidates] = [kernels[height - 1], kernels[height]];
    const spanned = (): Matrix<Field> => hstack(below, ...level.map((vector) => krylov(a, vector, f.degree)));
    while (below.cols + level.length * f.degree < candidates.cols) {
      const known = spanned();
      const fresh =
        known.cols === 0
          ? range(candidates.cols)
          : reduce(hstack(known, candidates), "Elimination", options).pivots.slice(known.cols);
      // Past degree 1, take one candidate at a time, since its images under A may already span the next ones.
      for (const column of f.degree === 1 ? fresh : fresh.slice(0, 1)) {
        const candidate = candidates.column(column - known.cols);
        const vector = withCoprimeIntegers(candidate, ring, () => candidate.toFlatArray()).over(ring);
        cycles.push({ size: height, vector });
        level.push(vector);
      }
      if (mayBeReducible && rankOf(spanned(), {}) < below.cols + level.length * f.degree) throw unlikeRoots(f);
    }
    if (mayBeReducible && rankOf(spanned(), {}) !== candidates.cols) throw unlikeRoots(f);
    // Take the rank only for the assumptions that it reports: those under which these vectors stay independent.
    if (options.onAssumption && hasParameters(ring)) rankOf(spanned(), options);
    level = level.map((vector) => m.mul(vector));
  }
  return cycles;
}

/**
 * Scales a matrix so that the given coefficients of its entries become coprime integers, if they lie in a field of numerical
 * fractions. Over any other field it leaves the matrix as it is.
 */
export function withCoprimeIntegers(vectors: Matrix, field: Field, coefficients: () => unknown[]): Matrix {
  const fractions = numberRings.includes(field) ? fractionsOf(field) : undefined;
  if (!fractions) return vectors;
  const { domain } = fractions;
  const { numerators, denominator } = overCommonDenominator(fractions, coefficients());
  return vectors.scale(
    fractions.ratio(
      denominator,
      numerators.reduce((x, y) => domain.gcd(x, y), domain.zero),
    ),
  );
}
