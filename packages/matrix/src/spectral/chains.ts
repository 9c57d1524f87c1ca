// Computes eigenvectors and Jordan chains once for each irreducible factor f, over its stem field.

import type { Stem } from "@ringmat/algebraic";
import { once, range } from "@ringmat/basics";
import type { Field } from "@ringmat/ring";
import { denseLists, hasFunctions, hasParameters } from "@ringmat/ring/internal";
import { fromColumns } from "../core/columns.ts";
import { Matrix } from "../core/matrix.ts";
import { det } from "../determinant/det.ts";
import { rowSpace } from "../elimination/subspaces.ts";
import { helperFor } from "../families/helper-for.ts";
import { hstack } from "../products/stacking.ts";
import { extendedVector } from "./back-substitution.ts";
import { principalPart } from "./block-factors.ts";
import { combineColumns, reportDenominatorsOver } from "./over-stem.ts";
import type { SpectralOptions } from "./polynomials.ts";
import { krylov } from "./polynomials.ts";
import type { Cycle } from "./primary.ts";
import { cyclesOf, withCoprimeIntegers } from "./primary.ts";
import type { PrimaryPart } from "./spectrum.ts";
import { assumeNonZero, rootMultiplicity } from "./spectrum.ts";

/**
 * Turns a cycle with generator v into a Jordan chain, eigenvector first. With f = (x - λ)^repeats·g, the vector
 * g(A)^size·v starts a chain of length size·repeats under A - λ. That needs no division, and so stays quick in a field
 * of high degree.
 */
function chainOf(a: Matrix<Field>, stem: Stem, { size, vector }: Cycle): Matrix {
  const { f, field, repeats } = stem;
  const [g] = denseLists.divRem(field, stem.embed(f.coefficients), stem.linearPower(repeats));
  const powers = krylov(a, vector, size * f.degree);
  let weights = range(size - 1).reduce((product) => denseLists.multiply(field, product, g), g);
  const columns = range(size * repeats).map((k) => {
    if (k > 0) weights = denseLists.multiply(field, weights, stem.linearPower(1));
    return combineColumns(stem, powers, weights);
  });
  const last = columns[columns.length - 1].findLast((entry) => !field.isZero(entry));
  const chain: Matrix = fromColumns(field, a.rows, columns.reverse());
  if (f.degree === 2) return chain.scale(stem.tryInvert(last) ?? field.one);
  return withCoprimeIntegers(chain, a.ring, () => columns.flat().flatMap((entry) => stem.coefficientsOf(entry)));
}

interface Basis {
  /** Longest first. */
  readonly chains: readonly Matrix[];
  /** In columns. For numbers up to degree 2, it is the basis that `nullspace` gives for A - λ. */
  readonly eigenvectors: Matrix;
}

export interface Chains extends PrimaryPart {
  /** The length of each chain. */
  readonly sizes: readonly number[];
  /** Finds the vectors over the stem field. With an `ownVector` that may take long, and so waits until it is asked for. */
  basis(): Basis;
  /** For a simple eigenvalue with symbols whose vector reaches into other blocks: the entries in its own block. */
  readonly ownVector?: Matrix;
}

/** Spreads the rows of a matrix over these places among `size` rows. */
export function spreadRows(a: Matrix, places: readonly number[], size: number): Matrix {
  if (places.length === size) return a;
  const entries = new Array<unknown>(size * a.cols).fill(a.ring.zero);
  for (const [k, i] of places.entries()) for (let j = 0; j < a.cols; j++) entries[i * a.cols + j] = a.at(k, j);
  return Matrix.of(helperFor(a.ring).fromEntries(size, a.cols, entries));
}

/** Finds the cycles. If one cycle fills the space, its long assumption is that the vector from it is not zero. */
function assumedCycles(a: Matrix<Field>, part: PrimaryPart, options: SpectralOptions): Cycle[] {
  if (part.f.degree <= 2 || part.f.degree < a.rows) return cyclesOf(a, part, options);
  const cycles = cyclesOf(a, part, { onProgress: options.onProgress });
  const volume = (): unknown => det(krylov(a, cycles[0].vector, a.rows));
  assumeNonZero(a.ring, volume, "Assuming that no eigenvector's formula gives the zero vector.", options);
  return cycles;
}

function basisOf(a: Matrix<Field>, part: PrimaryPart, options: SpectralOptions): Basis {
  const { stem, f } = part;
  if (a.rows === 1) return { chains: [Matrix.identity(a.ring, 1)], eigenvectors: Matrix.identity(a.ring, 1) };
  const chains = assumedCycles(a, part, options).map((cycle) => chainOf(a, stem, cycle));
  const backwards = (m: Matrix): Matrix => m.submatrix({ step: -1 }, { step: -1 });
  const found = hstack(chains.map((chain) => chain.column(0)));
  const isReduced = f.degree <= (hasFunctions(a.ring) ? 1 : 2);
  const eigenvectors = isReduced ? backwards(rowSpace(backwards(found.transpose()))).transpose() : found;
  for (const generic of [eigenvectors, ...chains]) reportDenominatorsOver(stem, generic, options);
  return { eigenvectors, chains: chains[0].cols === 1 ? chains.map((_, k) => eigenvectors.column(k)) : chains };
}

/** Finds a part's chains, in the rows and columns of its support alone. */
export function withChains(a: Matrix<Field>, part: PrimaryPart, options: SpectralOptions): Chains {
  const { indices, support } = part;
  if (hasParameters(a.ring) && rootMultiplicity(part) === 1 && indices.length < support.length) {
    const ownVector = basisOf(principalPart(a, indices), part, options).eigenvectors;
    const basis = once(() => {
      const vector = extendedVector(a, part, ownVector);
      return { chains: [vector], eigenvectors: vector };
    });
    return { ...part, sizes: [1], ownVector, basis };
  }
  const { chains, eigenvectors } = basisOf(principalPart(a, support), part, options);
  const spread = (vectors: Matrix): Matrix => spreadRows(vectors, support, a.rows);
  const basis = once(() => ({ chains: chains.map(spread), eigenvectors: spread(eigenvectors) }));
  return { ...part, sizes: chains.map(({ cols }) => cols), basis };
}
