// Reads a real number of any ring, and compares two of them.

import { AlgebraicNumber } from "@ringmat/algebraic";
import type { Ball, Real } from "@ringmat/balls";
import { isFiniteDecimal, readScalar, tree, withConstants } from "@ringmat/expression";
import { Rational } from "@ringmat/integers";
import { QQ, ZZ } from "@ringmat/ring";
import {
  Complex,
  functionFields,
  inSmallestRing,
  notReal,
  numberRings,
  ringOfElement,
  Surd,
  symbolsOf,
  toExpression,
} from "@ringmat/ring/internal";
import { Decimal } from "decimal.js";
import { ElementaryElement } from "../fields/element.ts";
import { Elementary } from "../fields/fields.ts";

/** A real number in the plainest form that holds it. */
export type RealNumber = bigint | Rational | Decimal | Surd | ElementaryElement | AlgebraicNumber;

/** Reads a number that may be complex. In text, e and pi are the numbers. */
export function readNumber(value: unknown): unknown {
  if (value instanceof AlgebraicNumber && value.isReal === undefined) {
    if (value.field.characteristic !== 0n || value.hasSymbolI) throw notReal(value);
    return readNumber(value.elementBeside(ZZ));
  }
  if (
    value instanceof AlgebraicNumber ||
    value instanceof Surd ||
    value instanceof ElementaryElement ||
    isFiniteDecimal(value)
  )
    return value;
  if (value instanceof Complex) return numberRings.signOf(value.im) === 0 ? value.re : value;
  const ring = ringOfElement(value);
  if (ring && ring.characteristic !== 0n) throw notReal(value);
  const reading = ring ? toExpression(ring, value) : readScalar(value);
  if (typeof reading === "bigint" || reading instanceof Rational) return reading;
  const expression = ring ? reading : withConstants(["e", "pi"], reading);
  if (ring && symbolsOf(ring).some((name) => tree.symbolsIn(expression).includes(name))) throw notReal(value);
  const {
    elements: [element],
  } = inSmallestRing(Elementary, [functionFields().holding([]).functions.evaluate(expression)]);
  if (symbolsOf(ringOfElement(element) ?? ZZ).length > 0) throw notReal(value);
  return element instanceof Complex ? readNumber(element) : element;
}

export function isReal(number: unknown): number is RealNumber {
  if (number instanceof AlgebraicNumber) return number.isReal === true;
  if (number instanceof Surd) return number.terms.every(({ radicand }) => radicand > 0n);
  if (number instanceof ElementaryElement) return number.isRealNumber();
  return !(number instanceof Complex);
}

export function readReal(value: unknown): RealNumber {
  const number = readNumber(value);
  if (isReal(number)) return number;
  throw notReal(value);
}

export function isRational(number: unknown): number is bigint | Rational {
  return typeof number === "bigint" || number instanceof Rational;
}

function enclose(number: RealNumber, bits: number): Ball {
  return (number instanceof AlgebraicNumber ? number.location.number.enclose(bits) : numberRings.enclose(number, bits))
    .re;
}

/** Balls of this many bits tell nearly all numbers apart, before any exact arithmetic is needed. */
const QUICK_BITS = [64, 256];

export function compareReals(a: RealNumber, b: RealNumber): number {
  if (isRational(a) && isRational(b)) {
    const [x, y] = [QQ.from(a), QQ.from(b)];
    return numberRings.signOf(x.numerator * y.denominator - y.numerator * x.denominator);
  }
  if (Decimal.isDecimal(a) && Decimal.isDecimal(b)) return a.comparedTo(b);
  for (const bits of QUICK_BITS) {
    const { sign } = enclose(a, bits).sub(enclose(b, bits));
    if (sign !== undefined) return sign;
  }
  return numberRings.signOf(Elementary.sub(Elementary.from(a), Elementary.from(b)));
}

/** Gives a number in the form that rounding takes: balls around it, and an exact comparison. */
export function roundable(number: RealNumber): Real {
  if (number instanceof AlgebraicNumber) return number.location.number.parts()[0];
  return { enclose: (bits) => enclose(number, bits), compareTo: (boundary) => compareReals(number, boundary) };
}
