import type { Decimal } from "decimal.js";
import { gcdDense } from "../gcd/univariate.ts";
import { abs, bitLength, squareRoot } from "../integers/arithmetic.ts";
import { Complex } from "../numbers/complex.ts";
import { QQi } from "../numbers/gaussian.ts";
import { signOf } from "../numbers/order.ts";
import { roundedParts, roundFraction } from "../numbers/rounding.ts";
import { evaluateDense, mapDense, shiftDense } from "../polynomials/dense.ts";
import { type Rational, ratio } from "../rationals/rational.ts";
import { QQ } from "../rationals/rational-field.ts";
import { improve, type Point, rootSizes, squaredLength, startingPoints, times } from "./aberth.ts";

/** It holds one root of a polynomial and no other. With `im` 0 the root is real, and this is an interval. */
export interface Disc {
  readonly re: Rational;
  readonly im: Rational;
  readonly radius: Rational;
}

/** Discs of one radius, in units of 2^-bits. */
interface Discs {
  readonly centres: readonly Point[];
  readonly bits: number;
  readonly radius: bigint;
  /** No two centres are closer. It is over four times the radius. */
  readonly gap: bigint;
}

/**
 * By Gerschgorin's theorem, the discs around the points with the radii n·|f(z)| / |c·Π(z - w)| hold all roots, and one each
 * if they are disjoint. This computes that exactly.
 */
function proveDiscs(f: readonly bigint[], centres: readonly Point[], bits: number): Discs | undefined {
  const degree = centres.length;
  let [radius, closest]: [bigint, bigint | undefined] = [1n, undefined];
  for (const z of centres) {
    const value = f.reduceRight<Point>(
      (sum, c, k) => {
        const [re, im] = times(sum, z);
        return [re + (c << BigInt(bits * (degree - k))), im];
      },
      [0n, 0n],
    );
    let product = f[degree] ** 2n;
    for (const w of centres.filter((other) => other !== z)) {
      const square = squaredLength([z[0] - w[0], z[1] - w[1]]);
      product *= square;
      if (closest === undefined || square < closest) closest = square;
    }
    if (product === 0n) return undefined;
    const own = BigInt(degree) * (squareRoot(squaredLength(value) / product) + 1n);
    if (own > radius) radius = own;
  }
  const gap = squareRoot(closest as bigint);
  return gap > 4n * radius ? { centres: [...centres], bits, radius, gap } : undefined;
}

/** The roots of an irreducible integer polynomial of degree at least 2, each in a proved disc that can be narrowed at will. */
export class IsolatedRoots {
  readonly #f: readonly bigint[];
  #discs: Discs;

  constructor(f: readonly bigint[]) {
    this.#f = f;
    const sizes = rootSizes(f);
    const bits = 80 + 2 * f.length + Math.ceil(Math.max(-sizes[0], 0));
    this.#discs = this.#converge(startingPoints(sizes, bits), bits, () => true);
  }

  get count(): number {
    return this.#f.length - 1;
  }

