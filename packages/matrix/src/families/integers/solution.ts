import type { ProgressOptions } from "@ringmat/basics";
import { range } from "@ringmat/basics";
import type { Slice } from "@ringmat/entries";
import { isLargeEnoughForKernel } from "./cutoffs.ts";
import { hasNullVector } from "./dixon.ts";
import { provedReduction } from "./echelon.ts";
import { hasRationalEntries, type IntegerMatrix, untilProved, withoutFractions } from "./integer-matrix.ts";
import { sliceOfFractions } from "./rational-slice.ts";
import { sideBySide } from "./small-solution.ts";

/** Proves a square matrix singular by one null vector, or regular by its determinant modulo a prime. */
function isSingular(a: IntegerMatrix, options: ProgressOptions): boolean {
  return untilProved(a, (factorization) => {
    if (factorization.rank === a.rows) return false;
    return hasNullVector(a, factorization, options) || undefined;
  });
}

/** [A | B] without fractions, where both lie over `ZZ` or both over `QQ`. */
export function integerSystem(a: Slice, right: Slice): IntegerMatrix | undefined {
  const system = sideBySide(a, right);
  return hasRationalEntries(system) ? withoutFractions(system) : undefined;
}

/**
 * Solves for at least as many columns as an inverse has. They take long, so it first makes sure that the matrix is regular.
 * Fewer columns are left to the echelon form.
 */
export function integerSolution(a: Slice, right: Slice, options: ProgressOptions): Slice | "singular" | undefined {
  if (!hasRationalEntries(a) || right.cols < a.cols || !isLargeEnoughForKernel(a)) return undefined;
  const system = integerSystem(a, right);
  if (!system) return undefined;
  if (isSingular(system.select(range(a.rows), range(a.cols)), options)) return "singular";
  return sliceOfFractions(a.cols, right.cols, provedReduction(system, options));
}
