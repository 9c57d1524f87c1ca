// Rational powers and absolute values, on the principal branch. (p·z)^r is p^r·z^r only for a p that is not negative, so
// only such factors are taken out of a root.

import { ComplexBall } from "@ringmat/balls";
import { divisionByZero, once } from "@ringmat/basics";
import { exactSquareRoot, type Rational, ratio } from "@ringmat/integers";
import { QQ } from "@ringmat/ring";
import {
  add,
  divide,
  generatorPower,
  integerPower,
  multiply,
  negate,
  ONE,
  quotientOf,
  scale,
  subtract,
  ZERO,
} from "../arithmetic/arithmetic.ts";
import { conjugateOf } from "../arithmetic/calculus.ts";
import type { Generator, Terms, Value } from "../arithmetic/value.ts";
import {
  asRational,
  asTerm,
  generatorFor,
  generatorsOf,
  hasDenominator,
  isAlgebraic,
  isConstant,
  isPeriodic,
  keyOf,
  rational,
  valueOfTerms,
} from "../arithmetic/value.ts";
import { factorSum, joinedByMultiplicity } from "../sums/products.ts";
import { commonMeasure, HALF, magnitudeOf, whole } from "../sums/rationals.ts";
import { chosenSign, contentOf, isSymmetricIn, sharedFactors, variablesOf } from "../sums/structure.ts";
import type { Factor } from "../sums/sum.ts";
import { inverseFactors, monomial, powerOf, scaleSum } from "../sums/sum.ts";
import { centringUnit, isKnownNonNegative, isKnownReal, realizingUnit, signOfConstant } from "../zeros/signs.ts";
import { absoluteBall, encloser, principalPower } from "./branches.ts";
import { angleOfTerm, powerOfRational, rootOfUnity } from "./integer-roots.ts";
import { functionOf, isZeroOperand, logarithmicDerivativeOf } from "./operands.ts";
import { requireRealSymbol } from "./symbols.ts";

/** A value as a positive rational, times powers of values that are never negative, times a rest. */
export interface PositiveSplit {
  readonly content: Rational;
  readonly parts: readonly { readonly base: Value; readonly exponent: Rational }[];
  readonly rest: Value;
}

/** Lists the exponentials of a sum that a reader sees as sines and cosines, circular or hyperbolic. */
function wavesIn(sum: Terms): Generator[] {
  const isWave = (generator: Generator): boolean =>
    generator.range === "circle" || (generator.kind === "exp" && isSymmetricIn(sum, generator));
  return sum.size > 1 ? variablesOf(sum).filter((generator) => !generator.cycle && isWave(generator)) : [];
}

/**
 * Lists factors of a sum with several terms, each real where a unit can make it so. Of a sum of waves, only repeated factors
 * count, since the others are seldom ones that a reader would write.
 */
function factorsOf(sum: Terms): { base: Value; multiplicity: number }[] {
  const waves = wavesIn(sum);
  const mayFactor = sum.size > 1 && (waves.length > 0 || !isAlgebraic(valueOfTerms(sum)));
  const found = mayFactor ? (factorSum(sum)?.powers ?? []) : [];
  const kept = waves.length > 0 ? joinedByMultiplicity(found).filter(({ multiplicity }) => multiplicity > 1) : found;
  return kept.map(({ base, multiplicity }) => {
    const centred = multiply(
      valueOfTerms(base),
      centringUnit(base, (generator) => waves.includes(generator)),
    );
    const real = multiply(
      centred,
      realizingUnit(centred.numerator, ({ range }) => range === "circle"),
    );
    // A cosine is half of two exponentials, so their coefficients count twice.
    const content = commonMeasure(
      [...real.numerator.values()].map(({ coefficient, factors }) =>
        factors.some(({ variable }) => waves.includes(variable)) ? QQ.add(coefficient, coefficient) : coefficient,
      ),
    );
    return { base: scale(real, QQ.div(chosenSign(real.numerator), content)), multiplicity };
  });
}

