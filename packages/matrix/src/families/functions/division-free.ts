// Determinants and characteristic polynomials over `QQbar` and `Elementary`. They need no division, so they are taken in a ring
// that never asks whether an entry is zero, and answer even where that cannot be decided.

import type { Slice } from "@ringmat/entries";
import { rowsOf } from "@ringmat/entries/internal";
import type { Ring } from "@ringmat/ring";
import { hasFunctions } from "@ringmat/ring/internal";
import { berkowitz } from "../../generic/charpoly/berkowitz.ts";
import { laplace, suitsLaplace } from "../../generic/expansion/laplace.ts";
import type { Family } from "../kernel/family.ts";
import type { MethodOptions } from "../kernel/method.ts";

/** Up to this size, expansion multiplies less than Berkowitz's method does, and makes no terms that later cancel. */
const MAX_EXPANDED_SIZE = 8;

function withoutZeroTests(slice: Slice, { method }: MethodOptions): { ring: Ring; rows: unknown[][] } | undefined {
  const isDivisionFree = method === undefined || method === "laplace" || method === "berkowitz";
  return hasFunctions(slice.ring) && isDivisionFree
    ? { ring: slice.ring.functions.withoutZeroTests(), rows: rowsOf(slice) }
    : undefined;
}

function functionDeterminant(slice: Slice, options: MethodOptions): unknown {
  const { ring, rows } = withoutZeroTests(slice, options) ?? {};
  if (!ring || !rows) return undefined;
  const isExpanded = options.method
    ? options.method === "laplace"
    : rows.length <= MAX_EXPANDED_SIZE || suitsLaplace(ring, rows);
  if (isExpanded) return laplace(ring, rows, options);
  const [constant] = berkowitz(ring, rows, options);
  return rows.length % 2 === 0 ? constant : ring.neg(constant);
}

function functionCharpoly(slice: Slice, options: MethodOptions): unknown[] | undefined {
  const { ring, rows } = withoutZeroTests(slice, options) ?? {};
  return ring && rows && options.method !== "laplace" ? berkowitz(ring, rows, options) : undefined;
}

export const FUNCTIONS: Family = { determinant: functionDeterminant, charpoly: functionCharpoly };
