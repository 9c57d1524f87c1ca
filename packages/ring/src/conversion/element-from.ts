import { RingmatError } from "../errors.ts";
import { evaluate } from "../expression/evaluate.ts";
import { type Expression, fraction } from "../expression/expression.ts";
import { Rational } from "../rationals/rational.ts";
import type { Ring } from "../tower/ring.ts";
import { findInTower, toExpression } from "../tower/traits.ts";
import { readScalar, ringOfElement } from "./scalar.ts";

/** The value as an element, if it is one of the ring or of a ring below it in its tower. */
export function adopt<T>(ring: Ring<T>, value: unknown): T | undefined {
  return findInTower(ring, ({ isElement }) => (isElement?.(value) ? value : undefined));
}

export function fromReading<T>(ring: Ring<T>, reading: bigint | Rational | Expression): T {
  if (typeof reading === "bigint") return ring.fromInteger(reading);
  if (!(reading instanceof Rational)) return evaluate(ring, reading);
  return adopt(ring, reading) ?? evaluate(ring, fraction(reading.numerator, reading.denominator));
}

export function elementFrom<T>(ring: Ring<T>, value: unknown): T {
  if (typeof value === "bigint") return ring.fromInteger(value);
  if (Number.isSafeInteger(value)) return ring.fromInteger(BigInt(value as number));
  const own = typeof value === "string" || typeof value === "number" ? undefined : adopt(ring, value);
  if (own !== undefined) return own;
  const source = ringOfElement(value);
  return source ? converter(source, ring)(value) : fromReading(ring, readScalar(value));
}

/**
 * Carries elements over by their spelling. That reduces modulo n, and lifts residues to characteristic 0 as their
 * representatives. Between other characteristics the spelling has no meaning.
 */
export function converter<S, T>(source: Ring<S>, target: Ring<T>): (element: S) => T {
  if ((source as Ring) === target) return (element) => element as unknown as T;
  if (target.characteristic !== 0n && source.characteristic % target.characteristic !== 0n) {
    throw new RingmatError("ring-mismatch", `There is no natural map from ${source} to ${target}.`);
  }
  return (element) => {
    const embedded = findInTower(target, (_, layer) => (layer === source ? element : undefined));
    if (embedded !== undefined) return embedded;
    return typeof element === "bigint" ? target.fromInteger(element) : evaluate(target, toExpression(source, element));
  };
}
