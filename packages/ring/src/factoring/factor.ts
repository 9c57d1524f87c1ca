import { Printable, type ProgressOptions, withProgress } from "@ringmat/basics";
import { type Expression, plainText, tree } from "@ringmat/expression";
import { converter } from "../conversion/converter.ts";
import type { GcdDomain, Ring } from "../interfaces/ring.ts";
import type { AnyPolynomial, MultivariatePolynomial, Polynomial } from "../polynomials/elements.ts";
import { requirePolynomial } from "../polynomials/elements.ts";
import { Ratio } from "../towers/ratio-field.ts";
import type { Speller } from "../traits/spelling.ts";
import { toExpression } from "../traits/spelling.ts";
import { irreducibleFactors } from "./irreducible.ts";
import { requireUniqueFactors } from "./square-free.ts";

/** `constant` times each factor to its multiplicity. All lie in the ring of what was factored. It prints as that product. */
export class Factorization<P = Polynomial | MultivariatePolynomial | Ratio> extends Printable {
  readonly constant: P;
  /** A factor of a denominator has a negative multiplicity. */
  readonly factors: readonly { readonly factor: P; readonly multiplicity: number }[];
  readonly #ring: Ring<P>;

  /** @internal */
  constructor(ring: Ring<P>, constant: P, factors: Factorization<P>["factors"]) {
    super();
    this.#ring = ring;
    this.constant = constant;
    this.factors = factors;
  }

  /** @internal */
  toExpression(spell: Speller): Expression {
    const powers = (sign: number): Expression[] =>
      this.factors.flatMap(({ factor, multiplicity }): Expression[] => {
        const [base, count] = [spell(this.#ring, factor), sign * multiplicity];
        if (count < 0) return [];
        return [count === 1 ? base : { kind: "power", base, exponent: tree.integer(BigInt(count)) }];
      });
    const [above, below] = [powers(1), powers(-1)];
    const constant = spell(this.#ring, this.constant);
    if (below.length === 0)
      return tree.isInteger(constant, 1n) && above.length === 1 ? above[0] : tree.term(constant, above);
    const over = (top: Expression): Expression => {
      if (top.kind === "negation") return { kind: "negation", operand: over(top.operand) };
      if (top.kind === "quotient") return tree.quotient(top.numerator, tree.term(top.denominator, below));
      return tree.quotient(top, tree.term(tree.integer(1n), below));
    };
    return over(tree.term(constant, above));
  }

  toString(): string {
    return plainText(this.toExpression(toExpression));
  }
}

/** Divides by the factor as often as it goes, in about 2·log of that many divisions. */
function removeAll<P extends AnyPolynomial>(ring: GcdDomain<P>, p: P, factor: P): { rest: P; multiplicity: number } {
  const once = ring.tryDivide(p, factor);
  if (once === undefined) return { rest: p, multiplicity: 0 };
  if (once.degree < factor.degree || !ring.tryDivide(once, factor)) {
    return { rest: once, multiplicity: 1 };
  }
  const { rest, multiplicity } = removeAll(ring, p, ring.mul(factor, factor));
  const last = ring.tryDivide(rest, factor);
  return { rest: last ?? rest, multiplicity: 2 * multiplicity + (last ? 1 : 0) };
}

function factorPolynomial(p: AnyPolynomial): Factorization<AnyPolynomial> {
  const ring: Ring<AnyPolynomial> = p.ring;
  requireUniqueFactors(ring);
  let constant = p;
  const factors = (ring.isZero(p) ? [] : irreducibleFactors(p)).map((factor) => {
    const { rest, multiplicity } = removeAll(ring, constant, factor);
    constant = rest;
    return { factor, multiplicity };
  });
  return new Factorization(ring, constant, factors);
}

function factorRatio({ ring, numerator, denominator }: Ratio): Factorization<Ratio> {
  const [above, below] = [numerator, denominator].map((part) => factorPolynomial(requirePolynomial(part)));
  const widen = converter(ring.domain, ring);
  const signed = ({ factors }: Factorization<AnyPolynomial>, sign: number): Factorization<Ratio>["factors"] =>
    factors.map(({ factor, multiplicity }) => ({ factor: widen(factor), multiplicity: sign * multiplicity }));
  const constant = ring.div(widen(above.constant), widen(below.constant));
  return new Factorization(ring, constant, [...signed(above, 1), ...signed(below, -1)]);
}

/**
 * Factors a polynomial or a rational function into irreducibles, over its own coefficients. An integer content stays
 * whole, in `constant`.
 * @example factor(parseRing("ZZ[x]").parse("2*x^3 - 2*x")) // 2*x*(x + 1)*(x - 1)
 */
export function factor<P extends Polynomial | MultivariatePolynomial | Ratio>(
  p: P,
  options: ProgressOptions,
): Factorization<P>;
export function factor(p: unknown, options: ProgressOptions): Factorization;
export function factor<P extends Polynomial | MultivariatePolynomial | Ratio>(p: P): Factorization<P>;
export function factor(p: unknown): Factorization;
export function factor(p: unknown, options?: ProgressOptions): Factorization {
  return withProgress<Factorization>(options?.onProgress, () =>
    p instanceof Ratio ? factorRatio(p) : factorPolynomial(requirePolynomial(p)),
  );
}
