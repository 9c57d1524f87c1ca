// The four operations on values. They apply the generators' relations and cancel common factors, but never test for zero.

import { integerProductWork, MAX_EXPANDED_BITS, MAX_EXPANSION_WORK, RingmatError, withinWork } from "@ringmat/basics";
import { limitedPower, tooLargeToExpand } from "@ringmat/expression";
import { bitLength, powerBySquaring, type Rational } from "@ringmat/integers";
import { QQ } from "@ringmat/ring";
import { multiplySums, replaceInSum, withoutCommonFactor } from "../sums/products.ts";
import { floorOf, whole } from "../sums/rationals.ts";
import {
  chosenSign,
  contentOf,
  exponentsOf,
  groupBy,
  onlyTerm,
  rationalOfSum,
  sharedFactors,
  variablesOf,
} from "../sums/structure.ts";
import type { Factor } from "../sums/sum.ts";
import { addSums, inverseFactors, keyOfFactors, monomial, negateSum, powerOf, scaleSum } from "../sums/sum.ts";
import { annihilator } from "./annihilator.ts";
import type { Generator, Terms, Value } from "./value.ts";
import { asTerm, hasDenominator, integer, isAlgebraic, isPeriodic, valueOfTerms } from "./value.ts";

export const ZERO: Value = /* @__PURE__ */ integer(0n);
export const ONE: Value = /* @__PURE__ */ integer(1n);

/** An algebraic denominator is left standing where its inverse would take more work than this. */
const MAX_INVERSE_WORK = 2 ** 22;

function isOutOfRange({ variable, exponent }: Factor<Generator>): boolean {
  const { relation } = variable;
  if (relation) return exponent.numerator < 0n || exponent.numerator >= relation.period * exponent.denominator;
  return variable.specialPower?.(exponent) !== undefined;
}

function needsRelations(sum: Terms): boolean {
  for (const { factors } of sum.values()) if (factors.some(isOutOfRange)) return true;
  return false;
}

/** Inverts the root r of a polynomial, from r^degree = c + r·q(r). That gives 1/r = (r^(degree - 1) - q(r))/c. */
function inverseOfRoot(root: Generator, degree: bigint, { numerator, denominator }: Value): Value {
  const groups = groupBy(numerator, ({ variable }) => variable === root);
  const constant = addSums(...groups.flatMap(({ factors, rest }) => (factors.length === 0 ? [rest] : [])));
  const q = scaleSum(addSums(numerator, negateSum(constant)), QQ.one, [{ variable: root, exponent: whole(-1n) }]);
  return quotientOf(addSums(multiplySums(powerOf(root, whole(degree - 1n)), denominator), negateSum(q)), constant);
}

/** Raises a generator to any exponent that it takes. */
export function generatorPower(variable: Generator, exponent: Rational = QQ.one): Value {
  const { relation } = variable;
  if (!relation) {
    const power = powerOf(variable, exponent);
    const term = onlyTerm(power);
    const special = term?.factors.length === 1 ? variable.specialPower?.(term.factors[0].exponent) : undefined;
    return term && special ? scale(special, term.coefficient) : valueOfTerms(power);
  }
  if (variable.kind === "polynomial-root" && exponent.numerator < 0n)
    return integerPower(inverseOfRoot(variable, relation.period, relation.value()), -exponent.numerator);
  const turns = floorOf(QQ.div(exponent, whole(relation.period)));
  const rest = valueOfTerms(powerOf(variable, QQ.sub(exponent, whole(turns * relation.period))));
  return turns === 0n ? rest : multiply(rest, integerPower(relation.value(), turns));
}

/** Makes a value of any sum, by applying the relations of its generators. */
export function reduced(sum: Terms): Value {
  if (!needsRelations(sum)) return valueOfTerms(sum);
  return sumOf(
    groupBy(sum, isOutOfRange).map(({ factors, rest }) =>
      factors.reduce(
        (product, { variable, exponent }) => multiply(product, generatorPower(variable, exponent)),
        valueOfTerms(rest),
      ),
    ),
  );
}

/** Multiplies two algebraic sums. Their generators' relations bring no denominator. */
export function multiplyAlgebraic(a: Terms, b: Terms): Terms {
  return reduced(multiplySums(a, b)).numerator;
}

