import { type Expression, isFiniteDecimal, readScalar, tree } from "@ringmat/expression";
import { fromSafeInteger, Rational } from "@ringmat/integers";
import type { Ring } from "../interfaces/ring.ts";
import { asElementBeside, ringOfElement } from "../interfaces/ring-element.ts";
import { hasRounding } from "../traits/rounding.ts";
import { spellingOf } from "../traits/spelling.ts";
import { findInTower } from "../traits/tower.ts";
import { hasSymbol } from "./aliases.ts";
import { converter } from "./converter.ts";
import { evaluate } from "./evaluate.ts";

/**
 * Takes a value that is already an element of the ring, or of a ring below it in its tower. Gives `undefined` for any
 * other.
 */
export function asOwnElement<T>(ring: Ring<T>, value: unknown): T | undefined {
  return findInTower(ring, (level) => (spellingOf(level).isElement?.(value) ? value : undefined));
}

/** Maps what `readScalar` gives into the ring. */
export function fromReading<T>(ring: Ring<T>, reading: bigint | Rational | Expression): T {
  if (typeof reading === "bigint") return ring.fromInteger(reading);
  if (!(reading instanceof Rational)) return evaluate(ring, reading);
  return asOwnElement(ring, reading) ?? evaluate(ring, tree.fraction(reading.numerator, reading.denominator));
}

/** Converts any value exactly, as `ring.from` does. */
export function elementFrom<T>(ring: Ring<T>, value: unknown): T {
  if (typeof value === "bigint") return ring.fromInteger(value);
  if (typeof value === "number" && Number.isSafeInteger(value)) return ring.fromInteger(fromSafeInteger(value));
  const own = typeof value === "string" || typeof value === "number" ? undefined : asOwnElement(ring, value);
  if (own !== undefined) return own;
  // A rounded ring takes a decimal as it is, since its exponent may be far too large to expand.
  if (isFiniteDecimal(value) && hasRounding(ring)) return ring.rounding.fromDecimal(String(value));
  const source = ringOfElement(value);
  if (source) return converter(source, ring)(value);
  const element = asElementBeside(ring, value);
  if (!Object.is(element, value)) return elementFrom(ring, element);
  return fromReading(
    ring,
    readScalar(value, (name) => hasSymbol(ring, name)),
  );
}
