import { type Field, type GcdDomain, polynomialRing, type Ring, RingmatError } from "@ringmat/ring";
import {
  type AnyPolynomial,
  converter,
  fromTerms,
  gcdOfAll,
  type MultivariatePolynomial,
  type MultivariateRing,
  measure,
  type Term,
} from "@ringmat/ring/internal";

export type P = MultivariatePolynomial;

/** The word operations that one split into cases may take, which is some seconds' worth. */
const MAX_WORK = 2e8;

/** Polynomials over a field, and what is left of the limit on working with them. */
export class Space {
  readonly ring: MultivariateRing;
  readonly field: Field;
  #work = 0;

  constructor(ring: MultivariateRing) {
    this.ring = ring;
    this.field = ring.base as Field;
  }

  /** For operations on coefficients like those of p. A gcd costs the square of their length. */
  spend(p: P, operations: number): void {
    // In one symbol all the work is Euclid's, which cannot run away.
    if (this.ring.variables.length === 1) return;
    this.#work += operations * (1 + measure(this.ring, p).bits / 32) ** 2;
    if (this.#work <= MAX_WORK) return;
    throw new RingmatError("too-large", "The conditions of the cases grow too large. Put values in for some symbols.");
  }

  times(a: P, b: P): P {
    for (const p of [a, b]) this.spend(p, a.sparse.coefficients.length * b.sparse.coefficients.length);
    return this.ring.mul(a, b);
  }
}

/** The public ring with the same variables, which has gcds and factoring. */
export function namedRing({ base, variables }: MultivariateRing): GcdDomain<AnyPolynomial> {
  return polynomialRing(base, variables) as Ring as GcdDomain<AnyPolynomial>;
}

function commonFactor(ring: MultivariateRing, polynomials: readonly P[]): P {
  const named = namedRing(ring);
  return converter(named, ring)(gcdOfAll(named, polynomials.map(converter(ring, named))));
}

/** A monic polynomial, with the exponents of its leading term. */
interface Divisor {
  readonly polynomial: P;
  readonly leading: readonly number[];
}

function divides(a: readonly number[], b: readonly number[]): boolean {
  return a.every((exponent, v) => exponent <= b[v]);
}

/** The multiple of the divisor that has this leading term. */
function reaching(space: Space, { polynomial, leading }: Divisor, { coefficient, exponents }: Term<unknown>): P {
  const factor = { coefficient, exponents: exponents.map((exponent, v) => exponent - leading[v]) };
  return space.times(fromTerms(space.ring, [factor]), polynomial);
}

function remainder(space: Space, given: P, divisors: readonly Divisor[]): P {
  const divisorOf = ({ exponents }: Term<unknown>): Divisor | undefined =>
    divisors.find(({ leading }) => divides(leading, exponents));
  for (let p = given; ; ) {
    const { terms } = p;
    space.spend(p, 4 * terms.length + 20);
    const term = terms.find(divisorOf);
    if (!term) return p;
    p = space.ring.sub(p, reaching(space, divisorOf(term) as Divisor, term));
  }
}

/** An ideal, by its reduced Gröbner basis in the graded order of the ring's terms. */
export class Ideal {
  readonly space: Space;
  readonly #divisors: readonly Divisor[];

  constructor(space: Space, divisors: readonly Divisor[] = []) {
    this.space = space;
    this.#divisors = divisors;
  }

  get basis(): P[] {
    return this.#divisors.map(({ polynomial }) => polynomial);
  }

  /** The one simplest polynomial that differs from p by a member. */
  reduce(p: P): P {
    return this.#divisors.length === 0 ? p : remainder(this.space, p, this.#divisors);
  }

  /** Buchberger's algorithm, lowest degree first. Leading terms with no common variable give nothing new. */
  with(generators: readonly P[]): Ideal {
    const { space } = this;
    const { ring, field } = space;
    const isPrincipal = ring.variables.length === 1;
    const divisors = isPrincipal ? [] : [...this.#divisors];
    const pending = isPrincipal ? [commonFactor(ring, [...this.basis, ...generators])] : [...generators];
    while (pending.length > 0) {
      const next = remainder(space, pending.sort((a, b) => b.degree - a.degree).pop() as P, divisors);
      if (ring.isZero(next)) continue;
      const [{ coefficient, exponents: leading }] = next.terms;
      const added = { polynomial: ring.mul(next, ring.from(field.inv(coefficient))), leading };
      if (next.degree === 0) return new Ideal(space, [added]);
      for (const other of divisors) {
        if (other.leading.every((exponent, v) => exponent === 0 || leading[v] === 0)) continue;
        const common = {
          coefficient: field.one,
          exponents: leading.map((exponent, v) => Math.max(exponent, other.leading[v])),
        };
        pending.push(ring.sub(reaching(space, added, common), reaching(space, other, common)));
      }
      divisors.push(added);
    }
    const minimal = divisors.filter((own) =>
      divisors.every((other) => other === own || !divides(other.leading, own.leading)),
    );
    const reduced = minimal.map((own) => ({
      ...own,
      polynomial: remainder(
        space,
        own.polynomial,
        minimal.filter((other) => other !== own),
      ),
    }));
    return new Ideal(space, reduced);
  }
}
