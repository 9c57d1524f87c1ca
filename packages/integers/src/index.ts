export {
  abs,
  balancedMod,
  bitLength,
  exactSquareRoot,
  fromSafeInteger,
  largestAbsolute,
  mod,
  nearestQuotient,
  squareRoot,
  toInteger,
} from "./arithmetic.ts";
export { ROUNDER, reduced } from "./double-residues.ts";
export { fractionOfDouble, nearestDouble } from "./doubles.ts";
export { gcd, gcdWithCofactor, inverseModulo, lcm, reconstructFraction } from "./euclid.ts";
export { foldBalanced, powerBySquaring } from "./power.ts";
export { asPrimePower, integerRoot, isPrime } from "./primality.ts";
export {
  addRationals,
  dotRationals,
  invertRational,
  multiplyRationals,
  negateRational,
  Rational,
  ratio,
  ratioWithin,
  sharedFactor,
} from "./rational.ts";
export { Sampler } from "./sampler.ts";
