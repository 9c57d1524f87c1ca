import type { Ring } from "@ringmat/ring";
import { clearableFractions, hasParameters, nonZeroConditions } from "@ringmat/ring/internal";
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

/** For elements of a field, which must be defined and, unless they are zero, stay non-zero. */
export function divisorsIn(field: Ring, values: readonly unknown[]): Divisors {
  const fractions = hasParameters(field) ? clearableFractions(field) : undefined;
  const elements = values.filter((value) => !field.isZero(value));
  if (!fractions) return { ring: field, elements };
  return {
    ring: fractions.domain,
    elements: elements.flatMap((a) => [fractions.numerator(a), fractions.denominator(a)]),
  };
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
