// Splits a determinant or a characteristic polynomial into those of the diagonal blocks.

import type { Helper, Slice } from "@ringmat/entries";
import { foldBalanced } from "@ringmat/integers";
import type { Ring } from "@ringmat/ring";
import { hasParameters, skippableZeroTest } from "@ringmat/ring/internal";
import { guardExpansion, hasSeveralSymbols } from "../generic/growth/guards.ts";
import { EntryGraph, principalSlice } from "../sparse/principal-blocks.ts";
import type { Stored } from "./stored.ts";

/** Below this size, numbers are eliminated in less time than their zeros are searched. */
const MIN_SIZE_WITH_NUMBERS = 32;

/** Gives the diagonal blocks of a dense slice's block triangular form, if there are several and they are worth finding. */
export function diagonalBlocks(helper: Helper, slice: Slice): Stored[] | undefined {
  const { ring, rows } = slice;
  if (rows < 3 || !ring.isExact || (rows < MIN_SIZE_WITH_NUMBERS && !hasParameters(ring))) return undefined;
  const blocks = new EntryGraph(slice).blocks();
  return blocks.length > 1
    ? blocks.map((indices) => ({ helper, slice: principalSlice(helper, slice, indices) }))
    : undefined;
}

/** Multiplies what the blocks gave, unless the product would have too many terms. `what` names it in that error. */
export function productOfBlocks<T>(ring: Ring<T>, factors: readonly T[], what: string): T {
  if (factors.some(skippableZeroTest(ring))) return ring.zero;
  if (!hasSeveralSymbols(ring)) return foldBalanced(factors, (a, b) => ring.mul(a, b));
  const work = (): T => factors.reduce((product, factor) => ring.mul(product, factor));
  const rows = factors.map((factor, i) => factors.map((_, j) => (i === j ? factor : ring.zero)));
  return guardExpansion({ what }, ring, rows, work);
}
