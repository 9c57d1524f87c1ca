import { excerpt, MAX_EXPANDED_BITS, MAX_EXPONENT_BITS, RingmatError } from "@ringmat/basics";
import {
  abs,
  addRationals,
  bitLength,
  exactSquareRoot,
  invertRational,
  multiplyRationals,
  negateRational,
  Rational,
  ratio,
} from "@ringmat/integers";
import type { Expression } from "./expression.ts";
import { plainText } from "./plain-text.ts";

export function tooLargeToExpand(): RingmatError {
  return new RingmatError(
    "too-large",
    "The entry expands past the limit on its size. Lower its exponents, or use a ring such as RR(30) or GF(p).",
  );
}

function bitsOf({ numerator, denominator }: Rational): number {
  return Math.max(bitLength(numerator), bitLength(denominator));
}

function bounded(value: Rational): Rational {
  if (bitsOf(value) > MAX_EXPANDED_BITS) throw tooLargeToExpand();
  return value;
}

/** Raises to an integer power, unless the result would pass the limit on a number's length. */
export function limitedPower(base: Rational, exponent: bigint): Rational {
  if ((bitsOf(base) - 1) * Number(abs(exponent)) > MAX_EXPANDED_BITS) throw tooLargeToExpand();
  const { numerator, denominator } = exponent < 0n ? invertRational(base) : base;
  // Only 0 and ±1 get here with a huge exponent, and their powers depend only on its parity.
  const n = abs(exponent) > MAX_EXPANDED_BITS ? 2n + (exponent & 1n) : abs(exponent);
  return new Rational(numerator ** n, denominator ** n);
}

/** Evaluates an expression that must be a rational number in every ring, as an exponent must. */
export function constantValue(expression: Expression): Rational {
  switch (expression.kind) {
    case "number":
      return new Rational(expression.numerator, expression.denominator);
    case "negation":
      return negateRational(constantValue(expression.operand));
    case "sum":
      return expression.terms.map(constantValue).reduce((a, b) => bounded(addRationals(a, b)));
    case "product":
      return expression.factors.map(constantValue).reduce((a, b) => bounded(multiplyRationals(a, b)));
    case "quotient":
      return multiplyRationals(
        constantValue(expression.numerator),
        invertRational(constantValue(expression.denominator)),
      );
    case "power": {
      const { base, exponent } = integerPower(expression);
      return limitedPower(constantValue(base), exponent);
    }
    case "root": {
      const { radicand, denominator } = radicandOf(expression.radicand);
      const root = exactSquareRoot(radicand);
      if (root === undefined) throw notRational(expression);
      return ratio(root, denominator);
    }
    default:
      throw notRational(expression);
  }
}

function notRational(expression: Expression): RingmatError {
  const text = excerpt(plainText(expression));
  return new RingmatError("unsupported", `An exponent or a radicand must be a rational number, and ${text} is not.`);
}

/** Writes the square root of a rational constant as √radicand/denominator, with two integers. */
export function radicandOf(expression: Expression): { radicand: bigint; denominator: bigint } {
  const { numerator, denominator } = constantValue(expression);
  return { radicand: numerator * denominator, denominator };
}

/** Rewrites a power so that its exponent is an integer: b^(n/2) is sqrt(b)^n. */
export function integerPower(power: Expression & { kind: "power" }): { base: Expression; exponent: bigint } {
  const { numerator, denominator } = constantValue(power.exponent);
  if (denominator > 2n) {
    const text = excerpt(plainText(power));
    const hint = "For another root, use a ring such as QQ[w]/(w^3-2).";
    throw new RingmatError("unsupported", `The exponent in ${text} is neither whole nor a half. ${hint}`);
  }
  if (bitLength(numerator) > MAX_EXPONENT_BITS) throw tooLargeToExpand();
  return { base: denominator === 1n ? power.base : { kind: "root", radicand: power.base }, exponent: numerator };
}
