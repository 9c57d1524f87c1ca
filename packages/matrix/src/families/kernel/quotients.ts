import type { QuotientRing, Ring } from "@ringmat/ring";
import { QuotientElement } from "@ringmat/ring/internal";

/** Gives the ring as a quotient of polynomials, if it is a built-in one. A user's copy of one keeps the generic road. */
export function asQuotientRing(ring: Ring): QuotientRing | undefined {
  const { one } = ring;
  return one instanceof QuotientElement && Object.is(one.ring, ring) ? one.ring : undefined;
}
