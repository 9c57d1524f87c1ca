import { range } from "@ringmat/basics";
import { shapeText } from "@ringmat/entries/internal";
import { plainText } from "@ringmat/expression";
import { hstack, isRowEquivalent, type Matrix, rank, solutions, vstack } from "@ringmat/matrix";
import { requireMatrix, ringOfNames } from "@ringmat/matrix/internal";
import { type Field, fractionField, isIntegralDomain, RingmatError } from "@ringmat/ring";
import { MAX_EXPLAINED_SIZE, requireAtMost } from "../calls/limits.ts";
import { combination, numberedNames, related, table } from "../steps/formulas.ts";

/** The verdict of `checkSteps`. `index` is the place in the list of the first matrix that does not follow. */
export type StepCheck =
  { readonly valid: true } | { readonly valid: false; readonly index: number; readonly reason: string };

function isCombination(row: Matrix, of: Matrix): boolean {
  return solutions(of.transpose(), row.transpose()).kind !== "none";
}

function* subsets(count: number, size: number, from = 0): Generator<number[]> {
  if (size === 0) yield [];
  else
    for (let first = from; first <= count - size; first++)
      for (const rest of subsets(count, size - 1, first + 1)) yield [first, ...rest];
}

/** Tells whether the row is a combination of at most `size` rows of the pool. */
function isShortCombination(row: Matrix, pool: Matrix, size: number): boolean {
  for (const chosen of subsets(pool.rows, Math.min(size, pool.rows)))
    if (isCombination(row, pool.submatrix(chosen))) return true;
  return false;
}

/**
 * Finds a row of `after` that one round of row operations does not explain. It serves where the rows of `before` span the
 * whole space, so that even a miscalculated row is a combination of them. A row counts as explained if it combines two
 * old or explained rows, or if it has z zeros and combines z + 1 old rows, since each row that is added makes one zero.
 */
function unexplainedRow(before: Matrix, after: Matrix): number | undefined {
  const unexplained = new Set(range(after.rows));
  let pool = before;
  for (let count = -1; count !== unexplained.size; ) {
    count = unexplained.size;
    for (const i of unexplained) {
      const row = after.row(i);
      const zeros = row.cols - row.countNonZero();
      if (zeros + 1 < row.cols && !isShortCombination(row, pool, 2) && !isShortCombination(row, before, zeros + 1))
        continue;
      unexplained.delete(i);
      pool = vstack(pool, row);
    }
  }
  return [...unexplained][0];
}

/** Suggests the row addition that gives row i of `after` but for one entry. It gives "" if there is none. */
function likelyIntent(before: Matrix<Field>, after: Matrix<Field>, i: number): string {
  const { ring, cols } = before;
  const nameOf = numberedNames(ringOfNames(before, after), ["R", "Row"]);
  for (const [source, column, pivot] of cols > 2 ? before.toTriples() : []) {
    const factor = ring.div(ring.sub(after.at(i, column), before.at(i, column)), pivot);
    const meant: Matrix = before.row(i).add(before.row(source).scale(factor));
    if (source === i || ring.isZero(factor) || meant.sub(after.row(i)).countNonZero() !== 1) continue;
    const operation = related(
      "<-",
      nameOf(i),
      combination(ring, [
        [ring.one, nameOf(i)],
        [factor, nameOf(source)],
      ]),
    );
    return ` ${plainText(operation)} would give ${plainText(table(meant))}.`;
  }
  return "";
}

/** Says why `later` does not follow from `earlier`, or gives `undefined` if it does. */
function faultOf(earlier: Matrix, later: Matrix): string | undefined {
  if (earlier.rows !== later.rows || earlier.cols !== later.cols)
    return `It is ${shapeText(later)}, and the one before is ${shapeText(earlier)}.`;
  const { ring } = hstack(earlier, later);
  if (!isIntegralDomain(ring)) return isRowEquivalent(earlier, later) ? undefined : "No row operations lead to it.";
  const field = fractionField(ring);
  const [before, after] = [earlier, later].map((a) => a.over(field));
  const rankBefore = rank(before);
  const i =
    rankBefore === before.cols
      ? unexplainedRow(before, after)
      : range(after.rows).find((k) => !isCombination(after.row(k), before));
  if (i !== undefined) {
    const problem =
      rankBefore === before.cols
        ? "does not come from one round of row operations"
        : "is no combination of the rows before";
    return `Its row ${i + 1} ${problem}.${likelyIntent(before, after, i)}`;
  }
  return rank(after) === rankBefore
    ? undefined
    : `Its rank is ${rank(after)}, and no longer ${rankBefore}: a row was lost.`;
}

/**
 * Checks a row reduction, given as its matrices in order. One step may hold several operations.
 * @example checkSteps([matrix([[1, 2, 3], [2, 5, 7]]), matrix([[1, 2, 3], [0, 1, 2]])]).valid // false
 */
export function checkSteps(matrices: readonly Matrix[]): StepCheck {
  if (!Array.isArray(matrices) || matrices.length === 0)
    throw new RingmatError("invalid-argument", "checkSteps takes a list of matrices, starting with the problem.");
  for (const a of matrices) {
    requireMatrix(a);
    requireAtMost(a.rows > MAX_EXPLAINED_SIZE ? MAX_EXPLAINED_SIZE : 2 * MAX_EXPLAINED_SIZE, a, "Steps are checked");
  }
  for (let index = 1; index < matrices.length; index++) {
    const fault = faultOf(matrices[index - 1], matrices[index]);
    if (fault) return { valid: false, index, reason: `Matrix ${index + 1} does not follow. ${fault}` };
  }
  return { valid: true };
}
