import type { Factorization } from "./factorization.ts";
import { withWorkspace } from "./workspace.ts";

/** A 64-bit plane takes this many products of digits between carries: 2^16·2^46 < 2^63. */
const PRODUCTS_BETWEEN_CARRIES = 2 ** 16;

/**
 * A·X = B over the integers, where A has `rows` rows and as many columns as the factorization's rank.
 * A and B are given by their balanced digits in base p, least significant plane first.
 */
export interface LiftingSystem {
  /** The factors modulo p, whose leading square is that of A's top square. */
  readonly factorization: Factorization;
  readonly rows: number;
  readonly left: readonly Int32Array[];
  readonly right: readonly Int32Array[];
  readonly rightCols: number;
}

/**
 * Dixon's p-adic lifting. Each call of `nextDigits` gives the next plane of X's balanced digits, so that after k calls
 * A·X ≡ B modulo p^k in every row. It gives `undefined` once the rows below the top square make that impossible.
 */
export function withLifting<Result>(
  { factorization, rows, left, right, rightCols }: LiftingSystem,
  use: (nextDigits: () => Int32Array | undefined) => Result,
): Result {
  return withWorkspace((workspace) => {
    const { kernel } = workspace;
    const { prime, rank, factors } = factorization;
    const stride = 4 * factors.cols;
    const triangles = workspace.write(factors.words.subarray(0, rank * factors.cols));
    const inverses = workspace.write(factorization.pivotInverses);
    const leftPlanes = left.map((plane) => workspace.write(plane));
    const rightPlanes = right.map((plane) => workspace.write(plane));
    const planeSize = rows * rightCols;
    const digitCount = rank * rightCols;
    const digits = workspace.allocate(digitCount);
    // After k steps, the planes and the digits of B still to come add up to (B - A·X)/p^k.
    const residual = Array.from({ length: left.length + 2 }, () => workspace.allocate(2 * planeSize));
    const stepsBetweenCarries = Math.floor(PRODUCTS_BETWEEN_CARRIES / Math.max(rank, 1));
    let step = 0;

    return use(() => {
      kernel.setModulus(prime);
      if (step < rightPlanes.length) kernel.addToResidual(residual[0], rightPlanes[step], planeSize);
      kernel.takeResidues(digits, residual[0], digitCount);
      kernel.solveLower(triangles, stride, rank, digits, 4 * rightCols, rightCols);
      kernel.solveUpper(triangles, stride, inverses, rank, digits, 4 * rightCols, rightCols);
      kernel.balance(digits, digitCount);
      for (const [k, plane] of leftPlanes.entries()) {
        kernel.addProductExactly(residual[k], -1, plane, digits, rows, rank, rightCols);
      }
      if (!kernel.carry(residual[0], residual[1], planeSize)) return undefined;
      residual.push(...residual.splice(0, 1));
      if (++step % stepsBetweenCarries === 0) {
        for (let k = 0; k < left.length; k++) kernel.carry(residual[k], residual[k + 1], planeSize);
      }
      return workspace.read(digits, digitCount);
    });
  });
}