/** Splits a value that is not zero. An even power of a real factor is a power of its absolute value. */
export function splitPositive(value: Value): PositiveSplit {
  const parts: { base: Value; exponent: Rational }[] = [];
  let rest = value;
  const takeOut = (factor: Value, count: bigint): void => {
    const nonNegative = [factor, negate(factor)].find(isKnownNonNegative);
    const taken = nonNegative ? count : isKnownReal(factor) ? count - (count % 2n) : 0n;
    if (taken === 0n) return;
    parts.push({ base: nonNegative ?? absoluteOfFactor(factor), exponent: whole(taken) });
    rest = divide(rest, integerPower(nonNegative ?? factor, taken));
  };
  for (const { base, multiplicity } of factorsOf(value.numerator)) takeOut(base, BigInt(multiplicity));
  for (const { base, multiplicity } of factorsOf(value.denominator)) takeOut(base, BigInt(-multiplicity));
  const waves = [rest.numerator, rest.denominator].flatMap(wavesIn);
  for (const { variable, exponent } of sharedFactors(rest.numerator, isPeriodic)) {
    if (waves.includes(variable)) continue;
    if (variable.range === "real") takeOut(generatorPower(variable), exponent.numerator);
    else if (variable.range === "positive" || variable.range === "non-negative") {
      parts.push({ base: valueOfTerms(powerOf(variable, exponent)), exponent: QQ.one });
      rest = quotientOf(scaleSum(rest.numerator, QQ.one, inverseFactors([{ variable, exponent }])), rest.denominator);
    }
  }
  // The content of cos(x) is 1/2, and sqrt(2*cos(x))/sqrt(2) is no help.
  const content = waves.length > 0 ? QQ.one : QQ.div(contentOf(rest.numerator), contentOf(rest.denominator));
  return { content, parts, rest: scale(rest, QQ.inv(content)) };
}

function radicalOf(operand: Value, isNonNegative: boolean): Generator {
  const generator: Generator = generatorFor("radical", keyOf(operand), () => {
    const ballAt = encloser(operand);
    return {
      ...functionOf(operand),
      isAlgebraic: isAlgebraic(operand),
      range:
        isNonNegative || isKnownNonNegative(operand) ? (isConstant(operand) ? "positive" : "non-negative") : undefined,
      relation: { period: 1n, value: () => operand },
      enclose: (exponent, sample) => principalPower(ballAt(sample), exponent),
      // A constant here is not real, so it is off the cut. Anywhere, z^r times its conjugate is |z|^(2r).
      conjugate: (exponent) =>
        isAlgebraic(operand)
          ? generatorPower(radicalOf(conjugateOf(operand), false), exponent)
          : multiply(
              rationalPowerOf(absoluteOf(operand), QQ.add(exponent, exponent)),
              generatorPower(generator, QQ.neg(exponent)),
            ),
      logarithmicDerivative: (symbol) => logarithmicDerivativeOf(operand, symbol),
    };
  });
  return generator;
}

/** Finds √(a + b·s) as √((a + d)/2) ± √((a - d)/2), where s is a square root and d² = a² - b²s² is a rational square. */
function denested(value: Value): Value | undefined {
  const a = value.numerator.get("")?.coefficient;
  const other = a && asTerm(subtract(value, rational(a)));
  const square = other && asRational(integerPower(valueOfTerms(monomial(other.coefficient, other.factors)), 2n));
  if (!a || !other || !square || !other.factors.every(({ variable }) => variable.cycle)) return undefined;
  const difference = QQ.sub(QQ.mul(a, a), square);
  const [top, bottom] = [difference.numerator, difference.denominator].map((n) =>
    n > 0n ? exactSquareRoot(n) : undefined,
  );
  if (!top || !bottom) return undefined;
  const [larger, smaller] = [top, -top].map((d) =>
    rationalPowerOf(rational(QQ.mul(QQ.add(a, ratio(d, bottom)), HALF)), HALF),
  );
  return other.coefficient.numerator > 0n ? add(larger, smaller) : subtract(larger, smaller);
}

/** Raises what `splitPositive` has left, or one of its parts, which has no further parts to take out. */
function powerOfPiece(value: Value, exponent: Rational, isNonNegative: boolean): Value {
  if (exponent.denominator === 1n) return integerPower(value, exponent.numerator);
  const term = asTerm(value);
  const angle = term && angleOfTerm(term);
  if (term && angle)
    return multiply(powerOfRational(magnitudeOf(term.coefficient), exponent), rootOfUnity(QQ.mul(angle, exponent)));
  if (term?.factors.length === 1 && QQ.equals(term.coefficient, QQ.one)) {
    // These take any exponent. For a radical z^e with e below 1, the angle of z^e stays on the principal branch.
    const [{ variable, exponent: own }] = term.factors;
    const takesAny =
      ["integer-root", "radical", "abs"].includes(variable.kind) ||
      (variable.kind === "exp" && variable.range === "positive");
    if (takesAny) return generatorPower(variable, QQ.mul(own, exponent));
    if (variable.range === "positive")
      return generatorPower(radicalOf(generatorPower(variable), true), QQ.mul(own, exponent));
  }
  if (isConstant(value) && isKnownReal(value) && signOfConstant(value) < 0)
    return multiply(rootOfUnity(exponent), powerOfPiece(negate(value), exponent, true));
  if (isAlgebraic(value) && hasDenominator(value)) {
    // An algebraic radical has no denominator, which keeps its bound simple. d·conj(d) is positive, and so can be split off.
    const mirrored = conjugateOf(valueOfTerms(value.denominator));
    const [top, bottom] = [value.numerator, value.denominator].map((sum) =>
      rationalPowerOf(multiply(valueOfTerms(sum), mirrored), exponent),
    );
    return divide(top, bottom);
  }
  const root = exponent.denominator % 2n === 0n && isAlgebraic(value) ? denested(value) : undefined;
  return root
    ? rationalPowerOf(root, QQ.add(exponent, exponent))
    : generatorPower(radicalOf(value, isNonNegative), exponent);
}

