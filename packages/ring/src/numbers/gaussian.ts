import { exactSquareRoot, lcm, nearestQuotient, type Rational, ratio } from "@ringmat/integers";
import { multiplyDense } from "../dense/dense.ts";
import type { EuclideanDomain, Field, Ring } from "../interfaces/ring.ts";
import { fractionsOf } from "../scalars/fractions.ts";
import { ZZ } from "../scalars/integer-ring.ts";
import { QQ } from "../scalars/rational-field.ts";
import { conjugate } from "../traits/conjugation.ts";
import type { Fractions } from "../traits/fractions.ts";
import { Complex, complexRing, type MakeComplex, squaredModulus } from "./complex.ts";

/** The type of `ZZi`. */
export interface GaussianIntegerRing extends EuclideanDomain<Complex<bigint>> {
  readonly name: "ZZi";
}

/** The type of `QQi`. */
export interface GaussianRationalField extends Field<Complex<Rational>> {
  readonly name: "QQi";
}

function imaginaryRoot<T>(reals: Ring<T>, make: MakeComplex<T>): (radicand: bigint) => Complex<T> | undefined {
  return (radicand) => {
    const root = exactSquareRoot(-radicand);
    return root === undefined ? undefined : make(reals.zero, reals.fromInteger(root));
  };
}

/** The Gaussian integers a + b·i. A canonical element has a > 0 and b ≥ 0. */
export const ZZi: GaussianIntegerRing = /* @__PURE__ */ complexRing<bigint, GaussianIntegerRing>("ZZi", ZZ, (make) => ({
  operations: {
    divRem(a, b) {
      const [{ re, im }, norm] = [ZZi.mul(a, conjugate(ZZi, b)), squaredModulus(ZZ, b)];
      const quotient = make(nearestQuotient(re, norm), nearestQuotient(im, norm));
      return [quotient, ZZi.sub(a, ZZi.mul(quotient, b))];
    },
    euclideanSize: (a) => squaredModulus(ZZ, a),
    canonicalUnit({ re, im }) {
      if (re <= 0n && im > 0n) return make(0n, 1n);
      if (re >= 0n && im < 0n) return make(0n, -1n);
      return make(re < 0n ? -1n : 1n, 0n);
    },
  },
  traits: {
    spelling: { root: imaginaryRoot(ZZ, make) },
    mixing: { join: (other) => (other === QQ || other === QQi ? QQi : undefined), fractionField: () => QQi },
  },
}));

/** The Gaussian rationals a + b·i. */
export const QQi: GaussianRationalField = /* @__PURE__ */ complexRing<Rational, GaussianRationalField>(
  "QQi",
  QQ,
  (make) => ({
    traits: {
      spelling: { root: imaginaryRoot(QQ, make), denominator: denominatorOf },
      extension: () => ({
        subfield: QQ,
        generator: make(QQ.zero, QQ.one),
        norm: (f) =>
          multiplyDense(
            QQi,
            f,
            f.map((c) => conjugate(QQi, c)),
          ).map(({ re }) => re),
      }),
    },
  }),
);

function denominatorOf({ re, im }: Complex<Rational>): bigint {
  return lcm([re.denominator, im.denominator]);
}

/**
 * Gives the fractions by which a matrix is cleared of denominators. Unlike `fractionsOf` it covers QQi, over which
 * polynomials stay monic.
 */
export function clearableFractions(ring: Ring): Fractions | undefined {
  if (ring !== QQi) return fractionsOf(ring);
  return {
    domain: ZZi,
    field: QQi,
    numerator(a) {
      const scale = denominatorOf(a);
      return new Complex(ZZi, (a.re.numerator * scale) / a.re.denominator, (a.im.numerator * scale) / a.im.denominator);
    },
    denominator: (a) => ZZi.fromInteger(denominatorOf(a)),
    ratio(a, b) {
      const [{ re, im }, norm] = [ZZi.mul(a, conjugate(ZZi, b)), squaredModulus(ZZ, b)];
      return new Complex(QQi, ratio(re, norm), ratio(im, norm));
    },
  } satisfies Fractions<Complex<bigint>, Complex<Rational>>;
}
