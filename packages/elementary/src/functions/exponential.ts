// The exponential of a sum is a product of generators, one for each member of a basis of the arguments. So the laws for sums,
// multiples and fractions of an argument are plain arithmetic with exponents.

import { Ball, complexExp } from "@ringmat/balls";
import { abs, type Rational } from "@ringmat/integers";
import { QQ } from "@ringmat/ring";
import {
  add,
  divide,
  generatorPower,
  integerPower,
  multiply,
  ONE,
  quotientOf,
  scale,
  subtract,
} from "../arithmetic/arithmetic.ts";
import { conjugateOf, derivativeOf } from "../arithmetic/calculus.ts";
import type { Generator, Value } from "../arithmetic/value.ts";
import {
  asTerm,
  generatorFor,
  generatorsOf,
  hasDenominator,
  isAlgebraic,
  isConstant,
  keyOf,
  valueOfTerms,
} from "../arithmetic/value.ts";
import { HALF } from "../sums/rationals.ts";
import { chosenSign, contentOf, variablesOf } from "../sums/structure.ts";
import type { Factor, Term } from "../sums/sum.ts";
import { addSums, inverseFactors, joinFactors, monomial, negateSum } from "../sums/sum.ts";
import { withoutHiddenZeros } from "../zeros/algebraic-zero.ts";
import { enclose } from "../zeros/enclosure.ts";
import { imaginaryUnit } from "../zeros/imaginary-unit.ts";
import { isKnownReal } from "../zeros/signs.ts";
import { rootOfUnity } from "./integer-roots.ts";
import { functionOf } from "./operands.ts";
import { rationalPowerOf } from "./powers.ts";

/** A rational multiple of a member of the basis. */
interface Component {
  readonly basis: Value;
  readonly multiple: Rational;
}

function isOnCircle({ variable }: Factor<Generator>): boolean {
  return variable.range === "circle" && variable.kind === "exp";
}

/**
 * Splits a term. One with a factor U on the unit circle is split into its multiples of (U + 1/U)/2 and (U - 1/U)/2, so that each
 * member of the basis is real or imaginary.
 */
function componentsOfTerm({ coefficient, factors }: Term<Generator>): Component[] {
  const circle = factors.filter(isOnCircle);
  if (circle.length === 0) return [{ basis: valueOfTerms(monomial(QQ.one, factors)), multiple: coefficient }];
  const isForward = circle[0].exponent.numerator > 0n;
  const others = factors.filter((factor) => !isOnCircle(factor));
  const turns = isForward ? circle : inverseFactors(circle);
  const [forward, backward] = [turns, inverseFactors(turns)].map((part) => monomial(HALF, joinFactors(others, part)));
  return [
    { basis: valueOfTerms(addSums(forward, backward)), multiple: coefficient },
    {
      basis: valueOfTerms(addSums(forward, negateSum(backward))),
      multiple: isForward ? coefficient : QQ.neg(coefficient),
    },
  ];
}

function componentsOf(value: Value): Component[] {
  const { numerator, denominator } = value;
  if (!hasDenominator(value)) return [...numerator.values()].flatMap(componentsOfTerm);
  if (variablesOf(denominator).every(({ range }) => range !== "circle"))
    return componentsOf(valueOfTerms(numerator)).map(({ basis, multiple }) => ({
      basis: quotientOf(basis.numerator, denominator),
      multiple,
    }));
  const multiple = QQ.mul(contentOf(numerator), chosenSign(numerator));
  return [{ basis: scale(value, QQ.inv(multiple)), multiple }];
}

/** Tells whether the argument is a monomial in symbols, or an algebraic number, whose exponential a theorem makes independent. */
function isIndependentArgument(basis: Value): boolean {
  const factors = asTerm(basis)?.factors;
  const isPlain = ({ variable }: Factor<Generator>): boolean =>
    variable.isIndependent === true && variable.kind !== "exp";
  return factors?.every(isPlain) === true && (!isConstant(basis) || isAlgebraic(basis));
}

function exponentialGenerator(basis: Value): Generator {
  return generatorFor("exp", keyOf(basis), () => ({
    ...functionOf(basis),
    isAlgebraic: false,
    isIndependent: isIndependentArgument(basis),
    range: isKnownReal(basis) ? "positive" : isKnownReal(multiply(basis, imaginaryUnit())) ? "circle" : undefined,
    enclose(exponent, sample) {
      const factor = Ball.rational(exponent, sample.bits);
      return complexExp(enclose(basis, sample).map((part) => part.mul(factor)));
    },
    conjugate: (exponent) => exponentialOf(scale(conjugateOf(basis), exponent)),
    logarithmicDerivative: (symbol) => derivativeOf(basis, symbol),
    // A fraction of an arc, as in cos(atan(2)/3), has whole powers that need no exponential.
    specialPower: generatorsOf(basis).some(({ kind }) => ["asin", "acos", "atan"].includes(kind))
      ? (multiple) => (multiple.denominator === 1n ? knownExponential({ basis, multiple }) : undefined)
      : undefined,
  }));
}

/** Writes exp(i·k·f(z)) without f, for an inverse trigonometric function f, where square roots can. */
function exponentialOfArc(kind: Generator["kind"], z: Value, k: Rational): Value | undefined {
  if (k.denominator !== 1n) return undefined;
  const [i, square] = [imaginaryUnit(), multiply(z, z)];
  const iz = multiply(i, z);
  if (kind === "atan") {
    if (k.numerator % 2n === 0n) return integerPower(divide(add(ONE, iz), subtract(ONE, iz)), k.numerator / 2n);
    return isKnownReal(z)
      ? integerPower(divide(add(ONE, iz), rationalPowerOf(add(ONE, square), HALF)), k.numerator)
      : undefined;
  }
  if (kind !== "asin" && kind !== "acos") return undefined;
  const root = rationalPowerOf(subtract(ONE, square), HALF);
  const [cosine, iSine] = kind === "asin" ? [root, iz] : [z, multiply(i, root)];
  return integerPower((k.numerator > 0n ? add : subtract)(cosine, iSine), abs(k.numerator));
}

/** Undoes a logarithm or an inverse trigonometric function, and takes multiples of iπ to roots of unity. */
function knownExponential({ basis, multiple }: Component): Value | undefined {
  const factors = asTerm(basis)?.factors ?? [];
  const [inner, ...more] = factors.filter(({ variable }) => variable.kind !== "i");
  if (!inner || more.length > 0 || !QQ.equals(inner.exponent, QQ.one)) return undefined;
  const { kind, operand } = inner.variable;
  if (factors.length === 1) return kind === "log" && operand ? rationalPowerOf(operand, multiple) : undefined;
  return kind === "pi" ? rootOfUnity(multiple) : operand && exponentialOfArc(kind, operand, multiple);
}

export function exponentialOf(value: Value): Value {
  const components = new Map<string, Component>();
  for (const { basis, multiple } of componentsOf({ ...value, numerator: withoutHiddenZeros(value.numerator) })) {
    const key = keyOf(basis);
    components.set(key, { basis, multiple: QQ.add(multiple, components.get(key)?.multiple ?? QQ.zero) });
  }
  return [...components.values()]
    .filter(({ multiple }) => multiple.numerator !== 0n)
    .map(
      (component) =>
        knownExponential(component) ?? generatorPower(exponentialGenerator(component.basis), component.multiple),
    )
    .reduce(multiply, ONE);
}
