export { hasSymbol } from "./conversion/aliases.ts";
export { converter, hasPrimitiveElements, tryConvert } from "./conversion/converter.ts";
export { buildRing } from "./definition/build-ring.ts";
export { gcdOfAll } from "./dense/content.ts";
export * as denseLists from "./dense/operations.ts";
export { denominatorConditions, hasParameters, nonZeroConditions } from "./factoring/assumptions.ts";
export { Factorization } from "./factoring/factor.ts";
export { irreducibleFactors } from "./factoring/irreducible.ts";
export { bezout } from "./ideals/bezout.ts";
export { Ideal } from "./ideals/groebner.ts";
export { decimalSpeller } from "./inexact/decimal-spelling.ts";
export * as numberRings from "./inexact/operations.ts";
export { inferElements, inSmallestRing, inSmallestSpelling, readElements } from "./inference/inference.ts";
export { substitution } from "./inference/substitution.ts";
export { requireRing } from "./interfaces/ring.ts";
export { ringOfElement } from "./interfaces/ring-element.ts";
export { Complex } from "./numbers/complex.ts";
export { doubleOf, notReal } from "./numbers/doubles.ts";
export { clearableFractions } from "./numbers/gaussian.ts";
export { multiplyRoots } from "./numbers/radicands.ts";
export { RootSum, Surd } from "./numbers/surd.ts";
export { type AnyPolynomial, MultivariatePolynomial, Polynomial } from "./polynomials/elements.ts";
export { QuotientElement } from "./polynomials/quotient-element.ts";
export { isPolynomialRing, type PolynomialRing } from "./polynomials/terms.ts";
export { isNilpotent } from "./polynomials/units.ts";
export { isKnownByName } from "./ring-names/parse-ring.ts";
export { fractionsOf, overCommonDenominator, RATIONALS } from "./scalars/fractions.ts";
export { isResidueRing, primeField } from "./scalars/residue-ring.ts";
export type { Term } from "./sparse/sparse.ts";
export { commonRing } from "./towers/common-ring.ts";
export { requireDomain } from "./towers/fraction-field.ts";
export { layersOf, ringOfLayers } from "./towers/layers.ts";
export { Ratio } from "./towers/ratio-field.ts";
export * as termLists from "./towers/term-operations.ts";
export { conjugate, hasConjugation } from "./traits/conjugation.ts";
export { type FiniteRing, isFiniteRing, sampleElement } from "./traits/finite.ts";
export type { Fractions } from "./traits/fractions.ts";
export {
  type FunctionField,
  functionFields,
  hasFunctions,
  setFunctionFields,
  skippableZeroTest,
} from "./traits/functions.ts";
export { ringNamed, setRingReader } from "./traits/names.ts";
export { hasRounding, type Rounding } from "./traits/rounding.ts";
export { dotProductOf, knownQuotientOf } from "./traits/shortcuts.ts";
export * as elementSize from "./traits/size-operations.ts";
export { type Speller, toExpression } from "./traits/spelling.ts";
export { ownHelperOf } from "./traits/storage.ts";
export { freeName, freeVariable, symbolsOf } from "./traits/symbols.ts";
export { isLayered, relationsOf, towerOf } from "./traits/tower.ts";
