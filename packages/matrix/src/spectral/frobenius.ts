import { checkOptions, range } from "@ringmat/basics";
import { type ElementOf, type Polynomial, type Ring, resultant } from "@ringmat/ring";
import { hasParameters } from "@ringmat/ring/internal";
import type { FormOptions, WithTransform } from "../basics/options.ts";
import type { FractionsOf } from "../basics/result-rings.ts";
import { inCommonRing, Matrix, requireSquare } from "../core/matrix.ts";
import { assumingDefined, divisorsIn, reportAssumptions } from "../generic/elimination/assumptions.ts";
import { joinColumns } from "../products/stacking.ts";
import { primaryFactors } from "./block-factors.ts";
import { companion, krylov, overField, type SpectralOptions } from "./polynomials.ts";
import { cyclesOf } from "./primary.ts";
import type { PrimaryFactor } from "./primary-factor.ts";

/** The result of `frobenius`, over R. With `transform`, A·p = p·matrix. */
export interface Frobenius<R extends Ring = Ring> {
  readonly matrix: Matrix<R>;
  /** The invariant factors of positive degree. Each divides the next, and the last is the minimal polynomial. */
  readonly invariants: Polynomial<ElementOf<R>>[];
  readonly p?: Matrix<R>;
}

export function blockDiagonal(ring: Ring, blocks: readonly Matrix[]): Matrix {
  const size = blocks.reduce((total, { rows }) => total + rows, 0);
  const result = Matrix.zeros(ring, size).toMutable();
  let corner = 0;
  for (const block of blocks) {
    result.setBlock(corner, corner, block);
    corner += block.rows;
  }
  return result.toMatrix();
}

/** Reports the assumption that, at the values of the symbols, different factors have no common root. */
function assumeCoprime(field: Ring, factors: readonly PrimaryFactor[], options: SpectralOptions): void {
  if (!options.onAssumption || !hasParameters(field)) return;
  const resultants = factors.flatMap(({ f }, k) => factors.slice(0, k).map((other) => resultant(f, other.f)));
  reportAssumptions(field, divisorsIn(field, resultants), options);
}

/**
 * The rational canonical form: the companion matrices of the invariant factors, down the diagonal. It needs no eigenvalue.
 * @example frobenius(matrix([[1, 2], [3, 4]])).matrix // [0 2; 1 5]
 */
export function frobenius<R extends Ring>(a: Matrix<R>, options: WithTransform<R>): Required<Frobenius<FractionsOf<R>>>;
export function frobenius<R extends Ring>(a: Matrix<R>, options?: FormOptions<R>): Frobenius<FractionsOf<R>>;
export function frobenius(given: Matrix, options: FormOptions = {}): Frobenius {
  const [a, inner] = overField(given, options, "The Frobenius form");
  const factors = primaryFactors(a, inner);
  const parts = factors.map((part) => ({ f: part.f, cycles: cyclesOf(a, part, inner) }));
  assumeCoprime(a.ring, factors, inner);
  // Add up the k-th longest cycle of each factor. The factors are coprime, so the sum generates one cycle for their product.
  const joined = range(Math.max(0, ...parts.map(({ cycles }) => cycles.length)))
    .reverse()
    .map((k) => {
      const pieces = parts.filter(({ cycles }) => k < cycles.length);
      return {
        invariant: pieces.map(({ f, cycles }) => f.ring.pow(f, cycles[k].size)).reduce(pieces[0].f.ring.mul),
        vector: pieces.map(({ cycles }) => cycles[k].vector).reduce((x, y) => x.add(y)),
      };
    });
  const invariants = joined.map(({ invariant }) => invariant);
  const matrix = blockDiagonal(a.ring, invariants.map(companion));
  if (!options.transform) return { matrix, invariants };
  return {
    matrix,
    invariants,
    p: joinColumns(
      a.ring,
      a.rows,
      joined.map(({ invariant, vector }) => krylov(a, vector, invariant.degree)),
    ),
  };
}

/** Tests whether B = P⁻¹·A·P for some P over the field of their entries. No larger field would change the answer. */
export function isSimilar(a: Matrix, b: Matrix, options: SpectralOptions = {}): boolean {
  requireSquare(a, "Similarity");
  requireSquare(b, "Similarity");
  checkOptions(options);
  const sides = inCommonRing(a, b);
  const inner = assumingDefined(sides[0].slice, options);
  const [first, second] = sides.map((side) => frobenius(side, inner).matrix);
  return first.equals(second);
}
