import { RingmatError } from "@ringmat/basics";
import type { Ring } from "@ringmat/ring";
import { isPolynomialRing } from "@ringmat/ring/internal";
import { areAllFamiliesOffered } from "../families/offers.ts";

/**
 * Refuses a caller who names the modular method, where no family of rings has answered. A bundle may lack the family of its
 * polynomials, and another method then gives the same answer.
 */
export function refuseModularMethod(ring: Ring): void {
  if (isPolynomialRing(ring) && !areAllFamiliesOffered()) return;
  const problem = `The modular method takes integers, rationals, residues or polynomials over them, not ${ring}`;
  throw new RingmatError("unsupported", `${problem}. Leave the method open.`);
}
