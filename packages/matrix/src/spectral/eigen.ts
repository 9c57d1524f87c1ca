import type { AlgebraicNumber } from "@ringmat/algebraic";
import { once } from "@ringmat/basics";
import type { Field } from "@ringmat/ring";
import { type Ring, RingmatError } from "@ringmat/ring";
import { commonRing, hasParameters } from "@ringmat/ring/internal";
import { Matrix } from "../core/matrix.ts";
import { type Chains, withChains } from "./chains.ts";
import { blockDiagonal } from "./frobenius.ts";
import { spectrumWithinLimit, withinExactLimit } from "./limits.ts";
import { atRoot } from "./over-stem.ts";
import { overField, type SpectralOptions } from "./polynomials.ts";
import { assumeApart, byEigenvalue, partsAmong, primaryParts, rootMultiplicity } from "./spectrum.ts";

/** One eigenvalue, with its eigenvectors. */
export interface Eigenspace {
  readonly value: AlgebraicNumber;
  /** Its multiplicity as a root of the characteristic polynomial. */
  readonly multiplicity: number;
  /** The number of columns of `vectors`. */
  readonly geometricMultiplicity: number;
  /** A basis in columns, over `value.field`. */
  readonly vectors: Matrix;
}

/** The eigenvalues in order, each with its Jordan chains, and the matrix over its field of fractions. */
export interface Spectrum {
  readonly a: Matrix<Field>;
  readonly pairs: readonly [AlgebraicNumber, Chains][];
}

/**
 * Finds the spectrum. With symbols it assumes that an eigenvalue differs from those of the blocks that its vectors reach.
 * `what` names the task in an error message.
 */
export function spectrumOf(given: Matrix, options: SpectralOptions, what: string): Spectrum {
  const [a, inner] = overField(given, options, what);
  const parts = primaryParts(a, inner);
  return spectrumWithinLimit(a, parts, () => {
    const pairs = byEigenvalue(parts.map((part) => withChains(a, part, inner)));
    if (inner.onAssumption && hasParameters(a.ring))
      for (const part of parts) assumeApart(part, partsAmong(parts, part.support, part), inner);
    return { a, pairs };
  });
}

/**
 * The exact eigenvalues and eigenvectors. Real values come first, ascending.
 * @example eigen(matrix([[1, 1], [1, 0]])).map(({ value }) => value) // [(1 - sqrt(5))/2, (1 + sqrt(5))/2]
 */
export function eigen<R extends Ring>(a: Matrix<R>, options: SpectralOptions<R> = {}): Eigenspace[] {
  const spectrum = spectrumOf(a, options, "An eigenvalue");
  return spectrum.pairs.map(([value, part]) => {
    const counts = { value, multiplicity: rootMultiplicity(part), geometricMultiplicity: part.sizes.length };
    const vectors = once(() => atRoot(part.stem, value, part.basis().eigenvectors));
    if (!part.ownVector) return { ...counts, vectors: vectors() };
    // Back substitution multiplies sums out, so a program that wants only the values is spared it.
    return {
      ...counts,
      get vectors() {
        return withinExactLimit(spectrum.a, vectors);
      },
    };
  });
}

/** Builds J from each block's size, and its eigenvalue as a 1×1 matrix. A 2×2 `value` stands for a conjugate pair. */
export function jordanMatrix(ring: Ring, blocks: readonly { readonly value: Matrix; readonly size: number }[]): Matrix {
  const common = blocks.reduce((found, { value }) => commonRing(found, value.ring), ring);
  const blockOf = ({ value, size }: (typeof blocks)[number]): Matrix => {
    const step = value.rows;
    return Matrix.tabulate(value.ring, size, size, (i, j) => {
      if (Math.floor(i / step) === Math.floor(j / step)) return value.at(i % step, j % step);
      return i + step === j ? value.ring.one : value.ring.zero;
    });
  };
  return blockDiagonal(common, blocks.map(blockOf));
}

export function requireDiagonal({ pairs }: Spectrum): void {
  for (const [value, part] of pairs) {
    if (part.sizes[0] === 1) continue;
    const counts = `has multiplicity ${rootMultiplicity(part)}, but an eigenspace of dimension ${part.sizes.length}`;
    throw new RingmatError("not-diagonalizable", `The eigenvalue ${value} ${counts}. Use jordan.`);
  }
}
