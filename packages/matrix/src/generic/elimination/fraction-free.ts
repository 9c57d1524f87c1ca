import { countWork } from "@ringmat/basics";
import type { IntegralDomain } from "@ringmat/ring";
import { dotProductOf, elementSize, knownQuotientOf } from "@ringmat/ring/internal";
import { guardElimination } from "../growth/guards.ts";
import { type Elimination, eliminate, substituteBack, type WalkOptions } from "./elimination.ts";

/**
 * Eliminates without fractions, in O(n³) ring operations. Each intermediate entry is a minor of the input, so every
 * division is exact, and the last pivot is the determinant of the pivot rows and columns.
 * Bareiss, "Sylvester's identity and multistep integer-preserving Gaussian elimination", Mathematics of Computation 22
 * (1968).
 */
export function bareissElimination<T>(ring: IntegralDomain<T>, rows: T[][], options: WalkOptions): Elimination<T> {
  const divide = knownQuotientOf(ring);
  let previous = ring.one;
  const clearBelow = (top: number, column: number): void => {
    const pivotRow = rows[top];
    const pivot = pivotRow[column];
    const rowWork = (pivotRow.length - column) * elementSize.workOfProduct(ring, pivot);
    for (let i = top + 1; i < rows.length; i++) {
      countWork(rowWork);
      const row = rows[i];
      for (let j = column + 1; j < row.length; j++) {
        const cross = ring.sub(ring.mul(pivot, row[j]), ring.mul(row[column], pivotRow[j]));
        row[j] = top === 0 ? cross : divide(cross, previous);
      }
    }
    previous = pivot;
  };
  return eliminate(ring, rows, clearBelow, options);
}

/** The same, but it stops where a forecast shows that minors with symbols grow too long. */
export function fractionFree<T>(ring: IntegralDomain<T>, rows: T[][], options: WalkOptions): Elimination<T> {
  return guardElimination(
    ring,
    () => rows,
    () => bareissElimination(ring, rows, options),
  );
}

/** Gives the pivot of row i, or 1 for i = -1. */
export function pivotAt<T>(ring: IntegralDomain<T>, { rows, pivots }: Elimination<T>, i: number): T {
  return i < 0 ? ring.one : rows[i][pivots[i]];
}

/**
 * Finds the non-zero rows of the reduced echelon form in the columns `free`, as numerators over the last pivot. By
 * Cramer's rule the numerators are minors, so these divisions are exact too.
 */
export function reduceFractionFree<T>(
  ring: IntegralDomain<T>,
  elimination: Elimination<T>,
  free: readonly number[],
): { numerators: T[]; denominator: T } {
  const divide = knownQuotientOf(ring);
  const last = elimination.pivots.length - 1;
  const denominator = pivotAt(ring, elimination, last);
  const work = elementSize.workOfProduct(ring, denominator);
  const numerators = substituteBack(ring, elimination, free, dotProductOf(ring), (entry, sum, i) => {
    countWork((last - i) * work);
    return i === last ? entry : divide(ring.sub(ring.mul(denominator, entry), sum), pivotAt(ring, elimination, i));
  });
  return { numerators, denominator };
}