/** Raises to a rational power, on the principal branch. */
export function rationalPowerOf(value: Value, exponent: Rational): Value {
  if (exponent.denominator === 1n && exponent.numerator >= 0n) return integerPower(value, exponent.numerator);
  if (isZeroOperand(value)) {
    if (exponent.numerator < 0n) throw divisionByZero();
    return ZERO;
  }
  if (exponent.denominator === 1n) return integerPower(value, exponent.numerator);
  return powerOfSplit(splitPositive(value), exponent, false);
}

/** Raises each piece of a split value. `isNonNegative` says that the rest is known to be so. */
function powerOfSplit({ content, parts, rest }: PositiveSplit, exponent: Rational, isNonNegative: boolean): Value {
  const powers = parts.map((part) => powerOfPart(part.base, QQ.mul(part.exponent, exponent)));
  return [...powers, powerOfPiece(rest, exponent, isNonNegative)].reduce(multiply, powerOfRational(content, exponent));
}

/** Raises a part that is never negative. A term with several factors is split again. */
function powerOfPart(value: Value, exponent: Rational): Value {
  const term = asTerm(value);
  if (!term || term.factors.length <= 1) return powerOfPiece(value, exponent, true);
  return rationalPowerOf(value, exponent);
}

/** Gives the absolute value of something that is not zero, and has no factor to split off. */
function absoluteOfFactor(operand: Value): Value {
  if (isKnownNonNegative(operand)) return operand;
  const isReal = isKnownReal(operand);
  if (isReal && isKnownNonNegative(negate(operand))) return negate(operand);
  const square = once(() => multiply(operand, isReal ? operand : conjugateOf(operand)));
  if (!isReal && (isAlgebraic(operand) || generatorsOf(operand).every(({ range }) => range !== undefined)))
    return powerOfSplit(splitPositive(square()), HALF, true);
  const chosen = scale(operand, chosenSign(operand.numerator));
  return generatorPower(
    generatorFor("abs", keyOf(chosen), () => {
      const ballAt = encloser(chosen);
      return {
        ...functionOf(chosen),
        isAlgebraic: false,
        range: "non-negative",
        relation: { period: 2n, value: square },
        enclose: (exponent, sample) => principalPower(new ComplexBall(absoluteBall(ballAt(sample))), exponent),
        logarithmicDerivative(symbol) {
          requireRealSymbol(chosen, symbol);
          return scale(logarithmicDerivativeOf(square(), symbol), HALF);
        },
      };
    }),
  );
}

function absoluteOfPower({ variable, exponent }: Factor<Generator>): Value {
  const { kind, range, operand } = variable;
  if (range === "circle") return ONE;
  if (range === "positive" || range === "non-negative") return generatorPower(variable, exponent);
  if (kind === "radical" && operand) return rationalPowerOf(absoluteOf(operand), exponent);
  if (kind === "exp") return absoluteOfFactor(generatorPower(variable, exponent));
  return integerPower(
    absoluteOfFactor(kind === "conj" && operand ? operand : generatorPower(variable)),
    exponent.numerator,
  );
}

function absoluteOfTerms(sum: Terms): Value {
  const factors = factorsOf(sum);
  const rest = factors.reduce(
    (left, { base, multiplicity }) => divide(left, integerPower(base, BigInt(multiplicity))),
    valueOfTerms(sum),
  );
  const term = asTerm(rest);
  const ofRest = term
    ? term.factors.map(absoluteOfPower).reduce(multiply, rational(magnitudeOf(term.coefficient)))
    : absoluteOfFactor(rest);
  return factors.reduce(
    (product, { base, multiplicity }) => multiply(product, integerPower(absoluteOfFactor(base), BigInt(multiplicity))),
    ofRest,
  );
}

export function absoluteOf(value: Value): Value {
  if (isZeroOperand(value)) return ZERO;
  if (isConstant(value) && isKnownReal(value)) return absoluteOfFactor(value);
  const top = absoluteOfTerms(value.numerator);
  return hasDenominator(value) ? divide(top, absoluteOfTerms(value.denominator)) : top;
}
