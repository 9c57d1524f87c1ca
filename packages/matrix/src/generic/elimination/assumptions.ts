import { RingmatError } from "@ringmat/basics";
import type { Slice } from "@ringmat/entries";
import { entriesOf, storedEntries } from "@ringmat/entries/internal";
import type { Ring } from "@ringmat/ring";
import {
  clearableFractions,
  denominatorConditions,
  hasFunctions,
  hasParameters,
  nonZeroConditions,
} from "@ringmat/ring/internal";
import type { EliminationOptions } from "../../basics/options.ts";
import type { Elimination } from "./elimination.ts";

/** The elements that an elimination took to be non-zero, with the ring that it worked in. */
export interface Divisors {
  readonly ring: Ring;
  readonly elements: readonly unknown[];
}

/**
 * Lists what Gaussian elimination divided by: the pivots, and the denominators in the input, in the eliminated rows and
 * in the entries `derived` from them.
 */
export function pivotsOf<T>(input: Slice<T>, { rows, pivots }: Elimination<T>, derived: readonly T[] = []): Divisors {
  const { ring } = input;
  const entries = hasParameters(ring) ? [entriesOf(input), ...rows, derived].flat() : [];
  return {
    ring,
    elements: [...pivots.map((column, i) => rows[i][column]), ...denominatorConditions(ring, entries, ring)],
  };
}

/**
 * Lists what the rank and the reduced echelon form depend on. Over a field of functions that is the product of the pivots, a
 * minor, since by Cramer's rule a single pivot may vanish. With abs or roots the pivots may never be non-zero together.
 */
export function minorOf<T>(input: Slice<T>, elimination: Elimination<T>, derived: readonly T[] = []): Divisors {
  const { ring } = input;
  if (!hasFunctions(ring) || !hasParameters(ring)) return pivotsOf(input, elimination, derived);
  const minor = elimination.pivots.reduce(
    (product, column, i) => ring.mul(product, elimination.rows[i][column]),
    ring.one,
  );
  if (!ring.isZero(minor)) return { ring, elements: [minor, ...denominatorConditions(ring, entriesOf(input), ring)] };
  throw new RingmatError(
    "unsupported",
    "The rank depends on the signs of the symbols. Put numbers in for some of them.",
  );
}

/** Lists what must not vanish for some elements of a field to be defined, and for the non-zero ones to stay non-zero. */
export function divisorsIn(field: Ring, values: readonly unknown[]): Divisors {
  const fractions = hasParameters(field) ? clearableFractions(field) : undefined;
  const elements = values.filter((value) => !field.isZero(value));
  if (!fractions) return { ring: field, elements };
  return {
    ring: fractions.domain,
    elements: elements.flatMap((a) => [fractions.numerator(a), fractions.denominator(a)]),
  };
}

/** Factors the divisors into polynomials of `ring`, and passes each to `onAssumption`. */
export function listAssumptions<T>(ring: Ring<T>, divisors: Divisors | undefined, options: EliminationOptions): T[] {
  const assumptions = divisors ? nonZeroConditions(divisors.ring, divisors.elements, ring) : [];
  for (const polynomial of assumptions) options.onAssumption?.(polynomial);
  return assumptions;
}

/** Does what `listAssumptions` does, but skips the factoring where there is no `onAssumption`. */
export function reportAssumptions(ring: Ring, divisors: Divisors | undefined, options: EliminationOptions): void {
  if (options.onAssumption) listAssumptions(ring, divisors, options);
}

/** Reports the polynomials that must not vanish for the entries to have values. */
export function reportDenominators(slice: Slice, { onAssumption }: EliminationOptions): void {
  if (!onAssumption || !hasParameters(slice.ring)) return;
  for (const polynomial of denominatorConditions(slice.ring, storedEntries(slice), slice.ring))
    onAssumption(polynomial);
}

/** Makes a listener that passes each assumption on only the first time. */
export function withoutRepeats(onAssumption: (element: unknown) => void): (element: unknown) => void {
  const told = new Set<string>();
  return (element) => {
    if (!told.has(String(element))) onAssumption(element);
    told.add(String(element));
  };
}

/**
 * Starts a function that works in several stages. It reports the input's denominators, and returns options for the
 * stages, whose `onAssumption` passes each new assumption to the caller once, in the input's ring.
 */
export function assumingDefined<O extends EliminationOptions>(input: Slice, options: O): O {
  const { onAssumption } = options;
  if (!onAssumption) return options;
  const tellOnce = withoutRepeats((polynomial) => onAssumption(input.ring.from(polynomial)));
  reportDenominators(input, { onAssumption: tellOnce });
  return { ...options, onAssumption: tellOnce };
}
