import { tree } from "@ringmat/expression";
import { lcm } from "@ringmat/integers";
import { converter } from "../conversion/converter.ts";
import { gcdOfAll } from "../dense/content.ts";
import { gcdRingOf } from "../gcd/content.ts";
import { isField, type Ring } from "../interfaces/ring.ts";
import type { MultivariatePolynomial } from "../polynomials/elements.ts";
import { type AnyPolynomial, ringOf } from "../polynomials/elements.ts";
import { canonical } from "../polynomials/gcd-operations.ts";
import { mapPolynomial } from "../polynomials/terms.ts";
import { ZZ } from "../scalars/integer-ring.ts";
import { fractionField } from "../towers/fraction-field.ts";
import { sparseAssociate, sparseRing } from "../towers/polynomial-ring.ts";
import { spellingOf, toExpression } from "../traits/spelling.ts";
import { splitSquareFree } from "./multivariate.ts";
import { radical, requireUniqueFactors } from "./square-free.ts";

/**
 * Factors over a ring such as ZZi. By Gauss's lemma, the factors are the primitive parts of those over its fractions.
 */
function splitThroughFractions(f: MultivariatePolynomial): MultivariatePolynomial[] {
  const base = gcdRingOf(f).base;
  const domain: Ring = base;
  const field = fractionField(domain);
  const widened = mapPolynomial(sparseRing(field, f.ring.variables), f, converter(base, field));
  return splitSquareFree(widened, irreducibleFactors).map((factor) => {
    const { coefficients } = factor.sparse;
    const scale = field.fromInteger(lcm(coefficients.map((c) => spellingOf(field).denominator?.(c) ?? 1n)));
    const integral = coefficients.map((c) => base.from(field.mul(c, scale)));
    const content = gcdOfAll(base, integral);
    return mapPolynomial(f.ring, factor, (_, index) => base.divideExact(integral[index], content));
  });
}

/**
 * Lists the distinct irreducible factors of a non-zero polynomial, without constants, by rising degree. Where the
 * coefficients are rational, each has coprime integers and a positive first term. Over another field each is monic.
 */
export function irreducibleFactors<P extends AnyPolynomial>(p: P): P[] {
  const ring = ringOf(p);
  requireUniqueFactors(ring);
  const f = radical(sparseAssociate(p));
  const { base } = f.ring;
  const normalized = (factor: P): P => {
    if (base !== ZZ) return canonical(ring, factor);
    return tree.startsWithMinus(toExpression(ring, factor)) ? ring.neg(factor) : factor;
  };
  return (base === ZZ || isField(base) ? splitSquareFree(f, irreducibleFactors) : splitThroughFractions(f))
    .map(converter(f.ring, ring))
    .filter((factor) => ring.tryInvert(factor) === undefined)
    .map(normalized)
    .map((factor) => ({ factor, text: String(factor) }))
    .sort((a, b) => a.factor.degree - b.factor.degree || a.text.length - b.text.length || (a.text < b.text ? -1 : 1))
    .map(({ factor }) => factor);
}
