import { requireRingOf } from "../shape.ts";
import { entriesOf, type Helper, type Slice } from "../slice.ts";
import { isSparse, SparseBuilder } from "../storage/sparse.ts";

/** Applies `change`, which also gets i·cols + j, and must keep zero zero. The helper's ring is that of the results. */
export function mapEntries<S, T>(helper: Helper<T>, slice: Slice<S>, change: (entry: S, key: number) => T): Slice<T> {
  if (!isSparse(slice)) {
    const entries = entriesOf(slice).map((entry, key) => change(entry, key));
    return helper.fromEntries(slice.rows, slice.cols, entries);
  }
  const builder = new SparseBuilder(helper.ring, slice);
  for (const [k, key] of slice.keys.entries()) builder.putKey(key, change(slice.values[k], key));
  return builder.build(slice.kind);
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
