import { CC, type Complex, fractionField, type InexactField, RR, squareFreePart } from "@ringmat/ring";
import { dotProductOf, isRealRing } from "@ringmat/ring/internal";
import type { Decimal } from "decimal.js";
import { charpoly } from "../charpoly/charpoly.ts";
import { range } from "../core/indices.ts";
import { type Matrix, requireSquare } from "../core/matrix.ts";
import { fromColumns } from "../orthogonal/vectors.ts";
import {
  type DigitsOptions,
  digitsFor,
  GUARD_DIGITS,
  type Numbers,
  needsDigits,
  withEnoughDigits,
} from "./precision.ts";
import { type Schur, schurForm } from "./schur.ts";

/** The result of `numericEigen`. Values and vectors lie over `RR` where all of them are real, and otherwise over `CC`. */
export interface NumericEigen {
  /** With multiplicity. The real ones come first, and each kind ascends. */
  readonly values: (Decimal | Complex<Decimal>)[];
  /** A column of length 1 for each value. Those of a symmetric or Hermitian matrix are orthogonal. */
  readonly vectors: Matrix<InexactField>;
}

/** Back substitution in the triangle, with a repeated eigenvalue moved apart by a rounding error. */
function eigenvectorsOf<T>(numbers: Numbers<T>, { q, t }: Schur<T>, scale: Decimal): T[][] {
  const { field } = numbers;
  const dot = dotProductOf(field);
  const tiny = scale.isZero() ? numbers.epsilon : scale.times(numbers.epsilon);
  return t.map((column, k) => {
    const y = [field.one];
    for (let i = k - 1; i >= 0; i--) {
      const gap = field.sub(column[k], t[i][i]);
      const sum = numbers.cleaned(
        dot(
          y,
          y.map((_, back) => t[k - back][i]),
        ),
        scale,
      );
      y.push(field.div(sum, numbers.abs(gap).greaterThan(tiny) ? gap : numbers.real(tiny)));
    }
    return t.map((_, i) =>
      dot(
        y,
        y.map((_, back) => q[k - back][i]),
      ),
    );
  });
}

/** Of length 1, with its first large entry positive. */
function normalized<T>(numbers: Numbers<T>, vector: T[], noise: Decimal): T[] {
  const { field, reals } = numbers;
  const length = numbers.squaredLength(vector).sqrt();
  const leading = vector.find((x) =>
    numbers
      .abs(x)
      .times(2 * vector.length)
      .greaterThan(length),
  ) as T;
  const scale = field.inv(field.mul(numbers.phase(leading), numbers.real(length)));
  return vector.map((x) => numbers.cleaned(field.mul(x, scale), reals.one, noise));
}

/** What exact entries tell: how often 0 is an eigenvalue, and a bound on the size of a Jordan block. */
function exactStructure(a: Matrix, isHermitian: boolean): { zeros: number; block: number } {
  const polynomial = charpoly(a.over(fractionField(a.ring)));
  const zeros = polynomial.coefficients.findIndex((c) => !polynomial.ring.base.isZero(c));
  return { zeros, block: isHermitian ? 1 : a.rows - squareFreePart(polynomial).degree + 1 };
}

/**
 * Rounded eigenvalues and eigenvectors, by the QR algorithm. They are those of a matrix within rounding errors of this one,
 * so a sensitive eigenvalue may have fewer right digits. An exact matrix takes `digits`.
 */
export function numericEigen(a: Matrix, options: DigitsOptions = {}): NumericEigen {
  const digits = digitsFor(a, options, "A rounded eigenvalue");
  requireSquare(a, "An eigenvalue");
  if (digits === undefined) throw needsDigits("A rounded eigenvalue");
  const isHermitian = a.isHermitian();
  const known = a.ring.isExact ? exactStructure(a, isHermitian) : undefined;
  // A Jordan block of size k turns an error into its k-th root.
  const working = (known?.block ?? 1) * (digits + GUARD_DIGITS / 2) - GUARD_DIGITS / 2;
  const pairs = withEnoughDigits(isHermitian ? a.ring : CC(1), working, (numbers) => {
    const { field, reals } = numbers;
    const columns = a.over(field).transpose().toArray();
    const largest = numbers.squaredLength(columns.flat()).sqrt();
    const schur = schurForm(numbers, columns, isHermitian, options);
    const vectors = isHermitian ? schur.q : eigenvectorsOf(numbers, schur, largest);
    const sizes = schur.t.map((column, k) => numbers.abs(column[k]));
    const bySize = range(a.rows).sort((j, k) => sizes[j].comparedTo(sizes[k]));
    const noise = reals.from(`1e-${digits + 2}`);
    const result = bySize.map((k, place) => {
      const value = isHermitian ? numbers.parts(schur.t[k][k])[0] : numbers.cleaned(schur.t[k][k], sizes[k], noise);
      return {
        value: CC(digits).from(place < (known?.zeros ?? 0) ? 0n : value),
        vector: normalized(numbers, vectors[k], noise).map(CC(digits).from),
      };
    });
    return { result, largest, smallest: known && sizes[bySize[known.zeros]] };
  });
  pairs.sort(
    ({ value: x }, { value: y }) =>
      Number(y.im.isZero()) - Number(x.im.isZero()) || x.re.comparedTo(y.re) || x.im.comparedTo(y.im),
  );
  const areReal = (values: Complex<Decimal>[]): boolean => values.every(({ im }) => im.isZero());
  const values = pairs.map(({ value }) => value);
  const vectors = fromColumns(
    CC(digits),
    a.rows,
    pairs.map(({ vector }) => vector),
  );
  const isReal = isRealRing(a.ring) && areReal(values) && areReal(vectors.toFlatArray());
  return {
    values: isHermitian || isReal ? values.map(({ re }) => re) : values,
    vectors: isReal ? vectors.over(RR(digits)) : vectors,
  };
}
