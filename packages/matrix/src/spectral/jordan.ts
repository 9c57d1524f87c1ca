import type { AlgebraicNumber } from "@ringmat/algebraic";
import { checkOptions } from "@ringmat/basics";
import type { Ring } from "@ringmat/ring";
import { hasFunctions } from "@ringmat/ring/internal";
import { Matrix } from "../core/matrix.ts";
import { joinColumns } from "../products/stacking.ts";
import type { Spectrum } from "./eigen.ts";
import { jordanMatrix, requireDiagonal, spectrumOf } from "./eigen.ts";
import { inSmallestFunctionField } from "./exact-answers.ts";
import { requireShortRoots, spectrumWithinLimit } from "./limits.ts";
import { orthogonalForm } from "./orthogonal-form.ts";
import { atRoot } from "./over-stem.ts";
import type { SpectralOptions } from "./polynomials.ts";
import { realForm } from "./real-form.ts";

/** One Jordan block. */
export interface JordanBlock {
  readonly eigenvalue: AlgebraicNumber;
  readonly size: number;
  /** Over `eigenvalue.field`, with A·chain = chain·J. Its first column is an eigenvector. */
  readonly chain: Matrix;
}

/** The result of `jordan` and `diagonalize`. */
export interface Jordan {
  /** In the order of the eigenvalues, and for each eigenvalue the largest block first. */
  readonly blocks: JordanBlock[];
  /** `matrix` and `p` are given where a field of functions, or one of degree at most 2, holds all eigenvalues. Then A·p = p·matrix. */
  readonly matrix?: Matrix;
  readonly p?: Matrix;
}

function jordanOf({ a, pairs }: Spectrum): Jordan {
  const blocksOf = ([eigenvalue, { stem, basis }]: Spectrum["pairs"][number]): JordanBlock[] =>
    basis().chains.map((chain) => ({ eigenvalue, size: chain.cols, chain: atRoot(stem, eigenvalue, chain) }));
  const blocks = spectrumWithinLimit(
    a,
    pairs.map(([, part]) => part),
    () => pairs.flatMap(blocksOf),
  );
  const irrational = hasFunctions(a.ring) ? [] : pairs.filter(([, { f }]) => f.degree > 1);
  if (irrational.some(([value, { f }]) => f.degree > 2 || value.field !== irrational[0][0].field)) return { blocks };
  const field = irrational[0]?.[0].field ?? a.ring;
  const values = blocks.map(({ eigenvalue, size }) => ({ value: Matrix.from(field, [[eigenvalue.element]]), size }));
  const p = joinColumns(
    field,
    a.rows,
    blocks.map(({ chain }) => chain.over(field)),
  );
  return { blocks, matrix: jordanMatrix(field, values), p };
}

/**
 * The Jordan form, with ones above the diagonal. It never builds a splitting field: each chain lies over the field of its own
 * eigenvalue. With `real`, `matrix` and `p` are the real form, with a block [α -β; β α] for each pair α ± iβ.
 * @example jordan(matrix([[1, 1], [-1, 3]])).matrix // [2 1; 0 2]
 */
export function jordan<R extends Ring>(
  a: Matrix<R>,
  options: SpectralOptions<R> & { readonly real: true },
): Required<Jordan>;
export function jordan<R extends Ring>(
  a: Matrix<R>,
  options?: SpectralOptions<R> & { readonly real?: boolean },
): Jordan;
export function jordan(a: Matrix, options: SpectralOptions & { readonly real?: boolean } = {}): Jordan {
  const spectrum = spectrumOf(a, options, "The Jordan form");
  if (!options.real) return jordanOf(spectrum);
  requireShortRoots(
    a,
    spectrum.pairs.map(([, part]) => part),
  );
  const { matrix, p } = realForm(spectrum, { isExact: true }, options);
  return {
    blocks: jordanOf(spectrum).blocks,
    matrix: inSmallestFunctionField(matrix, a.ring),
    p: inSmallestFunctionField(p, a.ring),
  };
}

/**
 * Like `jordan`, but it is `not-diagonalizable` unless every block has size 1. With `orthogonal`, p is orthogonal or unitary, which
 * takes a normal matrix.
 */
export function diagonalize<R extends Ring>(
  a: Matrix<R>,
  options: SpectralOptions & { readonly orthogonal: true },
): Required<Jordan>;
export function diagonalize<R extends Ring>(
  a: Matrix<R>,
  options?: SpectralOptions<R> & { readonly orthogonal?: boolean },
): Jordan;
export function diagonalize(a: Matrix, options: SpectralOptions & { readonly orthogonal?: boolean } = {}): Jordan {
  checkOptions(options);
  if (options.orthogonal) {
    const { values, matrix, p } = orthogonalForm(a, options);
    return { blocks: values.map((eigenvalue, k) => ({ eigenvalue, size: 1, chain: p.column(k) })), matrix, p };
  }
  const spectrum = spectrumOf(a, options, "A diagonal form");
  requireDiagonal(spectrum);
  return jordanOf(spectrum);
}
