import { dotBalls, notingDoubts } from "@ringmat/balls";
import type { ProgressOptions } from "@ringmat/basics";
import { once, remembering } from "@ringmat/basics";
import type { GaussianIntegerRing, GaussianRationalField, IntegerRing, RationalField, Ring } from "@ringmat/ring";
import { QQ } from "@ringmat/ring";
import type { FunctionField } from "@ringmat/ring/internal";
import { numberRings } from "@ringmat/ring/internal";
import { denseOverFractions } from "../core/dense-fractions.ts";
import type { Matrix } from "../core/matrix.ts";
import type { AssumingOptions, RoundedOf } from "../digits/options.ts";
import { GUARD_DIGITS } from "../digits/options.ts";
import { applyFormula } from "../entrywise/magnitudes.ts";
import { holdsReals } from "../entrywise/numbers.ts";
import { momentsWithoutRadicals } from "../matrix-functions/matrix-roots.ts";
import type { Moments, Taylor } from "../matrix-functions/sylvester.ts";
import { enclosedSum, exactSum, momentsOf } from "../matrix-functions/sylvester.ts";
import { encloserOfRows } from "../orthogonal/ball-ldl.ts";
import { roundedMatrix } from "../proved-digits/enclosed-matrix.ts";
import { complementOf } from "../proved-digits/svd.ts";
import type { Components } from "../spectral/components.ts";
import { componentsOf, isZeroPart } from "../spectral/components.ts";
import { inSmallestFunctionField, reportDefined, roundableOrSymbolic } from "../spectral/exact-answers.ts";
import { withinExactLimit } from "../spectral/limits.ts";
import { overField } from "../spectral/polynomials.ts";
import { requireElementary } from "../spectral/radicals.ts";
import { qr } from "./qr.ts";
import { svd } from "./svd.ts";

/** The result of `polar`: A = u·p. */
export interface Polar<R extends Ring = Ring> {
  /** Of A's shape, with orthonormal columns, or rows if it is wide. */
  readonly u: Matrix<R>;
  /** The positive semidefinite square root of Aᴴ·A. */
  readonly p: Matrix<R>;
}

/** Gives x^exponent for the eigenvalues of Aᴴ·A, which has no Jordan blocks, and 0 at 0. */
function powerOffZero(field: FunctionField, exponent: string): Taylor {
  return (z) => [field.isZero(z) ? field.zero : applyFormula(field, `x^(${exponent})`, z)];
}

/** Pairs orthonormal vectors that A takes to zero with ones outside its range. That is the part of u that A leaves open. */
function openPart(a: Matrix, count: number): Matrix {
  const size = Math.min(a.rows, a.cols);
  const [left, right] = [a, a.conjugateTranspose()].map((side) => qr(complementOf(side, size, count)).q);
  return left.mul(right.conjugateTranspose());
}

function inexactPolar(a: Matrix, digits: number, { onProgress }: ProgressOptions): Polar {
  const { u, s, v } = svd(a.over(numberRings.withDigits(a.ring, digits + GUARD_DIGITS)), { onProgress });
  const [target, adjoint] = [numberRings.withDigits(a.ring, digits), v.conjugateTranspose()];
  const p = v.mul(s).mul(adjoint);
  return { u: u.mul(adjoint).over(target), p: p.add(p.conjugateTranspose()).divEntries(2).over(target) };
}

/** Computes p = √(Aᴴ·A), and u as A times the pseudo-inverse of p, plus its open part. */
function polarOfExact(given: Matrix, digits: number | undefined, options: AssumingOptions): Polar {
  const what = "A polar decomposition";
  const field = requireElementary(given.ring, what);
  const a = denseOverFractions(given);
  const [gram] = overField(a.conjugateTranspose().mul(a), { onProgress: options.onProgress }, what);
  const parts = componentsOf(gram, options);
  const nullity = parts.find(isZeroPart)?.multiplicity ?? 0;
  const open = once(() => openPart(a, Math.min(a.rows, a.cols) - (a.cols - nullity)));
  const [root, inverseRoot] = ["1/2", "-1/2"].map((exponent) => {
    const taylor = powerOffZero(field, exponent);
    const momentsAt = (part: Components): Moments =>
      momentsWithoutRadicals(field, part, QQ.parse(exponent)) ?? momentsOf(field, part, taylor);
    return {
      exact: () => exactSum(gram, field, parts, momentsAt),
      enclosed: () => enclosedSum(a.cols, field, parts, taylor),
    };
  });
  const exactU = (): Matrix => a.mul(inverseRoot.exact()).add(open());
  if (digits === undefined) {
    const [u, p] = withinExactLimit(a, () => [exactU(), root.exact()]).map((factor) =>
      inSmallestFunctionField(factor, given.ring),
    );
    reportDefined([given, u, p], options);
    return { u, p };
  }
  const [rowsAt, openAt, inverseAt] = [encloserOfRows(a), encloserOfRows(open()), inverseRoot.enclosed()];
  const ballsOfU = remembering((bits) => {
    const [inverse, rest] = [inverseAt(bits), openAt(bits)];
    return rowsAt(bits).map((row, i) =>
      rest[i].map((entry, j) =>
        entry.add(
          dotBalls(
            row,
            inverse.map((line) => line[j]),
          ),
        ),
      ),
    );
  });
  const [{ rows, cols }, isReal] = [a, holdsReals(a.slice)];
  return {
    u: roundedMatrix({ rows, cols, isReal, ballsAt: ballsOfU, exact: exactU }, digits, options),
    p: roundedMatrix(
      { rows: cols, cols, isReal, isHermitian: true, ballsAt: root.enclosed(), exact: root.exact },
      digits,
      options,
    ),
  };
}

/**
 * The polar decomposition A = u·p. It is exact, unless the entries are numbers and `digits` are asked for, or the ring is inexact.
 * Symbols count as real.
 * @example polar(matrix([[3, 0], [4, 5]])).p // [2*sqrt(5) sqrt(5); sqrt(5) 2*sqrt(5)]
 */
export function polar<R extends IntegerRing | RationalField | GaussianIntegerRing | GaussianRationalField>(
  a: Matrix<R>,
  options: AssumingOptions & { readonly digits: number },
): Polar<RoundedOf<R>>;
export function polar<R extends Ring>(
  a: Matrix<R>,
  options?: AssumingOptions,
): Polar<R extends { readonly isExact: false } ? R : Ring>;
export function polar(given: Matrix, options: AssumingOptions = {}): Polar {
  const { a, digits } = roundableOrSymbolic(given, options, "A polar decomposition");
  if (digits !== undefined && !a.ring.isExact) return inexactPolar(a, digits, options);
  return notingDoubts(options.onNote, () => polarOfExact(a, digits, options));
}
