import { notingDoubts } from "@ringmat/balls";
import type { ElementaryElement } from "@ringmat/elementary";
import { validateDenseSize } from "@ringmat/entries/internal";
import type {
  Field,
  GaussianIntegerRing,
  GaussianRationalField,
  IntegerRing,
  RationalField,
  Ring,
} from "@ringmat/ring";
import { ringOfElement } from "@ringmat/ring/internal";
import { Matrix } from "../core/matrix.ts";
import { type DigitsOptions, digitsFor, type RoundedOf } from "../digits/options.ts";
import type { ExactSVD, SVD } from "../digits/results.ts";
import { householderQr } from "../floating-point/qr.ts";
import { jacobiSvd } from "../floating-point/svd.ts";
import { hstack } from "../products/stacking.ts";
import { roundedSvd } from "../proved-digits/svd.ts";
import { exactSvd } from "./exact-svd.ts";

/** Options of `svd`. */
export interface SvdOptions extends DigitsOptions {
  /** Makes u and v square, as books do. Otherwise each has min(rows, cols) columns. */
  readonly fullMatrices?: boolean;
}

/** Adds orthonormal columns to those of u, until it is square. */
function completedInexactly(u: Matrix, digits: number): Matrix {
  const { q } = householderQr(hstack(u, Matrix.identity(u.ring, u.rows)), digits);
  return hstack(u, q.submatrix(undefined, { start: u.cols }));
}

function tallSvd(a: Matrix, digits: number | undefined, options: SvdOptions): SVD | Omit<ExactSVD, "s"> {
  const width = options.fullMatrices ? a.rows : a.cols;
  validateDenseSize(a.rows, width);
  if (digits === undefined) return notingDoubts(options.onNote, () => exactSvd(a, width, options));
  if (a.ring.isExact) return notingDoubts(options.onNote, () => roundedSvd(a, width, digits, options));
  const thin = jacobiSvd(a, digits, options);
  return width > a.cols ? { ...thin, u: completedInexactly(thin.u, digits) } : thin;
}

/**
 * The singular value decomposition A = u·s·vᴴ. An exact matrix gets an exact one. With `digits`, each entry is its true value
 * rounded once.
 * @example svd(matrix([[3, 0], [4, 5]])).singularValues // [3*sqrt(5), sqrt(5)]
 * @example svd(matrix([[1, 2], [3, 4]]), { digits: 4 }).singularValues // [5.465, 0.366]
 */
export function svd(
  a: Matrix<IntegerRing | RationalField | GaussianIntegerRing | GaussianRationalField | Field<ElementaryElement>>,
  options?: SvdOptions & { readonly digits?: undefined },
): ExactSVD;
export function svd<R extends Ring>(
  a: Matrix<R>,
  options?: SvdOptions,
): SVD<RoundedOf<R>> & { readonly s: Matrix<RoundedOf<R>> };
export function svd(a: Matrix, options: SvdOptions = {}): (SVD | ExactSVD) & { readonly s: Matrix } {
  const digits = digitsFor(a, options, "A singular value decomposition");
  const isWide = a.rows < a.cols;
  const tall = tallSvd(isWide ? a.conjugateTranspose() : a, digits, options);
  const [u, v] = isWide ? [tall.v, tall.u] : [tall.u, tall.v];
  const values = tall.singularValues;
  const ring = digits === undefined ? (ringOfElement(values[0]) ?? u.ring) : u.ring;
  const s =
    u.cols === v.cols
      ? Matrix.diagonal(ring, values)
      : Matrix.tabulate(ring, u.cols, v.cols, (i, j) => (i === j ? values[i] : ring.zero));
  return { ...tall, u, s, v };
}
