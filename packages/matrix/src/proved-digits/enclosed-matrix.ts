import { LazyNumber, SeparationBound } from "@ringmat/algebraic";
import type { ComplexParts } from "@ringmat/balls";
import { ComplexBall } from "@ringmat/balls";
import type { ProgressOptions } from "@ringmat/basics";
import { once } from "@ringmat/basics";
import type { InexactField } from "@ringmat/ring";
import { RR } from "@ringmat/ring";
import { ifAffordable } from "../basics/affordable.ts";
import type { Matrix } from "../core/matrix.ts";
import { roundedTable, withExactFallback } from "./columns.ts";

/** A matrix of numbers that balls give quickly, and whose exact form may be far too long. */
export interface EnclosedMatrix {
  readonly rows: number;
  readonly cols: number;
  /** Whether every entry is proved to be real. */
  readonly isReal: boolean;
  /** Whether it is Hermitian, and so has a real diagonal. */
  readonly isHermitian?: boolean;
  ballsAt(bits: number): readonly (readonly ComplexBall[])[];
  exact(): Matrix;
}

/** About a second. */
const MAX_PROOF_WORK = 2 ** 23;

/** Rounds each part once. The exact matrix settles a zero or a tie if it is quick to find, and otherwise that is a doubt. */
export function roundedMatrix(
  enclosed: EnclosedMatrix,
  digits: number,
  options: ProgressOptions,
): Matrix<InexactField> {
  const { rows, cols, isReal, isHermitian, ballsAt } = enclosed;
  const exact = once(() => ifAffordable(MAX_PROOF_WORK, enclosed.exact));
  const entryAt = (i: number, j: number): ComplexParts => {
    const enclose = (bits: number): ComplexBall =>
      isReal || (isHermitian && i === j) ? new ComplexBall(ballsAt(bits)[i][j].re) : ballsAt(bits)[i][j];
    const number = (): LazyNumber => {
      const matrix = exact();
      return matrix
        ? LazyNumber.of(matrix.at(i, j))
        : new LazyNumber(enclose, () => SeparationBound.ofUnknownDegree(digits));
    };
    return withExactFallback(
      once(() => number().parts()),
      enclose,
    );
  };
  const rounded = roundedTable(rows, cols, entryAt, digits, options);
  return rounded.all(({ im }) => im.isZero()) ? rounded.over(RR(digits)) : rounded;
}
