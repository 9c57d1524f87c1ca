import { divisionByZero, excerpt, RingmatError } from "@ringmat/basics";
import { parseExpression } from "@ringmat/expression";
import { powerBySquaring, toInteger } from "@ringmat/integers";
import { hasSymbol } from "../conversion/aliases.ts";
import { hasPrimitiveElements } from "../conversion/converter.ts";
import { asOwnElement, elementFrom } from "../conversion/element-from.ts";
import { evaluate } from "../conversion/evaluate.ts";
import type { EuclideanDomain, Field, IntegralDomain, Ring } from "../interfaces/ring.ts";
import { attachTraits } from "../traits/attach.ts";
import { enumerated } from "../traits/finite.ts";
import type { AnyDefinition, Traits } from "./definition.ts";

function nameOf(this: Ring): string {
  return this.name;
}

/** A ring is its name in JSON and in Node's console. */
const SHOWN_BY_NAME: PropertyDescriptorMap = {
  toJSON: { value: nameOf },
  [/* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom")]: { value: nameOf },
};

/**
 * Derives the missing operations, attaches the traits and freezes the ring. It keeps further properties, such as a
 * modulus.
 */
export function buildRing<T, R extends Ring<T> = Ring<T>>(
  definition: AnyDefinition<T> & Partial<R>,
  traits: Traits<T>,
): R {
  const ring = { isExact: true, ...definition } as Field<T> & R;
  if (definition.inv) deriveFromInverse(ring, definition.inv);
  if (ring.divRem !== undefined) deriveFromRemainder(ring);
  if (ring.tryDivide !== undefined) deriveFromDivision(ring, ring.tryDivide);
  attachTraits(ring, traits);
  deriveRingOperations(ring);
  if (traits.finite) Object.assign(ring, enumerated(ring, traits.finite));
  Object.defineProperties(ring, SHOWN_BY_NAME);
  Object.freeze(ring);
  return ring;
}

/**
 * Gives each constant its ring. Zero, one and the generators are part of the definition, so they are made before the
 * ring is.
 */
export function bindConstants(ring: Ring, constants: readonly object[]): void {
  for (const element of constants) Object.freeze(Object.assign(element, { ring }));
}

function deriveFromInverse<T>(ring: Field<T>, invert: (a: T) => T): void {
  ring.inv = (a) => {
    if (ring.isZero(a)) throw divisionByZero();
    return invert(a);
  };
  ring.div ??= (a, b) => ring.mul(a, ring.inv(b));
  ring.tryDivide ??= ring.div;
  ring.divRem ??= (a, b) => [ring.div(a, b), ring.zero];
  ring.euclideanSize ??= (a) => (ring.isZero(a) ? 0n : 1n);
  ring.canonicalUnit ??= (a) => (ring.isZero(a) ? ring.one : a);
  ring.gcd ??= (a, b) => (ring.isZero(a) && ring.isZero(b) ? ring.zero : ring.one);
}

function deriveFromRemainder<T>(ring: EuclideanDomain<T>): void {
  const { divRem } = ring;
  ring.divRem = (a, b) => {
    if (ring.isZero(b)) throw divisionByZero();
    return divRem(a, b);
  };
  ring.tryDivide ??= (a, b) => {
    const [quotient, remainder] = divRem(a, b);
    return ring.isZero(remainder) ? quotient : undefined;
  };
  ring.gcd ??= (a, b) => {
    let [x, y] = [a, b];
    while (!ring.isZero(y)) [x, y] = [y, divRem(x, y)[1]];
    return ring.divideExact(x, ring.canonicalUnit(x));
  };
}

function deriveFromDivision<T>(ring: IntegralDomain<T>, divide: (a: T, b: T) => T | undefined): void {
  ring.tryDivide = (a, b) => {
    if (ring.isZero(b)) throw divisionByZero();
    return divide(a, b);
  };
  ring.divideExact = (a, b) => {
    const quotient = ring.tryDivide(a, b);
    if (quotient !== undefined) return quotient;
    const [dividend, divisor] = [a, b].map((element) => excerpt(ring.format(element)));
    throw new RingmatError("not-invertible", `${divisor} does not divide ${dividend} in ${ring}.`);
  };
  ring.tryInvert ??= (a) => (ring.isZero(a) ? undefined : divide(ring.one, a));
}

function deriveRingOperations<T>(ring: Ring<T>): void {
  ring.sub ??= (a, b) => ring.add(a, ring.neg(b));
  ring.isZero ??= (a) => ring.equals(a, ring.zero);
  ring.tryInvert ??= (a) => {
    if (ring.equals(ring.mul(a, a), ring.one)) return a;
    if (ring.isZero(a)) return undefined;
    throw new RingmatError("unsupported", `${ring} cannot tell its units. Give its definition a tryInvert.`);
  };
  ring.pow = (a, exponent) => {
    const n = toInteger(exponent, "The exponent");
    if (n >= 0n) return powerBySquaring(a, n, ring.one, ring.mul);
    const inverse = ring.tryInvert(a);
    if (inverse !== undefined) return ring.pow(inverse, -n);
    if (ring.isZero(a)) throw divisionByZero();
    throw new RingmatError("not-invertible", `${excerpt(ring.format(a))} has no inverse in ${ring}.`);
  };
  ring.from = hasPrimitiveElements(ring)
    ? (value) => asOwnElement(ring, value) ?? elementFrom(ring, value)
    : (value) => elementFrom(ring, value);
  ring.parse = (text) =>
    evaluate(
      ring,
      parseExpression(text, (name) => hasSymbol(ring, name)),
    );
  ring.toString = () => ring.name;
}
