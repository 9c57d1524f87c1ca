import type { ProgressOptions } from "@ringmat/basics";
import { checkOptions, range } from "@ringmat/basics";
import { validateDenseSize } from "@ringmat/entries/internal";
import { reduceLattice, shortenBy } from "@ringmat/lattice";
import { type IntegerRing, QQ, RingmatError, ZZ } from "@ringmat/ring";
import { RATIONALS } from "@ringmat/ring/internal";
import { fromColumns } from "../core/columns.ts";
import { Matrix, requireMatrix } from "../core/matrix.ts";
import type { Solutions } from "../elimination/solutions.ts";
import { clearDenominators } from "../generic/elimination/denominators.ts";
import { addMultiple, allRows, entryAt, type SparseRow } from "../generic/sparse-rows/rows.ts";
import { hstack } from "../products/stacking.ts";
import { type RightSide, readSystem } from "../systems/solve.ts";
import { hermiteRows, rankOfRows } from "./hermite.ts";

function integerSystem(a: Matrix, b: RightSide | undefined): Matrix<IntegerRing>[] {
  requireMatrix(a);
  const [left, right] = readSystem(a, b ?? (a.bar === undefined ? Matrix.zeros(ZZ, a.rows, 1) : undefined));
  if (left.ring === ZZ) return [left.over(ZZ), right.over(ZZ)];
  if (left.ring !== QQ) {
    throw new RingmatError(
      "undefined-over-ring",
      `Integer solutions need integer or rational entries, not those of ${left.ring}. Use solutions.`,
    );
  }
  const scales = Matrix.diagonal(QQ, clearDenominators(RATIONALS, hstack(left, right).slice).denominators);
  return [scales.mul(left).over(ZZ), scales.mul(right).over(ZZ)];
}

/**
 * All integer solutions of A·x = b: `particular`, plus any integer combination of the columns of `basis`. The basis is
 * LLL-reduced, and `particular` is shortened by it. Without `b` or a bar, the right-hand side is zero.
 * @example integerSolutions(matrix([[6, 10]]), [4]) // { kind: "many", particular: [-1; 1], basis: [5; -3] }
 */
export function integerSolutions(a: Matrix, b?: RightSide, options: ProgressOptions = {}): Solutions<IntegerRing> {
  checkOptions(options);
  const [left, right] = integerSystem(a, b);
  // Each row is a pair (A·x, x), and together they span all such pairs.
  const rows = hermiteRows(left.transpose(), {
    onProgress: options.onProgress,
    transform: true,
  });
  const rank = rankOfRows(rows, left.rows);
  const remainders = allRows(right.neg().transpose().slice);
  for (const row of rows.slice(0, rank)) {
    const column = [...row.keys()].reduce((x, y) => Math.min(x, y));
    for (const rest of remainders) addMultiple(ZZ, rest, -(rest.get(column) ?? 0n) / entryAt(ZZ, row, column), row);
  }
  if (rankOfRows(remainders, left.rows) > 0) return { kind: "none" };
  validateDenseSize(left.cols, left.cols - rank + right.cols);
  const unknownsOf = (row: SparseRow<bigint>): bigint[] => range(left.cols).map((k) => row.get(left.rows + k) ?? 0n);
  const columns = remainders.map(unknownsOf);
  const onRow = (done: number): void => options.onProgress?.({ stage: "reduction", done, total: left.cols - rank });
  const kernel = reduceLattice(rows.slice(rank).map(unknownsOf), { onRow }).rows;
  shortenBy(kernel, columns);
  const particular = fromColumns(ZZ, left.cols, columns);
  if (kernel.length === 0) return { kind: "unique", particular };
  const signed = kernel.map((vector) =>
    (vector.find((entry) => entry !== 0n) ?? 0n) < 0n ? vector.map(ZZ.neg) : vector,
  );
  return { kind: "many", particular, basis: fromColumns(ZZ, left.cols, signed) };
}
