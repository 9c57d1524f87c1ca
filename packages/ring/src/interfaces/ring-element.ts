import { Printable } from "@ringmat/basics";
import { nearestDouble } from "@ringmat/integers";
import type { Ring } from "./ring.ts";
import { isRing } from "./ring.ts";

/**
 * A value that knows its ring, and is printed by it. Each subclass sets `ring` itself: a shared constructor would see
 * many shapes, and be slow.
 */
export abstract class RingElement extends Printable {
  abstract readonly ring: { format(element: never): string };

  /** @internal A rational number prints alike in every ring. */
  override asNumber(): number {
    const text = this.toString();
    const fraction = /^(-?\d+)\/(\d+)$/.exec(text);
    return fraction ? nearestDouble(BigInt(fraction[1]), BigInt(fraction[2])) : Number(text);
  }

  toString(): string {
    return this.ring.format(this as never);
  }
}

/** Gives the ring of an element that knows it, such as a polynomial. */
export function ringOfElement(value: unknown): Ring | undefined {
  // A matrix or an array has a ring too, and is told apart by its shape.
  const hasRing = typeof value === "object" && value !== null && "ring" in value && !("shape" in value);
  return hasRing && isRing(value.ring) ? value.ring : undefined;
}

/** Takes a value that stands for an element, as an eigenvalue does, to the element that suits `ring`. Any other stays as it is. */
export function asElementBeside(ring: Ring, value: unknown): unknown {
  return value instanceof Printable && "elementBeside" in value && typeof value.elementBeside === "function"
    ? value.elementBeside(ring)
    : value;
}
