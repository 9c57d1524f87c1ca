import { describe, RingmatError } from "@ringmat/basics";

/** A commutative ring with 1: a frozen object of operations over bare, immutable values. */
export interface Ring<T = unknown> {
  /** As `parseRing` reads it, for a built-in ring. */
  readonly name: string;
  readonly zero: T;
  readonly one: T;
  /** The least n > 0 for which n·1 is 0, or 0 if there is none. */
  readonly characteristic: bigint;
  /** False where operations round, as in `RR(digits)`. The laws of a ring then hold only nearly. */
  readonly isExact: boolean;
  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  neg(a: T): T;
  mul(a: T, b: T): T;
  /** A negative exponent needs a unit. */
  pow(a: T, exponent: bigint | number): T;
  equals(a: T, b: T): boolean;
  isZero(a: T): boolean;
  /** The inverse of a unit, and `undefined` for any other element. */
  tryInvert(a: T): T | undefined;
  fromInteger(n: bigint): T;
  /** Converts a bigint, a number, text, a `Fraction`, a `Decimal`, a `JSBI` or another ring's element, exactly. */
  from(value: unknown): T;
  parse(text: string): T;
  /** Plain ASCII text that `parse` reads back. */
  format(a: T): string;
  toString(): string;
}

/** A ring in which a product of non-zero elements is not zero. */
export interface IntegralDomain<T = unknown> extends Ring<T> {
  /** The q with q·b = a, or `undefined` if there is none. `b` is not zero. */
  tryDivide(a: T, b: T): T | undefined;
  /** The q with q·b = a. It is an error if there is none. */
  divideExact(a: T, b: T): T;
}

/** An integral domain with greatest common divisors. */
export interface GcdDomain<T = unknown> extends IntegralDomain<T> {
  /** A greatest common divisor, whose canonical unit is 1. */
  gcd(a: T, b: T): T;
  /** The unit u for which a/u is the chosen associate of a: a sign, or a leading coefficient. It is 1 for zero. */
  canonicalUnit(a: T): T;
}

/** A gcd domain with division with remainder. */
export interface EuclideanDomain<T = unknown> extends GcdDomain<T> {
  /** `[q, r]` with a = q·b + r, where r has a smaller size than b. */
  divRem(a: T, b: T): [T, T];
  /** 0 for zero, and positive otherwise. */
  euclideanSize(a: T): bigint;
}

/** A ring in which every non-zero element has an inverse. */
export interface Field<T = unknown> extends EuclideanDomain<T> {
  inv(a: T): T;
  div(a: T, b: T): T;
}

/** The type of a ring's elements. */
export type ElementOf<R extends Ring> = R["zero"];

/** Whether the ring claims to have no zero divisors. */
export function isIntegralDomain<T>(ring: Ring<T>): ring is IntegralDomain<T> {
  return "divideExact" in Object(ring);
}

/** Whether the ring offers greatest common divisors. */
export function isGcdDomain<T>(ring: Ring<T>): ring is GcdDomain<T> {
  return "gcd" in Object(ring);
}

/** Whether the ring offers division with remainder. */
export function isEuclideanDomain<T>(ring: Ring<T>): ring is EuclideanDomain<T> {
  return "divRem" in Object(ring);
}

/** Whether the ring claims to be a field. */
export function isField<T>(ring: Ring<T>): ring is Field<T> {
  return "inv" in Object(ring);
}

/** Tells a ring from the other things that an argument may be. It checks no law. */
export function isRing(value: unknown): value is Ring {
  return typeof Object(value).fromInteger === "function";
}

export function requireRing(value: unknown): void {
  if (isRing(value)) return;
  const hint = typeof value === "string" ? " Read a ring's name with parseRing." : "";
  throw new RingmatError("invalid-argument", `Expected a ring such as ZZ or GF(7), but got ${describe(value)}.${hint}`);
}
