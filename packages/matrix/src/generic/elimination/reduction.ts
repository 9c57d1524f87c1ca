// The reduced echelon form and the rank, by the elimination that suits the ring.

import type { Helper, Slice } from "@ringmat/entries";
import { rowsOf } from "@ringmat/entries/internal";
import type { Field, IntegralDomain } from "@ringmat/ring";
import { isField } from "@ringmat/ring";
import type { Fractions } from "@ringmat/ring/internal";
import { clearableFractions } from "@ringmat/ring/internal";
import { complement } from "../../basics/indices.ts";
import type { EliminationOptions } from "../../basics/options.ts";
import type { Divisors } from "./assumptions.ts";
import { minorOf } from "./assumptions.ts";
import { clearDenominators } from "./denominators.ts";
import { fractionFree, pivotAt, reduceFractionFree } from "./fraction-free.ts";
import { gauss, reduceGauss } from "./gauss.ts";

/** The reduced echelon form, without the parts that its pivots already tell. */
export interface Reduction {
  readonly pivots: number[];
  /** The columns that have no pivot. */
  readonly free: number[];
  /** The non-zero rows in the free columns, over a field. */
  readonly block: Slice;
  readonly divisors?: Divisors;
}

/** The number of pivots, and what was taken to be non-zero on the way. */
export interface Rank {
  readonly rank: number;
  readonly divisors?: Divisors;
}

/** The reduced echelon form by Gaussian elimination, stored by `helper`. */
export function reduceOverField<T>(
  field: Field<T>,
  helper: Helper<T>,
  slice: Slice<T>,
  options: EliminationOptions,
): Reduction {
  const elimination = gauss(field, rowsOf(slice), options, helper);
  const { pivots } = elimination;
  const free = complement(pivots, slice.cols);
  const reduced = reduceGauss(field, elimination, free, helper);
  return {
    pivots,
    free,
    block: helper.fromEntries(pivots.length, free.length, reduced),
    divisors: minorOf(slice, elimination, reduced),
  };
}

/** The reduced echelon form by fraction-free elimination, stored by `helper`, which is for the field of fractions. */
export function reduceOverFractions(
  fractions: Fractions,
  helper: Helper,
  slice: Slice,
  options: EliminationOptions,
): Reduction {
  const { domain } = fractions;
  const { rows, denominators } = clearDenominators(fractions, slice);
  const elimination = fractionFree(domain, rows, options);
  const { pivots } = elimination;
  const free = complement(pivots, slice.cols);
  const { numerators, denominator } = reduceFractionFree(domain, elimination, free);
  const entries = numerators.map((numerator) => fractions.ratio(numerator, denominator));
  return {
    pivots,
    free,
    block: helper.fromEntries(pivots.length, free.length, entries),
    // Where this one minor is not zero, the rank stays the same, and Cramer's rule gives the same entries.
    divisors: { ring: domain, elements: [denominator, ...denominators] },
  };
}

/** The rank alone, which needs no back substitution and no fractions. */
export function rankByElimination(
  ring: IntegralDomain,
  helper: Helper,
  slice: Slice,
  options: EliminationOptions,
): Rank {
  const fractions = clearableFractions(ring);
  if (!fractions && isField(ring)) {
    const elimination = gauss(ring, rowsOf(slice), options, helper);
    return { rank: elimination.pivots.length, divisors: minorOf(slice, elimination) };
  }
  const domain = fractions?.domain ?? ring;
  const { rows, denominators } = fractions
    ? clearDenominators(fractions, slice)
    : { rows: rowsOf(slice), denominators: [] };
  const elimination = fractionFree(domain, rows, options);
  const rank = elimination.pivots.length;
  return { rank, divisors: { ring: domain, elements: [pivotAt(domain, elimination, rank - 1), ...denominators] } };
}
