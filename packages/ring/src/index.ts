export { parseRing } from "./conversion/parse-ring.ts";
export { type ErrorCode, RingmatError } from "./errors.ts";
export { type IntegerRing, ZZ } from "./integers/integer-ring.ts";
export { toDecimal } from "./libraries/to-decimal.ts";
export { toFraction } from "./libraries/to-fraction.ts";
export { toJSBI } from "./libraries/to-jsbi.ts";
export type { MultivariatePolynomial, MultivariateRing } from "./polynomials/multivariate.ts";
export { polynomialRing } from "./polynomials/polynomial-ring.ts";
export type { Polynomial, UnivariateRing } from "./polynomials/univariate.ts";
export type { Rational } from "./rationals/rational.ts";
export { QQ, type RationalField } from "./rationals/rational-field.ts";
export { GF, type PrimeField, type ResidueRing, Zmod } from "./residues/residue-ring.ts";
export { defineRing, type RingDefinition } from "./tower/define-ring.ts";
export {
  type ElementOf,
  type EuclideanDomain,
  type Field,
  type GcdDomain,
  type IntegralDomain,
  isEuclideanDomain,
  isField,
  isGcdDomain,
  isIntegralDomain,
  type Ring,
} from "./tower/ring.ts";
