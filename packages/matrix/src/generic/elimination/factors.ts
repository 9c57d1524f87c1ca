// The triangular factors L and U that an elimination leaves behind.

import type { Helper, Slice } from "@ringmat/entries";
import { rowsOf } from "@ringmat/entries/internal";
import type { Field, Ring } from "@ringmat/ring";
import type { Fractions } from "@ringmat/ring/internal";
import type { EliminationOptions } from "../../basics/options.ts";
import type { Divisors } from "./assumptions.ts";
import { pivotsOf } from "./assumptions.ts";
import { clearDenominators } from "./denominators.ts";
import { fractionFree, pivotAt } from "./fraction-free.ts";
import { gauss } from "./gauss.ts";

/** P·A = L·U over a field. `lower` is asked only below the diagonal, and `upper` only from a row's pivot on. */
export interface Factors {
  readonly field: Ring;
  readonly pivots: number[];
  readonly rowOrder: ArrayLike<number>;
  readonly divisors?: Divisors;
  lower(i: number, k: number): unknown;
  upper(i: number, j: number): unknown;
}

export function fieldFactors(field: Field, helper: Helper, slice: Slice, options: EliminationOptions): Factors {
  const elimination = gauss(field, rowsOf(slice), { ...options, firstPivot: true }, helper);
  const { rows, pivots, rowOrder } = elimination;
  return {
    field,
    pivots,
    rowOrder,
    divisors: pivotsOf(slice, elimination),
    lower: (i, k) => rows[i][pivots[k]],
    upper: (i, j) => rows[i][j],
  };
}

/**
 * Reads L and U off a fraction-free elimination. Its row i is that of Gaussian elimination, times the previous pivot and
 * the row's cleared denominator.
 */
export function fractionFactors(fractions: Fractions, slice: Slice, options: EliminationOptions): Factors {
  const { domain, field } = fractions;
  const cleared = clearDenominators(fractions, slice);
  const elimination = fractionFree(domain, cleared.rows, { ...options, firstPivot: true });
  const { rows, pivots, rowOrder } = elimination;
  const timesScale = (value: unknown, i: number): unknown => domain.mul(value, cleared.denominators[rowOrder[i]]);
  return {
    field,
    pivots,
    rowOrder,
    divisors: {
      ring: domain,
      elements: [...pivots.map((column, i) => rows[i][column]), ...cleared.denominators],
    },
    lower: (i, k) => fractions.ratio(timesScale(rows[i][pivots[k]], k), timesScale(pivotAt(domain, elimination, k), i)),
    upper: (i, j) => fractions.ratio(rows[i][j], timesScale(pivotAt(domain, elimination, i - 1), i)),
  };
}
