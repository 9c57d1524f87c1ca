import { requireRingOf, shapeText } from "../shape.ts";
import { type Helper, rowsOf, type Slice } from "../slice.ts";

/** A longer entry does not widen its column, or one entry could add megabytes of spaces. */
const MAX_ALIGNED_WIDTH = 200;

/** A slice that prints itself. */
export interface PrettyPrinter {
  toText(): string;
}

/** One bracketed line for each row, with the columns aligned on the right. A slice with no entries shows its shape. */
export function toText<T>(helper: Helper<T>, slice: Slice<T> & Partial<PrettyPrinter>): string {
  requireRingOf(helper, slice);
  return slice.toText?.() ?? aligned(slice);
}

function aligned<T>(slice: Slice<T>): string {
  if (slice.rows === 0 || slice.cols === 0) return `[](${shapeText(slice)})`;
  return alignedCells(rowsOf(slice).map((row) => row.map((entry) => slice.ring.format(entry))));
}

export function alignedCells(cells: readonly (readonly string[])[]): string {
  const widths = cells[0].map((_, j) =>
    cells.reduce((most, row) => (row[j].length > MAX_ALIGNED_WIDTH ? most : Math.max(most, row[j].length)), 0),
  );
  return cells.map((row) => `[${row.map((cell, j) => cell.padStart(widths[j])).join("  ")}]`).join("\n");
}
