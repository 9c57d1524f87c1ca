import type { Slice } from "@ringmat/entries";
import { rowsOf } from "@ringmat/entries/internal";
import { isField, isIntegralDomain, type Ring, RingmatError } from "@ringmat/ring";
import { type Fractions, fractionsOf, isResidueRing, overCommonDenominator } from "@ringmat/ring/internal";

/** Rows over the domain. Row i of the input is `rows[i]` divided by `denominators[i]`. */
export interface ClearedRows<D> {
  readonly rows: D[][];
  readonly denominators: D[];
}

/** The slice lies over the domain or over its fractions. */
export function clearDenominators<D, F>(fractions: Fractions<D, F>, slice: Slice): ClearedRows<D> {
  if (slice.ring === fractions.domain) {
    return { rows: rowsOf(slice as Slice<D>), denominators: new Array(slice.rows).fill(fractions.domain.one) };
  }
  const cleared = rowsOf(slice as Slice<F>).map((row) => overCommonDenominator(fractions, row));
  return { rows: cleared.map((row) => row.numerators), denominators: cleared.map((row) => row.denominator) };
}

/** `what` begins the message. */
export function requireDomain(ring: Ring, what: string): void {
  if (isIntegralDomain(ring)) return;
  const hint = isResidueRing(ring)
    ? "Modulo a composite, the Howell form (howell) takes its place."
    : "Use an integral domain.";
  throw new RingmatError(
    "undefined-over-ring",
    `${what} has no meaning over ${ring}, which has zero divisors. ${hint}`,
  );
}

/** How division over a ring is done: through fractions, or, where this gives `undefined`, in the ring as a field. */
export function fractionsForDivision(ring: Ring, what: string): Fractions | undefined {
  requireDomain(ring, what);
  const fractions = fractionsOf(ring);
  if (fractions || isField(ring)) return fractions;
  throw new RingmatError(
    "unsupported",
    `${what} over ${ring} needs fractions of its elements, which are not supported.`,
  );
}
