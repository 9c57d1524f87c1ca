export { type ErrorCode, type ErrorSource, RingmatError } from "@ringmat/basics";
export type { Rational } from "@ringmat/integers";
export { defineRing } from "./definition/define-ring.ts";
export type { RingDefinition } from "./definition/definition.ts";
export { type Factorization, factor } from "./factoring/factor.ts";
export { squareFreePart } from "./factoring/square-free.ts";
export { resultant } from "./ideals/resultant.ts";
export { CC, type InexactField, RR } from "./inexact/inexact.ts";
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
} from "./interfaces/ring.ts";
export { toMixedNumber, toRepeatingDecimal } from "./libraries/fraction-notations.ts";
export { type NearestFractionOptions, nearestFraction } from "./libraries/nearest-fraction.ts";
export { toDecimal } from "./libraries/to-decimal.ts";
export { toFraction } from "./libraries/to-fraction.ts";
export { toJSBI } from "./libraries/to-jsbi.ts";
export type { Complex } from "./numbers/complex.ts";
export { fromDouble } from "./numbers/doubles.ts";
export { type GaussianIntegerRing, type GaussianRationalField, QQi, ZZi } from "./numbers/gaussian.ts";
export type { Surd } from "./numbers/surd.ts";
export type { MultivariatePolynomial, MultivariateRing, Polynomial, UnivariateRing } from "./polynomials/elements.ts";
export type { QuotientElement, QuotientRing } from "./polynomials/quotient-element.ts";
export { type FiniteField, type FiniteFieldOptions, GF } from "./quotients/finite-field.ts";
export { quotientRing } from "./quotients/quotient-ring.ts";
export { parseRing } from "./ring-names/parse-ring.ts";
export { type IntegerRing, ZZ } from "./scalars/integer-ring.ts";
export { QQ, type RationalField } from "./scalars/rational-field.ts";
export { type PrimeField, type ResidueRing, Zmod } from "./scalars/residue-ring.ts";
export { fractionField, type RationalFunctionField } from "./towers/fraction-field.ts";
export { polynomialRing } from "./towers/polynomial-ring.ts";
export type { FractionField, Ratio } from "./towers/ratio-field.ts";
