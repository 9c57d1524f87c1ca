import { notingDoubts } from "@ringmat/balls";
import type { ProgressOptions } from "@ringmat/basics";
import { fractionField, type Ring } from "@ringmat/ring";
import { hasParameters } from "@ringmat/ring/internal";
import { Matrix } from "../core/matrix.ts";
import type { AssumingOptions, DigitsOptions, RoundedOf } from "../digits/options.ts";
import { householderQr } from "../floating-point/qr.ts";
import { gramSchmidt, type QR } from "../orthogonal/gram-schmidt.ts";
import { withUnitColumns } from "../products/stacking.ts";
import { roundedQr } from "../proved-digits/qr.ts";
import { reportDefined, roundableOrSymbolic } from "../spectral/exact-answers.ts";
import { withinExactLimit } from "../spectral/limits.ts";
import { exactRoots } from "./exact-roots.ts";

/** Makes the columns orthogonal. Where the rank is too low, standard basis vectors supply the missing ones. */
function orthogonalColumns(a: Matrix, { onProgress }: ProgressOptions): QR {
  const size = Math.min(a.rows, a.cols);
  const own = gramSchmidt(a, { onProgress });
  if (own.q.cols === size) return own;
  const { q, r } = gramSchmidt(withUnitColumns(a, size), { onProgress });
  return { q: q.submatrix(undefined, { end: size }), r: r.submatrix({ end: size }, { end: a.cols }) };
}

/** Scales the orthogonal columns from Gram–Schmidt by their exact lengths. */
function exactQr(a: Matrix, options: DigitsOptions): QR {
  const { q, r } = orthogonalColumns(a, options);
  const lengths = exactRoots(
    Matrix.diagonal(q.ring, q.hadamard(q.conjugate()).sum(0).toFlatArray()),
    "The QR decomposition",
  );
  // Whole lengths lie in ZZ, which cannot invert them.
  const field = fractionField(lengths.ring);
  return {
    q: q.mul(lengths.over(field).mapNonZero((length) => field.inv(length), { ring: field })),
    r: lengths.mul(r),
  };
}

/**
 * A = q·r. q has min(rows, cols) orthonormal columns, and r is upper triangular with no negative
 * on its diagonal. An exact matrix needs no `digits`, and then gets an exact answer in square roots. Symbols count as real.
 * @example qr(matrix([[3, 1], [4, 2]])).r // [5 11/5; 0 2/5]
 */
export function qr<R extends Ring>(
  a: Matrix<R>,
  options: DigitsOptions & { readonly digits: number },
): QR<RoundedOf<R>>;
export function qr<R extends Ring>(
  a: Matrix<R>,
  options?: AssumingOptions,
): QR<R extends { readonly isExact: false } ? R : Ring>;
export function qr(given: Matrix, options: AssumingOptions = {}): QR {
  const { a, digits } = roundableOrSymbolic(given, options, "A QR decomposition");
  if (digits === undefined) {
    const { q, r } = hasParameters(a.ring) ? withinExactLimit(a, () => exactQr(a, options)) : exactQr(a, options);
    reportDefined([a, q, r], options);
    return { q, r };
  }
  return a.ring.isExact ? notingDoubts(options.onNote, () => roundedQr(a, digits, options)) : householderQr(a, digits);
}