/** Inverts a sum of square roots by negating one root after another, which leaves a rational number below. */
function invertSquareRoots(a: Terms): Terms {
  const number = rationalOfSum(a);
  if (number) return monomial(QQ.inv(number));
  const [root] = variablesOf(a);
  const partner = replaceInSum(a, root, (exponent) => negateSum(powerOf(root, exponent)));
  return multiplySums(partner, invertSquareRoots(multiplySums(a, partner)));
}

/** Writes the inverse of a non-zero algebraic sum as a sum, if that is cheap. */
function invertAlgebraic(a: Terms): Terms | undefined {
  const isSquareRoot = ({ variable, exponent }: Factor<Generator>): boolean =>
    variable.isIndependent === true && exponent.denominator <= 2n;
  return withinWork(MAX_INVERSE_WORK, () => {
    if ([...a.values()].every(({ factors }) => factors.every(isSquareRoot))) return invertSquareRoots(a);
    const found = annihilator(a, multiplyAlgebraic);
    if (!found) return undefined;
    // The number is not zero, so it is a root of the polynomial without its factors x: c + x·q(x). Its inverse is -q/c.
    const [c, ...q] = found.polynomial.slice(found.polynomial.findIndex(({ numerator }) => numerator !== 0n));
    return addSums(...q.map((coefficient, k) => scaleSum(found.powers[k], QQ.neg(QQ.div(coefficient, c)))));
  });
}

/** Finds the algebraic coefficient of the leading term, among the terms grouped by their other factors. */
function leadingCoefficient(sum: Terms): Terms {
  const groups = groupBy(sum, ({ variable }) => !variable.isAlgebraic);
  return groups.reduce((a, b) => (keyOfFactors(a.factors) > keyOfFactors(b.factors) ? a : b)).rest;
}

export function vanishingDenominator(): RingmatError {
  return new RingmatError(
    "unsupported",
    "The divisors are never non-zero all at once. Put numbers in for some symbols.",
  );
}

/** Divides two reduced sums that have no common factor, and brings the denominator to its standard form. */
function withStandardDenominator(numerator: Terms, denominator: Terms): Value {
  if (denominator.size === 0) throw vanishingDenominator();
  if (numerator.size === 0) return ZERO;
  const shared = sharedFactors(denominator, isPeriodic);
  const scaling = QQ.div(chosenSign(denominator), contentOf(denominator));
  const [top, bottom] = [numerator, denominator].map((sum) => scaleSum(sum, scaling, inverseFactors(shared)));
  const constant = rationalOfSum(bottom);
  if (constant) return reduced(scaleSum(top, QQ.inv(constant)));
  if (needsRelations(top)) return multiply(reduced(top), withStandardDenominator(ONE.numerator, bottom));
  // Gcds leave algebraic constants in both parts, where they would pile up. One that holds only independent roots is not zero.
  const leading = leadingCoefficient(bottom);
  const isWhole = leading.size === bottom.size;
  const isInvertible = isWhole
    ? isAlgebraic(valueOfTerms(bottom))
    : variablesOf(leading).every(({ isIndependent }) => isIndependent);
  const inverse = leading.size > 1 && isInvertible ? invertAlgebraic(leading) : undefined;
  if (!inverse) return { numerator: top, denominator: bottom };
  if (isWhole) return reduced(multiplySums(top, inverse));
  return { numerator: multiplySums(top, inverse), denominator: multiplySums(bottom, inverse) };
}

/** Divides any two sums. The denominator is known not to be zero. */
export function quotientOf(numerator: Terms, denominator: Terms): Value {
  if (needsRelations(numerator) || needsRelations(denominator)) return divide(reduced(numerator), reduced(denominator));
  return withStandardDenominator(...(withoutCommonFactor(numerator, denominator) ?? [numerator, denominator]));
}

export function scale({ numerator, denominator }: Value, factor: Rational): Value {
  return factor.numerator === 0n ? ZERO : { numerator: scaleSum(numerator, factor), denominator };
}

export function negate(a: Value): Value {
  return scale(a, whole(-1n));
}

