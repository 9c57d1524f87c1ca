import { helperFor, type Slice, tabulate } from "@ringmat/entries";
import { isSparse, visitNonZeros } from "@ringmat/entries/internal";
import type { Ring } from "@ringmat/ring";

/** The non-zero entries of a row, by column. */
export type SparseRow<T = unknown> = Map<number, T>;

/** Up to this many entries, the dense methods finish before the sparse ones are set up. */
const SMALL = 400;

export function suitsSparseMethods(slice: Slice): boolean {
  return isSparse(slice) && slice.rows * slice.cols > SMALL;
}

/** The rows that have an entry, in order. */
export function nonZeroRows<T>(slice: Slice<T>): SparseRow<T>[] {
  const rows: SparseRow<T>[] = [];
  let last = -1;
  visitNonZeros(slice, (value, i, j) => {
    if (i !== last) rows.push(new Map());
    last = i;
    rows[rows.length - 1].set(j, value);
  });
  return rows;
}

/** The columns that these rows reach, ascending. */
export function columnsOf(rows: readonly SparseRow[]): number[] {
  const columns = new Set<number>();
  for (const row of rows) for (const column of row.keys()) columns.add(column);
  return [...columns].sort((a, b) => a - b);
}

export function denseBlock<T>(ring: Ring<T>, rows: readonly SparseRow<T>[], columns: readonly number[]): Slice<T> {
  return tabulate(helperFor(ring), rows.length, columns.length, (i, k) => rows[i].get(columns[k]) ?? ring.zero);
}

/** target += factor·source. `onChange` hears of each column that gains or loses its entry. */
export function addMultiple<T>(
  ring: Ring<T>,
  target: SparseRow<T>,
  factor: T,
  source: SparseRow<T>,
  onChange?: (column: number, isThere: boolean) => void,
): void {
  for (const [column, value] of source) {
    const old = target.get(column);
    const sum = old === undefined ? ring.mul(factor, value) : ring.add(old, ring.mul(factor, value));
    const isThere = !ring.isZero(sum);
    if (isThere) target.set(column, sum);
    else target.delete(column);
    if (isThere === (old === undefined)) onChange?.(column, isThere);
  }
}
