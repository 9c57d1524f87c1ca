// Solving A·X = B, for two matrices over one ring.

import { range } from "@ringmat/basics";
import type { Slice } from "@ringmat/entries";
import { isSparse, tensors } from "@ringmat/entries/internal";
import { numberRings } from "@ringmat/ring/internal";
import type { EliminationOptions } from "../basics/options.ts";
import { firstAnswer, SOLUTIONS } from "../families/list.ts";
import type { Joiner } from "../generic/elimination/packed.ts";
import type { Reduction } from "../generic/elimination/reduction.ts";
import { requireElimination } from "../generic/elimination/requirements.ts";
import { suitsSparseMethods } from "../sparse/dense-block.ts";
import { rankOf } from "./rank.ts";
import { reduce } from "./reduction.ts";
import type { Stored } from "./stored.ts";
import { denseSlice } from "./stored.ts";

/** X, where the slice or a family of rings has a method of its own for a square A. */
function offeredSolution(a: Stored, b: Stored, { onProgress }: EliminationOptions): Slice | "singular" | undefined {
  if (a.slice.rows !== a.slice.cols || isSparse(a.slice)) return undefined;
  const [left, right] = [denseSlice(a), denseSlice(b)];
  return left.findSolution?.(right, { onProgress }) ?? firstAnswer(SOLUTIONS, left, right, { onProgress });
}

/** The reduced echelon form of [A | B], in A's storage. */
function byElimination(a: Stored, b: Stored, what: string, options: EliminationOptions): Reduction {
  const sides = [a.slice, isSparse(a.slice) ? b.slice : denseSlice(b)];
  const own: Slice & Partial<Joiner> = a.slice;
  const joined = own.beside?.(sides[1]);
  if (joined) return reduce({ helper: a.helper, slice: joined }, what, options, a.slice.cols);
  const system = tensors.concat(
    sides.map((slice) => ({ helper: a.helper, slice, shape: [slice.rows, slice.cols] })),
    1,
  );
  return reduce(system, what, options, a.slice.cols);
}

/** The reduced echelon form of [A | B]. Where A is invertible, its block is A⁻¹·B. `what` names the operation in an error. */
export function reduceAugmented(a: Stored, b: Stored, what: string, options: EliminationOptions): Reduction {
  requireElimination(a.slice.ring, what, options);
  const block = offeredSolution(a, b, options);
  if (block === undefined || block === "singular") return byElimination(a, b, what, options);
  return { pivots: range(block.rows), free: range(block.cols).map((j) => block.rows + j), block };
}

/** Whether a sparse matrix of numbers is singular. Its rank costs little beside an inverse, whose entries fill in and grow. */
function isSparseAndSingular(a: Stored, options: EliminationOptions): boolean {
  const { ring, rows } = a.slice;
  return suitsSparseMethods(a.slice) && ring.isExact && numberRings.includes(ring) && rankOf(a, options) < rows;
}

/** A⁻¹·B for a square A, with the divisors on the way there. A singular A gives its rank instead. */
export function solveRegular(
  a: Stored,
  b: Stored,
  what: string,
  options: EliminationOptions,
): Pick<Reduction, "block" | "divisors"> | { rank: number } {
  const offered = isSparseAndSingular(a, options) ? "singular" : offeredSolution(a, b, options);
  if (offered) return offered === "singular" ? { rank: rankOf(a, options) } : { block: offered };
  const reduction = byElimination(a, b, what, options);
  const rank = reduction.pivots.filter((column) => column < a.slice.cols).length;
  return rank < a.slice.rows ? { rank } : reduction;
}
