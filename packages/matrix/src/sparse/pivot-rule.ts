import { isField, isIntegralDomain, type Ring } from "@ringmat/ring";
import { elementSize, hasRounding, isResidueRing } from "@ringmat/ring/internal";
import { largestSize } from "../generic/elimination/pivoting.ts";
import type { SparseEliminationOptions } from "./markowitz.ts";
import type { Tolerances } from "./tolerances.ts";

/** A rounded pivot must have this share of its column's largest entry, which bounds the growth of errors. */
const THRESHOLD = "0.1";

/**
 * Tells which entries may be pivots. Any unit may, but one with symbols only where it adds no entry, and a rounded one
 * only if it is large.
 */
export function pivotRule<T>(ring: Ring<T>, tolerances?: Tolerances): SparseEliminationOptions<T>["accepts"] {
  if (hasRounding(ring)) {
    const { rounding } = ring;
    return (entries, column) => {
      const least = tolerances?.of(column) ?? 0;
      const bound = largestSize(rounding, entries).times(THRESHOLD);
      return (value) => rounding.abs(value).greaterThanOrEqualTo(bound) && rounding.abs(value).greaterThan(least);
    };
  }
  const complexity = elementSize.complexityIn(ring);
  if (isField(ring)) return () => (value, cost) => cost === 0 || !complexity?.(value);
  const knowsUnits = ring.isExact && (isResidueRing(ring) || isIntegralDomain(ring));
  return () => (value) =>
    knowsUnits ? ring.tryInvert(value) !== undefined : ring.equals(ring.mul(value, value), ring.one);
}
