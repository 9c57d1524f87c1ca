// The order of the real numbers. Each function takes an element of any ring, an eigenvalue, or anything that `from` takes.

import { countHalves } from "@ringmat/balls";
import { parseExpression } from "@ringmat/expression";
import { mod, Rational } from "@ringmat/integers";
import type { Surd } from "@ringmat/ring";
import { QQ } from "@ringmat/ring";
import { functionFields, hasFunctions, hasRounding, inSmallestRing, ringOfElement } from "@ringmat/ring/internal";
import { Decimal } from "decimal.js";
import type { ElementaryElement } from "../fields/element.ts";
import { Elementary } from "../fields/fields.ts";
import { compareReals, isRational, isReal, readNumber, readReal, roundable } from "./real-number.ts";

/**
 * Gives -1, 0 or 1, as a is less than, equal to or greater than b. It is exact, also across rings, and suits `Array.sort`.
 * @example compare("sqrt(2) + sqrt(3)", "pi") // 1
 */
export function compare(a: unknown, b: unknown): -1 | 0 | 1 {
  const order = compareReals(readReal(a), readReal(b));
  return order < 0 ? -1 : order > 0 ? 1 : 0;
}

/**
 * The exact sign of a real number: -1, 0 or 1.
 * @example sign("22/7 - pi") // 1
 */
export function sign(value: unknown): -1 | 0 | 1 {
  return compare(value, 0n);
}

/**
 * The absolute value. That of a real element lies in its ring, and that of an exact complex number is an exact root.
 * @example abs(QQ.from("-2/3")) // 2/3
 * @example abs("3 + 4*i") // 5n
 */
export function abs(value: bigint): bigint;
export function abs(value: Rational): Rational;
export function abs(value: bigint | Rational): bigint | Rational;
export function abs<T extends Decimal | Surd | ElementaryElement>(value: T): T;
export function abs(value: unknown): unknown;
export function abs(value: unknown): unknown {
  const number = readNumber(value);
  if (!isReal(number)) return modulusOf(number);
  const ring = ringOfElement(value);
  if (sign(number) >= 0) return ring ? value : number;
  if (ring) return ring.neg(value);
  if (typeof number === "bigint") return -number;
  if (number instanceof Rational) return QQ.neg(number);
  return Decimal.isDecimal(number)
    ? number.neg()
    : inSmallestRing(Elementary, [Elementary.neg(Elementary.from(number))]).elements[0];
}

function modulusOf(number: unknown): unknown {
  const ring = ringOfElement(number);
  if (ring && hasRounding(ring)) return ring.rounding.abs(number);
  const field = ring && hasFunctions(ring) ? ring : functionFields().holding([]);
  const modulus = field.functions.evaluate(parseExpression("abs(x)"), new Map([["x", field.from(number)]]));
  return field === ring ? modulus : inSmallestRing(field, [modulus]).elements[0];
}

function halvesOf(value: unknown): { halves: bigint; isExact: boolean } {
  const number = readReal(value);
  if (!isRational(number)) return countHalves(roundable(number));
  const { numerator, denominator } = QQ.from(number);
  const rest = mod(2n * numerator, denominator);
  return { halves: (2n * numerator - rest) / denominator, isExact: rest === 0n };
}

/**
 * The greatest integer that is at most this real number.
 * @example floor("exp(pi*sqrt(163))") // 262537412640768743n
 */
export function floor(value: unknown): bigint {
  return halvesOf(value).halves >> 1n;
}

/**
 * The least integer that is at least this real number.
 * @example ceil("-7/2") // -3n
 */
export function ceil(value: unknown): bigint {
  const { halves, isExact } = halvesOf(value);
  return (halves + (isExact ? 1n : 2n)) >> 1n;
}

/**
 * The integer nearest to a real number. A tie goes away from zero.
 * @example round("-7/2") // -4n
 */
export function round(value: unknown): bigint {
  const { halves, isExact } = halvesOf(value);
  return (isExact && halves < 0n ? halves : halves + 1n) >> 1n;
}

/**
 * The double nearest to a real number, correctly rounded. Past the largest double it is infinite.
 * @example toNumber("sqrt(2)") // 1.4142135623730951
 */
export function toNumber(value: unknown): number {
  return typeof value === "number" ? value : Number(readReal(value));
}
