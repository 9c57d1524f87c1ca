import { describe, RingmatError } from "@ringmat/basics";
import type { Dense } from "../dense/dense.ts";
import { subresultants } from "../dense/subresultant.ts";
import { isIntegralDomain, type Ring } from "../interfaces/ring.ts";
import type { MultivariatePolynomial } from "../polynomials/elements.ts";
import { type AnyPolynomial, Polynomial, requirePolynomial } from "../polynomials/elements.ts";
import { coefficientsIn } from "../polynomials/structure.ts";
import { coefficientsOf, isPolynomialRing } from "../polynomials/terms.ts";
import { commonRing } from "../towers/common-ring.ts";

function resultantOver<T>(ring: Ring<T>, a: Dense<T>, b: Dense<T>): T {
  if (!isIntegralDomain(ring) || !ring.isExact) {
    throw new RingmatError("unsupported", `A resultant needs an exact integral domain, and ${ring} is none.`);
  }
  return a.length === 0 || b.length === 0 ? ring.zero : subresultants(ring, a, b).resultant;
}

/**
 * The determinant of the Sylvester matrix, which is zero exactly when the two share a root. In one variable it is a
 * coefficient. In several, it is a polynomial without the variable that you name.
 * @example resultant(parseRing("ZZ[x]").parse("x^2 + 1"), parseRing("ZZ[x]").parse("x - 2")) // 5n
 */
export function resultant<T>(p: Polynomial<T>, q: Polynomial<T>): T;
export function resultant<T>(
  p: MultivariatePolynomial<T>,
  q: MultivariatePolynomial<T>,
  options: { readonly variable: string },
): MultivariatePolynomial<T>;
export function resultant(p: unknown, q: unknown, options?: { readonly variable?: string }): unknown;
export function resultant(p: unknown, q: unknown, options: { readonly variable?: string } = {}): unknown {
  const ring = commonRing(requirePolynomial(p).ring, requirePolynomial(q).ring);
  const [a, b] = [ring.from(p), ring.from(q)] as AnyPolynomial[];
  const variables = isPolynomialRing(ring) ? ring.variables : [];
  const v = options?.variable === undefined && variables.length === 1 ? 0 : variables.indexOf(options?.variable ?? "");
  if (v < 0) {
    const choice = `Choose the variable to eliminate from ${variables.join(", ")}`;
    throw new RingmatError("invalid-argument", `${choice}, as in { variable: ${describe(variables[0])} }.`);
  }
  if (a instanceof Polynomial) return resultantOver(a.ring.base, a.coefficients, coefficientsOf(b));
  return resultantOver<unknown>(ring, coefficientsIn(a, v), coefficientsIn(b as MultivariatePolynomial, v));
}
