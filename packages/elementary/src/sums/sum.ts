// Sums of terms with rational coefficients and rational exponents. Unlike a polynomial ring, they need no list of variables.

import { RingmatError } from "@ringmat/basics";
import { limitedPower } from "@ringmat/expression";
import type { Rational } from "@ringmat/integers";
import { QQ } from "@ringmat/ring";
import { floorOf, HALF, whole } from "./rationals.ts";

/** Something that stands in a term. Two variables are the same exactly if their ids are. */
export interface Variable {
  readonly id: number;
  /** Whether a theorem says that its powers have no relation with those of others of its kind, apart from its cycle. */
  readonly isIndependent?: boolean;
  /** Says that variable^period is a rational number, as i² is. Exponents are then kept within one period. */
  readonly cycle?: { readonly period: bigint; readonly value: bigint; readonly isCentred?: boolean };
}

export interface Factor<V extends Variable> {
  readonly variable: V;
  readonly exponent: Rational;
}

export interface Term<V extends Variable> {
  readonly coefficient: Rational;
  /** By rising id, with no exponent 0. */
  readonly factors: readonly Factor<V>[];
}

/** The non-zero terms, each under a key that names its factors. */
export type Sum<V extends Variable> = ReadonlyMap<string, Term<V>>;

let lastId = 0;

export function newId(): number {
  return ++lastId;
}

export function keyOfFactors(factors: readonly Factor<Variable>[]): string {
  let key = "";
  for (const { variable, exponent } of factors) key += `${variable.id}^${exponent.toString()} `;
  return key;
}

/** Collects terms in any order. It adds up like terms, and turns whole periods into coefficients. */
export class SumBuilder<V extends Variable> {
  readonly #terms = new Map<string, Term<V>>();

  add(given: Rational, factors: readonly Factor<V>[]): this {
    let coefficient = given;
    const kept: Factor<V>[] = [];
    for (const factor of factors) {
      const { variable } = factor;
      let { exponent } = factor;
      if (variable.cycle) {
        const { period, value, isCentred } = variable.cycle;
        const turns = floorOf(QQ.div(isCentred ? QQ.add(exponent, HALF) : exponent, whole(period)));
        if (turns !== 0n) {
          coefficient = QQ.mul(coefficient, limitedPower(whole(value), turns));
          exponent = QQ.sub(exponent, whole(turns * period));
        }
      }
      if (exponent.numerator !== 0n) kept.push(exponent === factor.exponent ? factor : { variable, exponent });
    }
    return this.addKeyed(keyOfFactors(kept), { coefficient, factors: kept });
  }

  /** Adds a term that another sum holds under this key. */
  addKeyed(key: string, term: Term<V>): this {
    const known = this.#terms.get(key);
    const coefficient = known ? QQ.add(known.coefficient, term.coefficient) : term.coefficient;
    if (coefficient.numerator === 0n) this.#terms.delete(key);
    else this.#terms.set(key, known ? { coefficient, factors: term.factors } : term);
    if (this.#terms.size > MAX_SUM_TERMS) throw tooManyTerms();
    return this;
  }

  addAll(sum: Sum<V>): this {
    for (const [key, term] of sum) this.addKeyed(key, term);
    return this;
  }

  build(): Sum<V> {
    return this.#terms;
  }
}

/** Limits the terms of one sum, which take about 400 bytes each. */
const MAX_SUM_TERMS = 2 ** 20;

function tooManyTerms(): RingmatError {
  const advice = "Put numbers in for some symbols, or lower the exponents.";
  return new RingmatError("too-large", `An expression passes the limit of ${MAX_SUM_TERMS} terms. ${advice}`);
}

export function monomial<V extends Variable>(coefficient: Rational, factors: readonly Factor<V>[] = []): Sum<V> {
  return new SumBuilder<V>().add(coefficient, factors).build();
}

export function powerOf<V extends Variable>(variable: V, exponent: Rational = QQ.one): Sum<V> {
  return monomial(QQ.one, [{ variable, exponent }]);
}

export function addSums<V extends Variable>(...sums: Sum<V>[]): Sum<V> {
  const builder = new SumBuilder<V>();
  for (const sum of sums) builder.addAll(sum);
  return builder.build();
}

/** Merges two lists of factors, and adds the exponents of a variable that both have. */
export function joinFactors<V extends Variable>(a: readonly Factor<V>[], b: readonly Factor<V>[]): Factor<V>[] {
  const joined: Factor<V>[] = [];
  let [i, j] = [0, 0];
  while (i < a.length && j < b.length) {
    const order = a[i].variable.id - b[j].variable.id;
    if (order !== 0) joined.push(order < 0 ? a[i++] : b[j++]);
    else joined.push({ variable: a[i].variable, exponent: QQ.add(a[i++].exponent, b[j++].exponent) });
  }
  return joined.concat(a.slice(i), b.slice(j));
}

export function inverseFactors<V extends Variable>(factors: readonly Factor<V>[]): Factor<V>[] {
  return factors.map(({ variable, exponent }) => ({ variable, exponent: QQ.neg(exponent) }));
}

/** Multiplies a sum by one term. */
export function scaleSum<V extends Variable>(
  sum: Sum<V>,
  coefficient: Rational,
  factors: readonly Factor<V>[] = [],
): Sum<V> {
  const builder = new SumBuilder<V>();
  for (const [key, term] of sum) {
    const product = QQ.mul(term.coefficient, coefficient);
    if (factors.length === 0) builder.addKeyed(key, { coefficient: product, factors: term.factors });
    else builder.add(product, joinFactors(term.factors, factors));
  }
  return builder.build();
}

export function negateSum<V extends Variable>(sum: Sum<V>): Sum<V> {
  return scaleSum(sum, whole(-1n));
}
