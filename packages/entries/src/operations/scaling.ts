import { requireRingOf } from "../shape.ts";
import { entriesOf, type Helper, type Slice } from "../slice.ts";

/** Applies `change` to each entry. The helper's ring is that of the results. */
export function mapEntries<S, T>(helper: Helper<T>, slice: Slice<S>, change: (entry: S) => T): Slice<T> {
  const entries = entriesOf(slice).map((entry) => change(entry));
  return helper.fromEntries(slice.rows, slice.cols, entries);
}

/** A slice that negates itself. */
export interface Negater<T> {
  negate(): Slice<T>;
}

/** -slice. */
export function negate<T>(helper: Helper<T>, slice: Slice<T> & Partial<Negater<T>>): Slice<T> {
  requireRingOf(helper, slice);
  return slice.negate?.() ?? mapEntries(helper, slice, (entry) => helper.ring.neg(entry));
}

/** A slice that multiplies itself by an element. */
export interface Scaler<T> {
  scale(factor: T): Slice<T>;
}

/** factor·slice, for an element of the ring. */
export function scale<T>(helper: Helper<T>, slice: Slice<T> & Partial<Scaler<T>>, factor: T): Slice<T> {
  requireRingOf(helper, slice);
  return slice.scale?.(factor) ?? mapEntries(helper, slice, (entry) => helper.ring.mul(factor, entry));
}

/** A slice that multiplies itself by an integer. */
export interface IntegerScaler<T> {
  scaleByInteger(factor: bigint): Slice<T>;
}

/** factor·slice, for an integer. */
export function scaleByInteger<T>(
  helper: Helper<T>,
  slice: Slice<T> & Partial<IntegerScaler<T>>,
  factor: bigint,
): Slice<T> {
  requireRingOf(helper, slice);
  return slice.scaleByInteger?.(factor) ?? scale(helper, slice, helper.ring.fromInteger(factor));
}
