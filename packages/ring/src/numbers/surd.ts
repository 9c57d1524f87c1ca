import { countWork, MAX_EXPANSION_WORK, RingmatError } from "@ringmat/basics";
import { type Expression, tree } from "@ringmat/expression";
import { abs, gcd, nearestDouble, squareRoot } from "@ringmat/integers";
import type { Field } from "../interfaces/ring.ts";
import { RingElement } from "../interfaces/ring-element.ts";
import { multiplyRoots } from "./radicands.ts";

/** The work of one product of two roots, which takes a gcd and a look-up. */
const WORK_PER_PRODUCT_OF_ROOTS = 4;

/** coefficient·√radicand. The root of a negative number is i times that of its absolute value. */
export interface RootTerm {
  readonly radicand: bigint;
  readonly coefficient: bigint;
}

/** A sum of square roots over a positive denominator, in lowest terms: an element of a field such as `QQ[sqrt(2),sqrt(3)]`. */
export class Surd extends RingElement {
  readonly ring: Field<Surd>;
  /** The real terms by rising radicand, which is 1 for the rational term, then the imaginary ones. None is zero. */
  readonly terms: readonly RootTerm[];
  readonly denominator: bigint;

  /** @internal */
  constructor(ring: Field<Surd>, terms: readonly RootTerm[], denominator: bigint) {
    super();
    this.ring = ring;
    this.terms = terms;
    this.denominator = denominator;
  }

  /** @internal An irrational number is no tie, so its bounds come to round alike. */
  override asNumber(): number {
    if (this.terms.some(({ radicand }) => radicand < 0n)) return Number.NaN;
    for (let bits = 64n; ; bits *= 2n) {
      const [low, high] = boundsOfRoots(this.terms, bits).map((end) => nearestDouble(end, this.denominator << bits));
      if (Object.is(low, high)) return low;
    }
  }
}

function byRadicand({ radicand: a }: RootTerm, { radicand: b }: RootTerm): number {
  return (a < 0n === b < 0n ? abs(a) < abs(b) : b < 0n) ? -1 : 1;
}

/** Collects coefficients by their radicand. */
export class RootSum {
  readonly #sums = new Map<bigint, bigint>();

  add(radicand: bigint, coefficient: bigint): this {
    this.#sums.set(radicand, (this.#sums.get(radicand) ?? 0n) + coefficient);
    return this;
  }

  addScaled({ terms }: Surd, factor: bigint): this {
    for (const { radicand, coefficient } of terms) this.add(radicand, coefficient * factor);
    return this;
  }

  addProduct(a: Surd, b: Surd): this {
    if (a.terms.length * b.terms.length > MAX_EXPANSION_WORK) {
      throw new RingmatError(
        "too-large",
        "A product of sums of square roots passes the limit on its terms. Use RR(digits).",
      );
    }
    for (const left of a.terms) {
      countWork(WORK_PER_PRODUCT_OF_ROOTS * b.terms.length);
      for (const right of b.terms) {
        const { radicand, factor } = multiplyRoots(left.radicand, right.radicand);
        this.add(radicand, left.coefficient * factor * right.coefficient);
      }
    }
    return this;
  }

  /** Divides the sum by a non-zero integer, and puts it in lowest terms. */
  over(ring: Field<Surd>, denominator: bigint): Surd {
    let common = abs(denominator);
    for (const coefficient of this.#sums.values()) if (common > 1n) common = gcd(common, coefficient);
    if (denominator < 0n) common = -common;
    const terms: RootTerm[] = [];
    for (const [radicand, total] of this.#sums) if (total !== 0n) terms.push({ radicand, coefficient: total / common });
    return new Surd(ring, terms.sort(byRadicand), denominator / common);
  }
}

/** Bounds 2^bits times the sum of the terms from both sides, with each radicand taken as positive. */
export function boundsOfRoots(terms: readonly RootTerm[], bits: bigint): [bigint, bigint] {
  let [middle, error] = [0n, 0n];
  for (const { radicand, coefficient } of terms) {
    middle += coefficient * squareRoot(abs(radicand) << (2n * bits));
    if (abs(radicand) !== 1n) error += abs(coefficient);
  }
  return [middle - error, middle + error];
}

/** Writes a sum of roots. The root of a negative number is written as a multiple of i, as books do. */
export function surdExpression({ terms, denominator }: Surd): Expression {
  const rootsOf = (radicand: bigint): Expression[] => {
    if (radicand < 0n) return [...rootsOf(-radicand), tree.IMAGINARY];
    return radicand === 1n ? [] : [tree.squareRootOf(radicand)];
  };
  const numerator = tree.sum(
    terms.map(({ radicand, coefficient }) => tree.term(tree.integer(coefficient), rootsOf(radicand))),
  );
  return tree.quotient(numerator, tree.integer(denominator));
}
