// The roots of polynomials with rational coefficients, as in root(x^5 - x - 1, 1).

import { type AlgebraicNumber, compareAlgebraic, comparePositions, rootsOf } from "@ringmat/algebraic";
import { excerpt, Interner, once, RingmatError } from "@ringmat/basics";
import { tree } from "@ringmat/expression";
import type { Rational } from "@ringmat/integers";
import { polynomialRing, QQ, ZZ } from "@ringmat/ring";
import {
  denseLists,
  irreducibleFactors,
  overCommonDenominator,
  type Polynomial,
  RATIONALS,
  toExpression,
} from "@ringmat/ring/internal";
import { add, generatorPower, subtract } from "../arithmetic/arithmetic.ts";
import type { Generator, Value } from "../arithmetic/value.ts";
import { generatorFor, rational, valueOfTerms } from "../arithmetic/value.ts";
import { HALF, whole } from "../sums/rationals.ts";
import { addSums, powerOf, scaleSum } from "../sums/sum.ts";
import { ballPower } from "../zeros/enclosure.ts";
import { rationalPowerOf } from "./powers.ts";

/** Locating the roots of a polynomial of higher degree takes minutes. */
const MAX_ROOT_DEGREE = 256;

export function requireRootDegree(degree: number): void {
  if (degree > MAX_ROOT_DEGREE)
    throw new RingmatError("too-large", `The polynomial of a root passes the limit of degree ${MAX_ROOT_DEGREE}.`);
}

/** Remembers the roots of a polynomial, since they are mostly asked for one after another. */
const rootLists = /* @__PURE__ */ new Interner();

function rootGenerator(f: Polynomial<Rational>, roots: readonly AlgebraicNumber[], index: number): Generator {
  const { number, isReal } = roots[index].location;
  const generator: Generator = generatorFor("polynomial-root", `${f.coefficients} ${index}`, () => {
    const lower = once(() =>
      valueOfTerms(
        addSums(
          ...f.coefficients.slice(0, -1).map((c, k) => scaleSum(powerOf(generator, whole(BigInt(k))), QQ.neg(c))),
        ),
      ),
    );
    const mirrored = once(() =>
      roots.findIndex(({ location }) => comparePositions(location, { isReal, number: number.conjugate() }) === 0),
    );
    const integral = polynomialRing(ZZ, "x").fromCoefficients(
      overCommonDenominator(RATIONALS, f.coefficients).numerators,
    );
    return {
      symbols: [],
      isAlgebraic: true,
      range: isReal ? "real" : undefined,
      relation: { period: BigInt(f.degree), value: lower },
      spelling: tree.indexedRoot(toExpression(integral.ring, integral), index + 1, "x"),
      enclose: (exponent, { bits }) => ballPower(number.enclose(bits), exponent.numerator),
      conjugate: (exponent) => generatorPower(rootGenerator(f, roots, mirrored()), exponent),
    };
  });
  return generator;
}

/** Gives a root of a monic irreducible polynomial. Those of degree 1 and 2 are written with a square root. */
function rootOfIrreducible(f: Polynomial<Rational>, roots: readonly AlgebraicNumber[], index: number): Value {
  const [c, b] = f.coefficients;
  if (f.degree === 1) return rational(QQ.neg(c));
  if (f.degree > 2) return generatorPower(rootGenerator(f, roots, index));
  const middle = QQ.neg(QQ.mul(b, HALF));
  return (index === 0 ? subtract : add)(
    rational(middle),
    rationalPowerOf(rational(QQ.sub(QQ.mul(middle, middle), c)), HALF),
  );
}

/** Gives the k-th of a polynomial's distinct roots, counted from 1. The real ones come first, and each kind ascends. */
export function polynomialRoot(coefficients: readonly Rational[], k: bigint): Value {
  const ring = polynomialRing(QQ, "x");
  const given = ring.fromCoefficients(coefficients);
  requireRootDegree(given.degree);
  const all = rootLists.get(rootLists, String(given), () =>
    (given.degree > 0 ? irreducibleFactors(given) : [])
      .flatMap((part) => {
        const f = ring.fromCoefficients(denseLists.monic(QQ, part.coefficients));
        return rootsOf(f).map((root, index, roots) => ({ root, value: () => rootOfIrreducible(f, roots, index) }));
      })
      .sort((a, b) => compareAlgebraic(a.root, b.root)),
  );
  const chosen = k >= 1n ? all[Number(k) - 1] : undefined;
  if (chosen) return chosen.value();
  throw new RingmatError(
    "out-of-range",
    `${excerpt(String(given))} has ${all.length} different roots, and none with the number ${excerpt(String(k))}.`,
  );
}