export function add(a: Value, b: Value): Value {
  if (a.numerator.size === 0 || b.numerator.size === 0) return a.numerator.size === 0 ? b : a;
  if (!hasDenominator(a) && !hasDenominator(b)) return valueOfTerms(addSums(a.numerator, b.numerator));
  const [x, y] = withoutCommonFactor(a.denominator, b.denominator) ?? [a.denominator, b.denominator];
  return quotientOf(
    addSums(multiplySums(a.numerator, y), multiplySums(b.numerator, x)),
    multiplySums(a.denominator, y),
  );
}

export function subtract(a: Value, b: Value): Value {
  return add(a, negate(b));
}

export function sumOf(values: readonly Value[]): Value {
  const plain = addSums(...values.filter((value) => !hasDenominator(value)).map(({ numerator }) => numerator));
  return values.filter(hasDenominator).reduce(add, valueOfTerms(plain));
}

export function multiply(a: Value, b: Value): Value {
  if (!hasDenominator(a) && !hasDenominator(b)) return reduced(multiplySums(a.numerator, b.numerator));
  const [p, s] = withoutCommonFactor(a.numerator, b.denominator) ?? [a.numerator, b.denominator];
  const [q, r] = withoutCommonFactor(b.numerator, a.denominator) ?? [b.numerator, a.denominator];
  const [top, bottom] = [multiplySums(p, q), multiplySums(r, s)];
  return needsRelations(top) || needsRelations(bottom) ? quotientOf(top, bottom) : withStandardDenominator(top, bottom);
}

/** Inverts a value that is known not to be zero. */
export function invert({ numerator, denominator }: Value): Value {
  return withStandardDenominator(denominator, numerator);
}

/** Divides by a value that is known not to be zero. */
export function divide(a: Value, b: Value): Value {
  return multiply(a, invert(b));
}

/** Raises to an integer power. For a negative one, the base is known not to be zero. */
export function integerPower(base: Value, exponent: bigint): Value {
  if (exponent < 0n) return integerPower(invert(base), -exponent);
  const term = asTerm(base);
  if (term) {
    const factors = term.factors.map((part) => ({ ...part, exponent: QQ.mul(part.exponent, whole(exponent)) }));
    return reduced(monomial(limitedPower(term.coefficient, exponent), factors));
  }
  // Half the power has a term for each step of a free generator, and squaring that is the last product.
  const half = Number(exponent / 2n);
  const grows = variablesOf(base.numerator).some(
    (generator) => !isPeriodic(generator) && exponentsOf(base.numerator, generator).length > 1,
  );
  if (grows && half * half > MAX_EXPANSION_WORK) throw tooLargeToExpand();
  return powerBySquaring(base, exponent, ONE, limitedProduct);
}

/** Multiplies, unless that passes the limits on what a short text may expand to. */
export function limitedProduct(a: Value, b: Value): Value {
  const [x, y] = [a, b].map(sizeOf);
  const work = x.terms * y.terms * integerProductWork(x.bits, y.bits);
  if (work > MAX_EXPANSION_WORK || x.bits + y.bits > MAX_EXPANDED_BITS) throw tooLargeToExpand();
  return multiply(a, b);
}

/** Counts the terms, and the bits of the longest coefficient. */
export function sizeOf({ numerator, denominator }: Value): { terms: number; bits: number } {
  let bits = 0;
  for (const sum of [numerator, denominator])
    for (const { coefficient } of sum.values())
      bits = Math.max(bits, bitLength(coefficient.numerator), bitLength(coefficient.denominator));
  return { terms: numerator.size + denominator.size - 1, bits };
}

/** Replaces each power of the generators for which `powerValue` gives a value. The denominator must stay non-zero. */
export function replaceGenerators(
  value: Value,
  isReplaced: (generator: Generator) => boolean,
  powerValue: (factor: Factor<Generator>) => Value,
): Value {
  const [top, bottom] = [value.numerator, value.denominator].map((sum) =>
    sumOf(
      groupBy(sum, ({ variable }) => isReplaced(variable)).map(({ factors, rest }) =>
        factors.map(powerValue).reduce(multiply, valueOfTerms(rest)),
      ),
    ),
  );
  return hasDenominator(value) ? divide(top, bottom) : top;
}
