import { describe, Interner, MAX_VARIABLES, RingmatError } from "@ringmat/basics";
import { symbolName } from "@ringmat/expression";

import { polynomialGcd } from "../gcd/gcd.ts";
import {
  type ElementOf,
  type EuclideanDomain,
  type Field,
  type GcdDomain,
  type IntegralDomain,
  type Ring,
  requireRing,
} from "../interfaces/ring.ts";
import { simplestAssociate } from "../polynomials/associates.ts";
import type { AnyPolynomial, MultivariateRing, Polynomial, UnivariateRing } from "../polynomials/elements.ts";
import { MultivariatePolynomial } from "../polynomials/elements.ts";
import type { PolynomialGcd } from "../polynomials/gcd-operations.ts";
import { multivariateRing } from "../polynomials/multivariate.ts";
import { fromTerms, termsOfPolynomial } from "../polynomials/terms.ts";
import { univariateRing } from "../polynomials/univariate.ts";
import { symbolsOf } from "../traits/symbols.ts";

/** What polynomials inherit from their coefficients. */
type Inherited<R extends Ring, P> = R extends { isExact: false }
  ? unknown
  : R extends GcdDomain
    ? GcdDomain<P>
    : R extends IntegralDomain
      ? IntegralDomain<P>
      : unknown;

type UnivariateOver<R extends Ring, P = Polynomial<ElementOf<R>>> = UnivariateRing<ElementOf<R>> &
  (R extends { isExact: false } ? unknown : R extends Field ? EuclideanDomain<P> : Inherited<R, P>);

type MultivariateOver<R extends Ring> = MultivariateRing<ElementOf<R>> &
  Inherited<R, MultivariatePolynomial<ElementOf<R>>>;

const rings = /* @__PURE__ */ new Interner();
const sparseRings = /* @__PURE__ */ new Interner();

const gcd: PolynomialGcd = (a, b) => polynomialGcd(a, b, polynomialRing);

function checkVariables(base: Ring, names: readonly string[]): void {
  if (names.length === 0) throw new RingmatError("invalid-argument", "A polynomial ring needs at least one variable.");
  if (names.length > MAX_VARIABLES) {
    throw new RingmatError("too-large", `${names.length} symbols pass the limit of ${MAX_VARIABLES}.`);
  }
  const taken = new Set(symbolsOf(base));
  for (const name of names) {
    if (!symbolName.isValid(name)) {
      const rule = "A name is written like x, x_1, F_{n+1}, a[1,2], x' or hat(x)";
      throw new RingmatError(
        "invalid-argument",
        `${describe(name)} cannot name a variable. ${rule}, and is no reserved word.`,
      );
    }
    if (taken.has(name))
      throw new RingmatError("invalid-argument", `The variable ${name} is taken. Choose another name.`);
    taken.add(name);
  }
}

/**
 * Polynomials over any ring, in one variable or in several.
 * @example polynomialRing(QQ, ["x", "y"]).parse("(x + y)^2/2") // x^2/2 + x*y + y^2/2
 */
export function polynomialRing<R extends Ring>(base: R, variables: string | readonly [string]): UnivariateOver<R>;
export function polynomialRing<R extends Ring>(
  base: R,
  variables: readonly [string, string, ...string[]],
): MultivariateOver<R>;
export function polynomialRing<R extends Ring>(
  base: R,
  variables: readonly string[],
): UnivariateOver<R> | MultivariateOver<R>;
export function polynomialRing(base: Ring, variables: string | readonly string[]): Ring {
  requireRing(base);
  const names: readonly string[] = Array.isArray(variables) ? [...variables] : [variables];
  checkVariables(base, names);
  return rings.get<Ring>(base, names.join(), () =>
    names.length === 1 ? univariateRing(base, names[0], gcd) : multivariateRing(base, names, gcd),
  );
}

/** Makes a ring that stores polynomials by their terms, even in one variable. Such a ring never reaches a user. */
export function sparseRing<T>(base: Ring<T>, variables: readonly string[]): MultivariateRing<T> {
  return sparseRings.get(base, variables.join(), () => multivariateRing(base, variables, gcd));
}

/** Gives the simplest associate of p, stored by its terms, which is the form that factoring works on. */
export function sparseAssociate(p: AnyPolynomial): MultivariatePolynomial {
  const simple = simplestAssociate(p, polynomialRing);
  if (simple instanceof MultivariatePolynomial) return simple;
  return fromTerms(sparseRing(simple.ring.base, simple.ring.variables), termsOfPolynomial(simple));
}
