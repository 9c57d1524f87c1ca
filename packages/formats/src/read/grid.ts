import { validateDenseSize } from "@ringmat/matrix/internal";
import { RingmatError } from "@ringmat/ring";

/** What a reader finds: the entries in row order, as text or as integers, not yet in any ring. */
export interface Grid {
  readonly rows: number;
  readonly cols: number;
  readonly values: (string | bigint)[];
}

export function gridOfRows(cells: readonly (readonly string[])[]): Grid {
  const cols = cells[0]?.length ?? 0;
  const ragged = cells.findIndex((row) => row.length !== cols);
  if (ragged >= 0) {
    const count = (n: number): string => `${n} ${n === 1 ? "entry" : "entries"}`;
    const lengths = `Row ${ragged + 1} has ${count(cells[ragged].length)}, but row 1 has ${cols}`;
    throw new RingmatError("ragged-rows", `${lengths}. All rows must have one length.`);
  }
  validateDenseSize(cells.length, cols);
  return { rows: cells.length, cols, values: cells.flat() };
}

export function zeroGrid(rows: number, cols: number): Grid {
  validateDenseSize(rows, cols);
  return { rows, cols, values: new Array(rows * cols).fill(0n) };
}
