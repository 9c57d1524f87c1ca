// The powers of a root of a monic polynomial as a basis: the Gaussian integers, and quotients of ZZ[w] and QQ[w].

import { once, range } from "@ringmat/basics";
import { largestAbsolute, ratio, ratioWithin } from "@ringmat/integers";
import type { Polynomial, Rational, Ring } from "@ringmat/ring";
import { QQ, QQi, ZZ, ZZi } from "@ringmat/ring";
import { Complex, overCommonDenominator, QuotientElement, RATIONALS } from "@ringmat/ring/internal";
import type { Points, PointsModulo } from "../evaluation/evaluation.ts";
import { Grid, gridPoints } from "../evaluation/grid.ts";
import { productImage } from "../integers/images.ts";
import { IntegerMatrix } from "../integers/integer-matrix.ts";
import { wordPrimeAt } from "../kernel/primes.ts";
import { asQuotientRing } from "../kernel/quotients.ts";
import type { Order } from "./order.ts";
import { remembered, splitPoints } from "./order.ts";
import { rootsIfSplit } from "./roots.ts";

const MAX_SPLIT_DEGREE = 16;
/** Where two of so many primes split the modulus, its roots are the points. Otherwise such primes are too rare to seek. */
const TRIED_PRIMES = 128;

/** Lists the coordinates of the root's powers. */
function powersOf(modulus: readonly bigint[], count: number): bigint[][] {
  const powers = [modulus.slice(1).map((_, k) => BigInt(k === 0))];
  while (powers.length < count) {
    const last = powers[powers.length - 1];
    powers.push(last.map((_, k) => (last[k - 1] ?? 0n) - last[last.length - 1] * modulus[k]));
  }
  return powers;
}

/** Takes the entries for polynomials in the root, and reduces the answer. That needs a point for each power before the reduction. */
function unreducedPoints(modulus: readonly bigint[], highest: number): PointsModulo {
  const degree = modulus.length - 1;
  const [grid, monomials] = [new Grid({ each: [highest], total: highest }), range(degree).map((k) => [k])];
  const reduction = IntegerMatrix.fromRows(powersOf(modulus, highest + 1)).transpose();
  return (prime) => {
    const points = gridPoints(grid, monomials, prime);
    const interpolate: Points["interpolate"] = (values, width) =>
      productImage(
        reduction.modulo(prime),
        { rows: highest + 1, cols: width, words: points.interpolate(values, width) },
        prime,
      );
    return { ...points, interpolate };
  };
}

/** A minor is a polynomial in the root, with coefficients within Hadamard's bound. Reducing it adds those times the powers. */
function powerBasis(modulus: readonly bigint[]): Omit<Order, "coordinatesOf" | "elementOf"> {
  const degree = modulus.length - 1;
  const atRoots = remembered((prime) => {
    const powersAt = (root: number): number[] =>
      range(degree - 1).reduce((row, k) => row.concat((row[k] * root) % prime), [1]);
    const roots = rootsIfSplit(modulus, prime);
    return roots && splitPoints(roots.map(powersAt), prime);
  });
  const splitsOften = once(() => {
    let found = 0;
    for (let k = 0; k < TRIED_PRIMES && found < 2 && degree <= MAX_SPLIT_DEGREE; k++)
      if (atRoots(wordPrimeAt(k))) found++;
    return found === 2;
  });
  return {
    degree,
    weights: new Array(degree).fill(1n),
    growth: (factors) =>
      powersOf(modulus, factors * (degree - 1) + 1).reduce((sum, power) => sum + largestAbsolute(power), 0n),
    pointsFor: (factors) => (splitsOften() ? atRoots : unreducedPoints(modulus, Math.max(factors, 1) * (degree - 1))),
  };
}

function overOne(values: readonly unknown[]): { numerators: readonly bigint[]; denominator: bigint } {
  if (values.every((value) => typeof value === "bigint")) return { numerators: values, denominator: 1n };
  return overCommonDenominator(
    RATIONALS,
    values.map((value) => QQ.from(value)),
  );
}

function gaussianOrder(): Order {
  return {
    ...powerBasis([1n, 0n, 1n]),
    coordinatesOf: (a) => overOne(a instanceof Complex ? [a.re, a.im] : []),
    elementOf: (ring, [re, im], denominator, shared = denominator) =>
      ring === ZZi
        ? new Complex(ZZi, re, im)
        : new Complex(QQi, ratioWithin(re, denominator, shared), ratioWithin(im, denominator, shared)),
  };
}

/** Where the modulus has fractions, the basis holds the powers of c·w, for their common denominator c. */
function quotientOrder({ coefficients, degree }: Polynomial): Order {
  const { numerators, denominator: scale } = overOne(coefficients);
  const scales = range(degree + 1).map((k) => scale ** BigInt(k));
  return {
    ...powerBasis(numerators.map((c, k) => (c * scales[degree - k]) / scale)),
    coordinatesOf(a) {
      const own = overOne(a instanceof QuotientElement ? a.coefficients : []);
      if (scale === 1n) return own;
      return {
        numerators: own.numerators.map((c, k) => c * scales[degree - 1 - k]),
        denominator: own.denominator * scales[degree - 1],
      };
    },
    elementOf({ one }, coordinates, denominator, shared = denominator) {
      if (!(one instanceof QuotientElement)) throw new TypeError("Expected a quotient ring.");
      const kept = coordinates.slice(0, coordinates.findLastIndex((c) => c !== 0n) + 1);
      const fractionOf = (c: bigint, k: number): Rational =>
        scale === 1n ? ratioWithin(c, denominator, shared) : ratio(c * scales[k], denominator);
      return new QuotientElement(one.ring, one.ring.modulus.ring.base === ZZ ? kept : kept.map(fractionOf));
    },
  };
}

const orders = /* @__PURE__ */ new WeakMap<Ring, Order>();

export function powerBasisOf(ring: Ring): Order | undefined {
  const modulus = asQuotientRing(ring)?.modulus;
  const isRational = modulus && modulus.degree > 1 && (modulus.ring.base === ZZ || modulus.ring.base === QQ);
  if (!isRational && ring !== ZZi && ring !== QQi) return undefined;
  const order = orders.get(ring) ?? (modulus ? quotientOrder(modulus) : gaussianOrder());
  orders.set(ring, order);
  return order;
}
