import { asData, describe, Printable, RingmatError } from "@ringmat/basics";
import type { Dense } from "../dense/dense.ts";
import { evaluateDense } from "../dense/dense.ts";
import type { Ring } from "../interfaces/ring.ts";
import { RingElement } from "../interfaces/ring-element.ts";
import type { Sparse, Term } from "../sparse/sparse.ts";
import { termsOf, totalDegree, valueOfTerm } from "../sparse/sparse.ts";

/** A ring of polynomials in one variable. */
export interface UnivariateRing<T = unknown> extends Ring<Polynomial<T>> {
  readonly base: Ring<T>;
  readonly variables: readonly string[];
  /** The polynomial with these coefficients, constant term first. Each is anything that `base.from` takes. */
  fromCoefficients(coefficients: readonly unknown[]): Polynomial<T>;
}

/** A polynomial in one variable. */
export class Polynomial<T = unknown> extends RingElement {
  readonly ring: UnivariateRing<T>;
  /** Constant term first, with no zero at the end. */
  readonly coefficients: readonly T[];

  /** @internal */
  constructor(ring: UnivariateRing<T>, coefficients: Dense<T>) {
    super();
    this.ring = ring;
    this.coefficients = coefficients;
  }

  /** -1 for the zero polynomial. */
  get degree(): number {
    return this.coefficients.length - 1;
  }

  /** @internal */
  override asNumber(): number {
    const [constant] = this.coefficients;
    return this.degree > 0 ? Number.NaN : constant instanceof Printable ? constant.asNumber() : super.asNumber();
  }

  /** The value at a point, which is anything that the coefficients' ring takes. */
  evaluate(point: unknown): T {
    const { base } = this.ring;
    return evaluateDense(base, this.coefficients, base.from(point));
  }
}

/** A ring of polynomials in several variables. */
export interface MultivariateRing<T = unknown> extends Ring<MultivariatePolynomial<T>> {
  readonly base: Ring<T>;
  readonly variables: readonly string[];
}

/** A polynomial in several variables. */
export class MultivariatePolynomial<T = unknown> extends RingElement {
  readonly ring: MultivariateRing<T>;
  /** @internal */
  readonly sparse: Sparse<T>;

  /** @internal */
  constructor(ring: MultivariateRing<T>, sparse: Sparse<T>) {
    super();
    this.ring = ring;
    this.sparse = sparse;
  }

  /** The non-zero terms, by falling total degree and then in the order of the ring's variables. */
  get terms(): Term<T>[] {
    return asData(termsOf(this.sparse));
  }

  /** The total degree, and -1 for the zero polynomial. */
  get degree(): number {
    return totalDegree(this.sparse);
  }

  /** @internal */
  override asNumber(): number {
    if (this.degree > 0) return Number.NaN;
    const constant = this.terms[0]?.coefficient;
    return constant instanceof Printable ? constant.asNumber() : super.asNumber();
  }

  /** The value at a point, given by name, as in `{ x: 1, y: "1/2" }`. Each value is anything that the coefficients' ring takes. */
  evaluate(values: Readonly<Record<string, unknown>>): T {
    const { base, variables } = this.ring;
    const point = variables.map((name) => {
      if (Object.hasOwn(Object(values), name)) return base.from(values[name]);
      throw new RingmatError("invalid-argument", `There is no value for ${name}. Give one by name for each variable.`);
    });
    return this.terms.reduce((total, term) => base.add(total, valueOfTerm(base, term, point)), base.zero);
  }
}

export type AnyPolynomial<T = unknown> = Polynomial<T> | MultivariatePolynomial<T>;

export function requirePolynomial(value: unknown): AnyPolynomial {
  if (value instanceof Polynomial || value instanceof MultivariatePolynomial) return value;
  const hint = typeof value === "string" ? ' Read text with a ring, as in parseRing("QQ[x]").parse(text).' : "";
  throw new RingmatError("invalid-argument", `Expected a polynomial, but got ${describe(value)}.${hint}`);
}

/** Gives a polynomial's ring, typed for polynomials of the same kind. */
export function ringOf<P extends AnyPolynomial>(p: P): Ring<P> {
  const ring: Ring = p.ring;
  return ring as Ring<P>;
}
