import type { Ring } from "@ringmat/ring";
import { nonZeroConditions } from "@ringmat/ring/internal";
import type { EliminationOptions } from "../core/arguments.ts";
import type { Elimination } from "./elimination.ts";

/** What an elimination took to be non-zero, in the ring that it worked in. */
export interface Divisors {
  readonly ring: Ring;
  readonly elements: readonly unknown[];
}

export function pivotsOf<T>(ring: Ring<T>, { rows, pivots }: Elimination<T>): Divisors {
  return { ring, elements: pivots.map((column, i) => rows[i][column]) };
}

/** The assumptions as polynomials of `ring`. Each also goes to `onAssumption`. */
export function listAssumptions<T>(ring: Ring<T>, divisors: Divisors | undefined, options: EliminationOptions): T[] {
  const assumptions = divisors ? nonZeroConditions(divisors.ring, divisors.elements, ring) : [];
  for (const polynomial of assumptions) options.onAssumption?.(polynomial);
  return assumptions;
}

/** Listing them takes factoring, which is spared where nobody listens. */
export function reportAssumptions(ring: Ring, divisors: Divisors | undefined, options: EliminationOptions): void {
  if (options.onAssumption) listAssumptions(ring, divisors, options);
}
