import { LazyNumber } from "@ringmat/algebraic";
import type { ComplexParts } from "@ringmat/balls";
import { ComplexBall } from "@ringmat/balls";
import type { ProgressOptions } from "@ringmat/basics";
import { range, remembering } from "@ringmat/basics";
import { hasFunctions } from "@ringmat/ring/internal";
import { denseOverFractions } from "../core/dense-fractions.ts";
import type { Matrix } from "../core/matrix.ts";
import { reduce } from "../dispatch/reduction.ts";
import { roundedRingOf } from "../entrywise/numbers.ts";
import { encloserOfRows, innerProductOfBalls, isIndependentByBalls } from "../orthogonal/ball-ldl.ts";
import type { QR } from "../orthogonal/gram-schmidt.ts";
import { orthogonalPart } from "../orthogonal/orthogonal-part.ts";
import { withUnitColumns } from "../products/stacking.ts";
import { roundedTable, withExactFallback } from "./columns.ts";
import { requireRoundableSize } from "./size-limit.ts";

/** Orthonormalises independent columns by the modified Gram–Schmidt method, in O(rows·cols²) operations on balls. */
function orthonormalBalls(columns: readonly ComplexBall[][], { onProgress }: ProgressOptions): ComplexBall[][] {
  const units: ComplexBall[][] = [];
  for (const column of columns) {
    const rest = units.reduce((vector, unit) => {
      const share = innerProductOfBalls(unit, vector);
      return vector.map((x, i) => x.sub(share.mul(unit[i])));
    }, column);
    const length = innerProductOfBalls(rest, rest).re.sqrt();
    units.push(rest.map((x) => x.map((part) => part.div(length))));
    onProgress?.({ stage: "orthogonalisation", done: units.length, total: columns.length });
  }
  return units;
}

/**
 * Computes the thin QR decomposition of an exact matrix, with each part rounded once. Where the rank is too low,
 * standard basis vectors supply the missing columns of Q.
 */
export function roundedQr(given: Matrix, digits: number, options: ProgressOptions): QR {
  requireRoundableSize(given);
  const a = denseOverFractions(given);
  const size = Math.min(a.rows, a.cols);
  const padded = withUnitColumns(a, size);
  const isFull = hasFunctions(a.ring) && isIndependentByBalls(a.submatrix(undefined, { end: size }));
  const own = isFull ? range(size) : reduce(a, "The rank", {}).pivots;
  const pivots = own.length === size ? own : reduce(padded, "The rank", {}).pivots.slice(0, size);
  const columnsAt = remembering(encloserOfRows(padded.transpose()));
  const unitsAt = remembering((bits) =>
    orthonormalBalls(
      pivots.map((j) => columnsAt(bits)[j]),
      options,
    ),
  );
  const exactColumn = remembering((k) => {
    const vector = orthogonalPart(padded.column(pivots[k]), padded.submatrix(undefined, pivots.slice(0, k)));
    const adjoint = vector.conjugateTranspose();
    return { vector, shares: adjoint.mul(a), length: LazyNumber.of(adjoint.mul(vector).at(0, 0)).sqrt() };
  });
  const overLength = (entry: unknown, k: number): ComplexParts => LazyNumber.of(entry).parts(exactColumn(k).length);
  const entryOfQ = (i: number, k: number): ComplexParts =>
    withExactFallback(
      () => overLength(exactColumn(k).vector.at(i, 0), k),
      (bits) => unitsAt(bits)[k][i],
    );
  const entryOfR = (k: number, j: number): ComplexParts =>
    withExactFallback(
      () => overLength(exactColumn(k).shares.at(0, j), k),
      (bits) => {
        if (j < pivots[k]) return ComplexBall.integer(0n, bits);
        const share = innerProductOfBalls(unitsAt(bits)[k], columnsAt(bits)[j]);
        return j === pivots[k] ? new ComplexBall(share.re) : share;
      },
    );
  const target = roundedRingOf(a.slice, digits);
  return {
    q: roundedTable(a.rows, size, entryOfQ, digits, options).over(target),
    r: roundedTable(size, a.cols, entryOfR, digits, options).over(target),
  };
}
