// What is special about rational powers: whether a singular matrix has a root, and roots that need no radical.

import { locateRoots } from "@ringmat/algebraic";
import { argument, Ball, FIRST_BITS, piBall } from "@ringmat/balls";
import { range } from "@ringmat/basics";
import { factor, fractionField, QQ, type Rational } from "@ringmat/ring";
import type { FunctionField } from "@ringmat/ring/internal";
import { converter, denseLists, numberRings, type Polynomial } from "@ringmat/ring/internal";
import type { Matrix } from "../core/matrix.ts";
import { trace } from "../determinant/minors.ts";
import { rankOf } from "../dispatch/rank.ts";
import type { Components } from "../spectral/components.ts";
import { companion } from "../spectral/polynomials.ts";
import { inverse } from "../systems/inverse.ts";
import type { Moments } from "./sylvester.ts";

/**
 * Tells whether A has a q-th root over the complex numbers. Let d_k count the Jordan blocks of 0 of size at least k. There is a
 * root exactly if at most one d_k lies strictly between any two neighbouring multiples of q (Psarrakos, "On the mth roots of a
 * complex matrix", 2002).
 */
export function hasRoot(a: Matrix, q: bigint): boolean {
  const gaps = new Set<bigint>();
  for (let [power, rank] = [a, a.rows]; ; power = power.mul(a)) {
    const count = BigInt(rank - rankOf(power, {}));
    if (count === 0n) return true;
    rank -= Number(count);
    if (count % q === 0n) continue;
    if (gaps.has(count / q)) return false;
    gaps.add(count / q);
  }
}

/** The largest degree of f(x^q) that is searched for a factor. */
const MAX_SEARCHED_DEGREE = 60;

/** Tells whether balls prove that each root of g has an angle below π/q, and so is the principal root of its q-th power. */
function hasPrincipalRoots(g: Polynomial, q: bigint): boolean {
  const bits = 4 * FIRST_BITS;
  return locateRoots(fractionField(g.ring.base), g.coefficients).every(({ number }) => {
    const angle = argument(number.enclose(bits)).abs();
    return piBall(bits).sub(angle.mul(Ball.integer(q, bits))).sign === 1;
  });
}

/**
 * Gives the moments of x^(p/q) without radicals, where the principal roots of a factor's eigenvalues lie in their own fields.
 * They are then the roots of a factor g of f(x^q), and each moment is the trace of a power of g's companion matrix.
 */
export function momentsWithoutRadicals(
  field: FunctionField,
  { f, count }: Components,
  exponent: Rational,
): Moments | undefined {
  const { base } = f.ring;
  const { numerator: p, denominator: q } = exponent;
  if (f.degree === 1 || !numberRings.includes(base) || BigInt(f.degree) * q > MAX_SEARCHED_DEGREE) return undefined;
  const spread = f.ring.fromCoefficients(
    f.coefficients.flatMap((c) => [c, ...range(Number(q) - 1).map(() => base.zero)]),
  );
  const g = factor(spread)
    .factors.map((part) => f.ring.fromCoefficients(denseLists.monic(fractionField(base), part.factor.coefficients)))
    .find((candidate) => candidate.degree === f.degree && hasPrincipalRoots(candidate, q));
  if (!g) return undefined;
  const [root, rootInverse] = [companion(g), inverse(companion(g))];
  const traceOfPower = (n: bigint): unknown =>
    converter(base, field)(trace(n < 0n ? rootInverse.pow(-n) : root.pow(n)));
  let binomial = QQ.one;
  return range(count).map((j) => {
    if (j > 0) binomial = QQ.div(QQ.mul(binomial, QQ.sub(exponent, QQ.from(j - 1))), QQ.from(j));
    return range(f.degree).map((k) => field.mul(field.from(binomial), traceOfPower(p + q * BigInt(k - j))));
  });
}
