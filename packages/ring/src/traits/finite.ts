import { excerpt, RingmatError } from "@ringmat/basics";
import type { Sampler } from "@ringmat/integers";
import { toInteger } from "@ringmat/integers";
import type { Field, Ring } from "../interfaces/ring.ts";
import { isField } from "../interfaces/ring.ts";
import { attachedTo } from "./attach.ts";

/** A ring whose elements can be counted through. */
export interface FiniteRing<T = unknown> extends Ring<T> {
  readonly finite: {
    /** The number of elements. */
    readonly order: bigint;
    /** Gives each element for exactly one index in [0, order). */
    elementAt(index: bigint): T;
    indexOf(a: T): bigint;
  };
}

/** Counts through a finite ring. The digits of an index in base p are an element's coefficients, so in the AES field it is the byte. */
export interface Enumerated<T> {
  /** The number of elements. */
  readonly order: bigint;
  /**
   * The element with this index, from 0 up to the order.
   * @example GF(2, 8).elementAt(0x53) // w^6 + w^4 + w + 1
   */
  elementAt(index: bigint | number): T;
  /**
   * The index of an element, or of anything that `from` takes.
   * @example GF(2, 8).indexOf("1/(w^6 + w^4 + w + 1)") // 202n
   */
  indexOf(element: unknown): bigint;
}

/** Makes the public operations, which check their arguments. */
export function enumerated<T>(ring: Ring<T>, { order, elementAt, indexOf }: FiniteRing<T>["finite"]): Enumerated<T> {
  return {
    order,
    elementAt(given) {
      const index = toInteger(given, "An index");
      if (index >= 0n && index < order) return elementAt(index);
      throw new RingmatError(
        "out-of-range",
        `${ring} has no element with the index ${excerpt(String(index))}. Indices run from 0 to ${excerpt(String(order - 1n))}.`,
      );
    },
    indexOf: (element) => indexOf(ring.from(element)),
  };
}

export function isFiniteRing<T>(ring: Ring<T>): ring is FiniteRing<T> {
  return attachedTo(ring).finite !== undefined;
}

/** Picks one of about `count` short elements, zero among them. */
export function sampleElement<T>(ring: Ring<T>, sampler: Sampler, count: bigint): T {
  if (!isFiniteRing(ring)) return ring.fromInteger(sampler.below(count) - count / 2n);
  const { order, elementAt } = ring.finite;
  return elementAt(sampler.below(count < order ? count : order));
}

export function isFiniteField<T>(ring: Ring<T>): ring is Field<T> & FiniteRing<T> {
  return isField(ring) && isFiniteRing(ring);
}
