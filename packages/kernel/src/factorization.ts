import type { WordMatrix } from "./word-matrix.ts";
import { type Workspace, withWorkspace } from "./workspace.ts";

/** As in assembly/lu.ts. */
const PANEL_WIDTH = 8;

/** P·A·Q = L·U modulo a prime. */
export interface Factorization {
  readonly prime: number;
  readonly rank: number;
  /** Row i of P·A is row `rowOrder[i]` of A. The first `rank` of them are independent. */
  readonly rowOrder: Int32Array;
  /** The pivot columns of A's echelon form, ascending, then the other columns, ascending. */
  readonly columnOrder: Int32Array;
  /** L strictly below the diagonal, and U from the diagonal on. */
  readonly factors: WordMatrix;
  readonly pivotInverses: Int32Array;
  /** 0 unless A is square and invertible. */
  readonly determinant: number;
}

type Addresses = Record<"entries" | "rowOrder" | "columnOrder" | "pivotInverses", number>;

function factorInPlace(
  space: Workspace,
  a: WordMatrix,
  prime: number,
): Addresses & { rank: number; determinant: number } {
  const { rows, cols } = a;
  const entries = space.writeResidues(a.words, prime);
  const [rowOrder, columnOrder, pivotInverses] = [rows, cols, rows].map((count) => space.allocate(count));
  const scratch = space.allocate(PANEL_WIDTH * rows);
  const rank = space.kernel.factor(entries, rows, cols, rowOrder, columnOrder, pivotInverses, scratch);
  const determinant = rank === rows && rank === cols ? space.kernel.productOfPivots() : 0;
  return { entries, rowOrder, columnOrder, pivotInverses, rank, determinant };
}

export function determinantModulo(a: WordMatrix, prime: number): number {
  return withWorkspace((space) => factorInPlace(space, a, prime).determinant);
}

export function factorModulo(a: WordMatrix, prime: number): Factorization {
  return withWorkspace((space) => {
    const { rows, cols } = a;
    const { entries, rowOrder, columnOrder, pivotInverses, rank, determinant } = factorInPlace(space, a, prime);
    return {
      prime,
      rank,
      rowOrder: space.read(rowOrder, rows),
      columnOrder: space.read(columnOrder, cols),
      factors: { rows, cols, words: space.read(entries, rows * cols) },
      pivotInverses: space.read(pivotInverses, rank),
      determinant,
    };
  });
}

/** The non-zero rows of the reduced echelon form, in the columns that have no pivot. */
export function reduceModulo({ prime, rank, factors, pivotInverses }: Factorization): WordMatrix {
  return withWorkspace((space) => {
    const { cols } = factors;
    const free = cols - rank;
    const words = new Int32Array(rank * free);
    if (words.length === 0) return { rows: rank, cols: free, words };
    const upper = space.write(factors.words.subarray(0, rank * cols));
    for (let i = 0; i < rank; i++) words.set(factors.words.subarray(i * cols + rank, (i + 1) * cols), i * free);
    const block = space.write(words);
    space.kernel.setModulus(prime);
    space.kernel.solveUpper(upper, 4 * cols, space.write(pivotInverses), rank, block, 4 * free, free);
    return { rows: rank, cols: free, words: space.read(block, words.length) };
  });
}
