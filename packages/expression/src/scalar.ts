import { describe, RingmatError } from "@ringmat/basics";
import { negateRational, Rational, ratio } from "@ringmat/integers";
import type { Expression } from "./expression.ts";
import { decimalValue } from "./numerals.ts";
import { parseExpression, type SymbolTest } from "./parse.ts";

/** A decimal of this many digits survives the trip through a double, so it is what the programmer wrote. */
const TRUSTED_DIGITS = 15;

function signedDecimal(text: string): Rational {
  return text.startsWith("-") ? negateRational(decimalValue(text.slice(1))) : decimalValue(text);
}

function readNumber(value: number): bigint | Rational {
  if (Number.isSafeInteger(value)) return BigInt(value);
  if (!Number.isFinite(value)) throw new RingmatError("inexact-number", `${value} has no exact value.`);
  if (Number.isInteger(value)) {
    throw new RingmatError(
      "inexact-number",
      `${value} is past 2^53 and may be rounded. Pass a bigint or a string, or fromDouble(x) for the double's exact value.`,
    );
  }
  const text = value.toExponential();
  if (text.replace(/e.*|\D/g, "").length <= TRUSTED_DIGITS) return signedDecimal(text);
  const hint =
    'Pass the value that you mean as a string, such as "0.3" or "1/3", or fromDouble(x) for the double\'s exact value.';
  throw new RingmatError("inexact-number", `${value} has over ${TRUSTED_DIGITS} digits and may be rounded. ${hint}`);
}

/** Recognises a big integer of the JSBI library, which is an array of digits with a `sign`. */
export function isJsbi(value: unknown): boolean {
  return Array.isArray(value) && "sign" in value && typeof value.sign === "boolean";
}

/** Recognises a finite value of decimal.js. Its digits `d` are null for infinity and NaN. */
export function isFiniteDecimal(value: unknown): boolean {
  const { toStringTag, d } = Object(value);
  return toStringTag === "[object Decimal]" && Array.isArray(d);
}

/** The fields by which a library's value is recognised. Any object has this type. */
interface LibraryFields {
  readonly s?: unknown;
  readonly n?: unknown;
  readonly d?: unknown;
  readonly sign?: unknown;
  readonly toStringTag?: unknown;
  toString(radix?: number): string;
}

function isExactInteger(value: unknown): value is bigint | number {
  return typeof value === "bigint" || Number.isSafeInteger(value);
}

/**
 * Reads a value of JSBI, decimal.js or fraction.js. Each is recognised by its fields, so no library is loaded and any
 * copy will do.
 */
function readLibraryValue(value: LibraryFields): bigint | Rational | undefined {
  const { s, n, d, sign, toStringTag } = value;
  if (isJsbi(value)) {
    const size = BigInt(`0x${value.toString(16).replace("-", "")}`);
    return sign ? -size : size;
  }
  if (toStringTag === "[object Decimal]") {
    if (!d) throw new RingmatError("inexact-number", `${value} has no exact value.`);
    return signedDecimal(String(value));
  }
  const parts = [s, n, d];
  if (!parts.every(isExactInteger)) return undefined;
  const [signum, numerator, denominator] = parts.map(BigInt);
  return ratio(signum * numerator, denominator);
}

/**
 * Turns a float into text, which `readScalar` takes with any number of digits. Use it for rough sizes, such as a
 * tolerance.
 */
export function floatAsText(value: unknown): unknown {
  return Number.isFinite(value) ? String(value) : value;
}

/** Reads a value that belongs to no ring yet, exactly. */
export function readScalar(value: unknown, isKnownSymbol?: SymbolTest): bigint | Rational | Expression {
  if (typeof value === "bigint" || value instanceof Rational) return value;
  if (typeof value === "number") return readNumber(value);
  if (typeof value === "string") {
    if (/^-?\d+$/.test(value)) return BigInt(value);
    return /^-?\d+\.\d*(?:[eE][-+]?\d+)?$/.test(value) ? signedDecimal(value) : parseExpression(value, isKnownSymbol);
  }
  const known = typeof value === "object" && value !== null ? readLibraryValue(value) : undefined;
  if (known !== undefined) return known;
  throw new RingmatError(
    "invalid-argument",
    `Expected a number, a bigint, text or a ring's element, but got ${describe(value)}.`,
  );
}
