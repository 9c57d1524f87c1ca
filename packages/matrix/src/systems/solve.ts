import { checkOptions } from "@ringmat/basics";
import type { Slice } from "@ringmat/entries";
import { shapeText, visitNonZeros } from "@ringmat/entries/internal";
import { isIntegralDomain, type Ring, RingmatError } from "@ringmat/ring";
import { inferElements, isResidueRing } from "@ringmat/ring/internal";
import type { EliminationOptions } from "../basics/options.ts";
import type { CommonRing, FractionsOf } from "../basics/result-rings.ts";
import { inCommonRing, Matrix, requireMatrix } from "../core/matrix.ts";
import { flatten, isList } from "../core/nested.ts";
import { reduceAugmented } from "../dispatch/solution.ts";
import { assemble } from "../elimination/assemble.ts";
import { solutionsModulo } from "../elimination/modulo.ts";
import type { Solutions } from "../elimination/solutions.ts";
import { nullspaceOf } from "../elimination/subspaces.ts";
import { helperFor } from "../families/helper-for.ts";
import type { Reduction } from "../generic/elimination/reduction.ts";
import { inverseIfUnit } from "./inverse.ts";

export type RightSide = Matrix | ArrayLike<unknown>;

/** Reads a flat list as one column, and a list of lists as rows. Symbols and numbers are read as in the ring `over`. */
function asMatrix(b: RightSide, over: Ring): Matrix {
  if (!isList(b)) return b;
  const { rows, cols, values, placeOf } = isList(b[0]) ? flatten(b) : flatten(Array.from(b, (value) => [value]));
  const { ring, elements } = inferElements(values, placeOf, over);
  return Matrix.of(helperFor(ring).fromEntries(rows, rows === 0 ? 1 : cols, elements));
}

/** Brings A and b into one ring, or splits an augmented matrix at its bar. */
export function readSystem(a: Matrix, b: RightSide | undefined): [Matrix, Matrix] {
  requireMatrix(a);
  if (b === undefined) {
    if (a.bar !== undefined) return [a.submatrix(undefined, { end: a.bar }), a.submatrix(undefined, { start: a.bar })];
    throw new RingmatError(
      "invalid-argument",
      "There is no right-hand side. Give b, or an augmented matrix such as [1 2 | 3].",
    );
  }
  const [left, right] = inCommonRing(a, asMatrix(b, a.ring));
  if (left.rows === right.rows) return [left, right];
  const shapes = `A is ${shapeText(left)} and b is ${shapeText(right)}`;
  throw new RingmatError("shape-mismatch", `${shapes}, but b needs one row for each of the ${left.rows} equations.`);
}

function overZeroDivisors(a: Matrix, b: Matrix, options: EliminationOptions): Solutions {
  const inverse = a.rows === a.cols ? inverseIfUnit(a, options) : undefined;
  if (inverse) return { kind: "unique", particular: inverse.mul(b) };
  if (isResidueRing(a.ring)) return solutionsModulo(a.over(a.ring), b.over(a.ring), options);
  throw new RingmatError(
    "unsupported",
    `${a.ring} has zero divisors, so a system over it is solved only if its matrix is invertible.`,
  );
}

/** Reads the solutions off the reduced echelon form of [A | b]. */
export function solutionsOf(reduction: Reduction, unknowns: number, b: Matrix): Solutions {
  const { pivots, block } = reduction;
  if (pivots.some((column) => column >= unknowns)) return { kind: "none" };
  const freeVariables = unknowns - pivots.length;
  const stored = (slice: Slice): Matrix => (b.storage === "dense" ? Matrix.of(slice).toDense() : Matrix.of(slice));
  if (freeVariables === 0) return { kind: "unique", particular: stored(block) };
  const particular = assemble(reduction.block, unknowns, b.cols, (put, part) =>
    visitNonZeros(part, (value, i, f) => f >= freeVariables && put(pivots[i], f - freeVariables, value)),
  );
  return { kind: "many", particular: stored(particular), basis: nullspaceOf(reduction, unknowns) };
}

/**
 * All solutions of A·x = b, for A of any shape. `b` is a matrix of one or more columns, or a list of values. Leave it out for an augmented [A | b].
 * @example solutions(matrix([[1, 2], [2, 4]]), [3, 6]) // { kind: "many", particular: [3; 0], basis: [-2; 1] }
 */
export function solutions<R extends Ring, S extends Ring>(
  a: Matrix<R>,
  b: Matrix<S>,
  options?: EliminationOptions,
): Solutions<FractionsOf<CommonRing<R, S>>>;
export function solutions<R extends Ring>(
  a: Matrix<R>,
  b?: ArrayLike<number | bigint>,
  options?: EliminationOptions,
): Solutions<FractionsOf<R>>;
export function solutions(a: Matrix, b?: RightSide, options?: EliminationOptions): Solutions;
export function solutions(a: Matrix, b?: RightSide, options: EliminationOptions = {}): Solutions {
  checkOptions(options);
  const [left, right] = readSystem(a, b);
  return isIntegralDomain(left.ring) || !left.ring.isExact
    ? solutionsOf(reduceAugmented(left, right, "Solving", options), left.cols, right)
    : overZeroDivisors(left, right, options);
}

/**
 * The one solution of A·x = b. It is an error if there is none, or more than one.
 * @example solve(matrix([[2, 1], [1, 3]]), [1, 2]) // [1/5; 3/5]
 */
export function solve<R extends Ring, S extends Ring>(
  a: Matrix<R>,
  b: Matrix<S>,
  options?: EliminationOptions,
): Matrix<FractionsOf<CommonRing<R, S>>>;
export function solve<R extends Ring>(
  a: Matrix<R>,
  b?: ArrayLike<number | bigint>,
  options?: EliminationOptions,
): Matrix<FractionsOf<R>>;
export function solve(a: Matrix, b?: RightSide, options?: EliminationOptions): Matrix;
export function solve(a: Matrix, b?: RightSide, options: EliminationOptions = {}): Matrix {
  const result = solutions(a, b, options);
  if (result.kind === "unique") return result.particular;
  if (result.kind === "none")
    throw new RingmatError("no-solution", "The system has no solution: its equations contradict each other.");
  const free = `any combination of ${result.basis.cols} ${result.basis.cols === 1 ? "vector" : "vectors"} can be added to one`;
  throw new RingmatError("not-unique", `The system has many solutions: ${free}. Use solutions(A, b) for all of them.`);
}