  /** Roots keep their numbers, since each new disc must lie near the old one of that number. */
  narrow(): void {
    const old = this.#discs;
    const isSame = ({ centres, bits, radius }: Discs): boolean => {
      const shift = BigInt(bits - old.bits);
      const isNear = ([re, im]: Point, k: number): boolean =>
        squaredLength([re - (old.centres[k][0] << shift), im - (old.centres[k][1] << shift)]) <=
        ((2n * old.radius) << shift) ** 2n;
      return 2n * radius < old.radius << shift && centres.every(isNear);
    };
    const shift = BigInt(old.bits);
    this.#discs = this.#converge(
      old.centres.map(([re, im]) => [re << shift, im << shift]),
      2 * old.bits,
      isSame,
    );
  }

  /** The mirror image of a root is a root. Where a disc meets the axis, no other disc is near enough to hold that image. */
  isReal(k: number): boolean {
    return abs(this.#discs.centres[k][1]) <= this.#discs.radius;
  }

  disc(k: number): Disc {
    const { centres, bits, radius } = this.#discs;
    const [re, im, size] = [centres[k][0], this.isReal(k) ? 0n : centres[k][1], radius].map((n) =>
      ratio(n, 1n << BigInt(bits)),
    );
    return { re, im, radius: size };
  }

  /** Any root within this distance of a centre is that centre's own. */
  get reach(): Rational {
    return ratio(this.#discs.gap, 2n << BigInt(this.#discs.bits));
  }

  /** Both parts, correctly rounded. */
  rounded(k: number, digits: number): [Decimal, Decimal] {
    const round = (value: Rational): Decimal => roundedParts(value, digits)?.[0] as Decimal;
    const part = (axis: 0 | 1): Decimal => {
      for (; ; this.narrow()) {
        if (axis === 1 && this.isReal(k)) return round(QQ.zero);
        const { centres, bits, radius } = this.#discs;
        const [low, high] = [-radius, radius].map((end) =>
          roundFraction(centres[k][axis] + end, 1n << BigInt(bits), digits),
        );
        if (low.equals(high)) return low;
        // No narrowing settles a part that is exactly zero, or exactly a tie.
        const exact =
          axis === 0
            ? this.#rationalRealPart(k)
            : this.#imaginaryPartAt(k, QQ.div(QQ.add(QQ.from(low), QQ.from(high)), QQ.from(2)));
        if (exact) return round(exact);
      }
    };
    return [part(0), part(1)];
  }

  #converge(start: readonly Point[], precision: number, accepts: (discs: Discs) => boolean): Discs {
    let points = [...start];
    for (let bits = precision; ; bits *= 2) {
      // In a cluster each sweep gains only a bit or so.
      for (let sweeps = bits; sweeps > 0 && improve(this.#f, points, bits) > bits / 3; ) sweeps--;
      const discs = proveDiscs(this.#f, points, bits);
      if (discs && accepts(discs)) return discs;
      // A nudge parts points that have merged, or that are stuck on the real axis.
      const shift = BigInt(bits);
      points = points.map(([re, im], k) => [(re + BigInt(k)) << shift, (im + BigInt(k + 1)) << shift]);
    }
  }

  #isWithinRadius(k: number, axis: 0 | 1, { numerator, denominator }: Rational): boolean {
    const { centres, bits, radius } = this.#discs;
    return abs(centres[k][axis] * denominator - (numerator << BigInt(bits))) <= radius * denominator;
  }

  /** A rational real part c makes f symmetric about c, the mean of its roots. The mirror's argument then applies again. */
  #rationalRealPart(k: number): Rational | undefined {
    const [f, degree] = [this.#f, this.count];
    const mean = ratio(-f[degree - 1], BigInt(degree) * f[degree]);
    if (!this.#isWithinRadius(k, 0, mean)) return undefined;
    return shiftDense(QQ, f.map(QQ.fromInteger), mean).every((c, power) => power % 2 === 0 || QQ.isZero(c))
      ? mean
      : undefined;
  }

  /** The roots with the imaginary part q are q·i plus the real roots that both parts of f(x + q·i) share. */
  #imaginaryPartAt(k: number, q: Rational): Rational | undefined {
    if (!this.#isWithinRadius(k, 1, q) || bitLength(this.#discs.radius) > this.#discs.bits / 2) return undefined;
    const shifted = shiftDense(QQi, this.#f.map(QQi.fromInteger), new Complex(QQi, QQ.zero, q));
    const shared = gcdDense(
      QQ,
      mapDense(QQ, shifted, ({ re }) => re),
      mapDense(QQ, shifted, ({ im }) => im),
    );
    const { re, radius } = this.disc(k);
    return signOf(evaluateDense(QQ, shared, QQ.sub(re, radius))) *
      signOf(evaluateDense(QQ, shared, QQ.add(re, radius))) <
      0
      ? q
      : undefined;
  }
}
