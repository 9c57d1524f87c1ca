import { checkOptions } from "@ringmat/basics";
import { validateSparseCount, visitNonZeros } from "@ringmat/entries/internal";
import { isField, type Ring } from "@ringmat/ring";
import { isResidueRing } from "@ringmat/ring/internal";
import type { EliminationOptions } from "../basics/options.ts";
import type { FractionsOf } from "../basics/result-rings.ts";
import { Matrix, requireMatrix } from "../core/matrix.ts";
import { reduce } from "../dispatch/reduction.ts";
import type { Reduction } from "../generic/elimination/reduction.ts";
import { assemble, withPivots } from "./assemble.ts";
import { reducedRows } from "./echelon.ts";
import { solutionsModulo } from "./modulo.ts";

function checkedReduction(a: Matrix, what: string, options: EliminationOptions): Reduction {
  requireMatrix(a);
  checkOptions(options);
  return reduce(a, what, options);
}

/** Builds the nullspace of the first `cols` columns, which must hold every pivot. */
export function nullspaceOf<R extends Ring>(reduction: Reduction, cols: number): Matrix<R> {
  const { pivots, free, block } = reduction;
  const nullity = cols - pivots.length;
  validateSparseCount(nullity);
  if ("withPivots" in block && block.cols === nullity) {
    // Packed storage is quicker by rows. There the basis has its ones in the free columns, and the negated block in the others.
    const negated = Matrix.of(block).transpose().neg().slice;
    return Matrix.of<R>(withPivots(negated, nullity, free, pivots)).transpose();
  }
  return Matrix.of(
    assemble(block, cols, nullity, (put, part, one) => {
      for (let f = 0; f < nullity; f++) put(free[f], f, one);
      visitNonZeros(part, (value, i, f) => f < nullity && put(pivots[i], f, part.ring.neg(value)));
    }),
  );
}

/**
 * A basis of the x with A·x = 0, in columns: one for each free variable, which is 1 there while the other free ones are 0. Modulo a composite there may be no basis, and the columns are generators.
 * @example nullspace(matrix([[1, 2], [2, 4]])) // [-2; 1]
 */
export function nullspace<R extends Ring>(a: Matrix<R>, options?: EliminationOptions<R>): Matrix<FractionsOf<R>>;
export function nullspace(a: Matrix, options: EliminationOptions = {}): Matrix {
  requireMatrix(a);
  if (isResidueRing(a.ring) && !isField(a.ring)) {
    checkOptions(options);
    const residues = a.over(a.ring);
    const all = solutionsModulo(residues, Matrix.zeros(residues.ring, a.rows, 0), options);
    return all.kind === "many" ? all.basis : Matrix.zeros(a.ring, a.cols, 0);
  }
  return nullspaceOf(checkedReduction(a, "A basis of the nullspace", options), a.cols);
}

/** A basis of the y with y·A = 0, in rows. */
export function leftNullspace<R extends Ring>(
  a: Matrix<R>,
  options: EliminationOptions<R> = {},
): Matrix<FractionsOf<R>> {
  requireMatrix(a);
  return nullspace(a.transpose(), options).transpose();
}

/** A basis of the span of the columns: the pivot columns of A itself. */
export function columnSpace<R extends Ring>(a: Matrix<R>, options?: EliminationOptions<R>): Matrix<FractionsOf<R>>;
export function columnSpace(a: Matrix, options: EliminationOptions = {}): Matrix {
  const { pivots, block } = checkedReduction(a, "A basis of the column space", options);
  return a.submatrix(undefined, pivots).over(block.ring);
}

/** A basis of the span of the rows: the non-zero rows of the reduced echelon form. */
export function rowSpace<R extends Ring>(a: Matrix<R>, options: EliminationOptions<R> = {}): Matrix<FractionsOf<R>> {
  const reduction = checkedReduction(a, "A basis of the row space", options);
  return reducedRows(reduction, reduction.pivots.length);
}
