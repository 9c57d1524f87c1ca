import { LazyNumber } from "@ringmat/algebraic";
import type { ComplexParts } from "@ringmat/balls";
import { ComplexBall } from "@ringmat/balls";
import type { ProgressOptions } from "@ringmat/basics";
import { once, remembering } from "@ringmat/basics";
import { hasFunctions } from "@ringmat/ring/internal";
import type { Matrix } from "../core/matrix.ts";
import { roundedRingOf } from "../entrywise/numbers.ts";
import { ballFactors, encloserOfRows } from "../orthogonal/ball-ldl.ts";
import { ldl } from "../orthogonal/ldl.ts";
import { roundedTable, withExactFallback } from "./columns.ts";

/**
 * Rounds the Cholesky factor of an exact, positive definite matrix. Over functions the digits come from balls, and the exact
 * factors are computed only to settle a zero or a tie.
 */
export function roundedCholesky(a: Matrix, digits: number, options: ProgressOptions): Matrix {
  const factors = once(() => ldl(a, { onProgress: options.onProgress }));
  const rootOfPivot = remembering((j) => LazyNumber.of(factors().d.at(j, j)).sqrt());
  const exact = (i: number, j: number): ComplexParts => LazyNumber.of(factors().l.at(i, j)).mul(rootOfPivot(j)).parts();
  const rowsAt = once(() => encloserOfRows(a));
  const ballsAt = remembering((wanted) => {
    for (let bits = wanted; ; bits *= 2) {
      const balls = ballFactors(rowsAt()(bits));
      if (balls.pivots.every(({ sign }) => sign === 1)) return balls;
    }
  });
  const enclose = (i: number, j: number, bits: number): ComplexBall => {
    const { lower, pivots } = ballsAt(bits);
    const root = new ComplexBall(pivots[j].sqrt());
    return i === j ? root : lower[i][j].mul(root);
  };
  const entryAt = (i: number, j: number): ComplexParts => {
    if (i < j) return LazyNumber.of(0n).parts();
    return hasFunctions(a.ring)
      ? withExactFallback(
          once(() => exact(i, j)),
          (bits) => enclose(i, j, bits),
        )
      : exact(i, j);
  };
  return roundedTable(a.rows, a.rows, entryAt, digits, options).over(roundedRingOf(a.slice, digits));
}
