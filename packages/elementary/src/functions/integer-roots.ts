// Rational powers of positive rationals, and roots of unity.

import { Ball, ComplexBall, complexExp, piBall, rationalPower } from "@ringmat/balls";
import { remembering } from "@ringmat/basics";
import { bitLength, integerRoot, mod, type Rational } from "@ringmat/integers";
import { QQ } from "@ringmat/ring";
import { add, generatorPower, integerPower, multiply, ONE, scale } from "../arithmetic/arithmetic.ts";
import type { Generator, Value } from "../arithmetic/value.ts";
import { generatorFor, integer } from "../arithmetic/value.ts";
import { HALF, isLess, whole } from "../sums/rationals.ts";
import type { Term } from "../sums/sum.ts";
import { imaginaryUnit } from "../zeros/imaginary-unit.ts";
import { timesPi } from "./symbols.ts";

/** Trial division stops here. What is left may be composite, and its roots are then not known to be independent. */
const TRIAL_LIMIT = 2n ** 12n;
/** A longer cofactor is tested neither for being a power nor for being prime. */
const MAX_TESTED_BITS = 2048;

/** Splits a positive integer into powers of small primes, and of one cofactor that has none of them. */
export function integerPowersOf(given: bigint): [base: bigint, exponent: bigint][] {
  const powers: [bigint, bigint][] = [];
  let n = given;
  for (let p = 2n; p < TRIAL_LIMIT && p * p <= n; p += p === 2n ? 1n : 2n) {
    let exponent = 0n;
    while (n % p === 0n) {
      // Dividing by p, p², p⁴, … in turn takes a long power out in few steps.
      for (let [square, count] = [p, 1n]; n % square === 0n; [square, count] = [square * square, 2n * count])
        [n, exponent] = [n / square, exponent + count];
    }
    if (exponent > 0n) powers.push([p, exponent]);
  }
  let exponent = 1n;
  for (let k = 2n; bitLength(n) <= MAX_TESTED_BITS && k * 12n <= bitLength(n); ) {
    const root = integerRoot(n, k);
    if (root ** k === n) [n, exponent] = [root, exponent * k];
    else k++;
  }
  return n > 1n ? [...powers, [n, exponent]] : powers;
}

function isKnownPrime(n: bigint): boolean {
  return n < TRIAL_LIMIT ** 2n;
}

function integerRootOf(base: bigint): Generator {
  return generatorFor("integer-root", String(base), () => ({
    operand: integer(base),
    symbols: [],
    isAlgebraic: true,
    // Besicovitch: products of roots of different primes are linearly independent over the rationals.
    isIndependent: isKnownPrime(base),
    range: "positive",
    cycle: { period: 1n, value: base },
    enclose: ({ numerator, denominator }, { bits }) =>
      new ComplexBall(rationalPower(Ball.integer(base, bits), numerator, denominator)),
  }));
}

/** Raises a positive rational to a rational power. */
export function powerOfRational({ numerator, denominator }: Rational, exponent: Rational): Value {
  const powers = [numerator, denominator].flatMap((part, below) =>
    integerPowersOf(part).map(([base, count]) =>
      generatorPower(integerRootOf(base), QQ.mul(exponent, whole(below ? -count : count))),
    ),
  );
  return powers.reduce(multiply, ONE);
}

/** Writes exp(iπk/12) in square roots, as a product of powers of (1 + i)/√2 and (√3 + i)/2. */
function twelfthOfPi(k: bigint): Value {
  const i = imaginaryUnit();
  const eighth = multiply(add(ONE, i), powerOfRational(HALF, HALF));
  const twelfth = scale(add(powerOfRational(whole(3n), HALF), i), HALF);
  return multiply(integerPower(eighth, mod(k, 8n)), integerPower(twelfth, mod(-k, 12n)));
}

/** The generator whose power r is exp(iπr). */
export function generatorOfUnity(): Generator {
  return generatorFor("exp", "unity", () => {
    const twelfths = remembering((k) => twelfthOfPi(BigInt(k)));
    return {
      operand: multiply(imaginaryUnit(), timesPi(QQ.one)),
      symbols: [],
      isAlgebraic: true,
      range: "circle",
      halfTurns: QQ.one,
      cycle: { period: 1n, value: -1n, isCentred: true },
      specialPower: ({ numerator, denominator }) =>
        12n % denominator === 0n ? twelfths(Number(mod((12n * numerator) / denominator, 24n))) : undefined,
      enclose: (exponent, { bits }) =>
        complexExp(new ComplexBall(Ball.integer(0n, bits), piBall(bits).mul(Ball.rational(exponent, bits)))),
    };
  });
}

/** Gives exp(iπr). */
export function rootOfUnity(r: Rational): Value {
  return generatorPower(generatorOfUnity(), r);
}

/** Finds the r in (-1, 1] for which a term of i and roots of unity is a positive multiple of exp(iπr). */
export function angleOfTerm({ coefficient, factors }: Term<Generator>): Rational | undefined {
  if (!factors.every(({ variable }) => variable.cycle && variable.range === "circle")) return undefined;
  const turns = factors.reduce(
    (sum, { variable, exponent }) => QQ.add(sum, variable.kind === "i" ? HALF : exponent),
    whole(BigInt(coefficient.numerator < 0n)),
  );
  return isLess(QQ.one, turns) ? QQ.sub(turns, whole(2n)) : turns;
}
