import { describe, range } from "@ringmat/basics";
import { RingmatError } from "@ringmat/ring";
import { shapeText } from "../slices/shape.ts";
import type { Slice } from "../slices/slice.ts";
import { type Cells, cellsOf, LINES, piecesOfCells, visitAndKeep } from "./cells.ts";

/** How a matrix is laid out as text. */
export interface LayoutOptions {
  /** Around each row. The default is `square`. */
  readonly brackets?: "square" | "round" | "bar" | "none";
  /** The spaces between columns. The default is 2. */
  readonly padding?: number;
  /** Leaves out the middle of a large matrix, and of a very long entry. Such text does not read back. */
  readonly shorten?: boolean;
}

const BRACKETS = { square: "[]", round: "()", bar: "||", none: "" };
const MAX_PADDING = 100;
/** A longer entry does not widen its column, or one entry could add megabytes of spaces. */
const MAX_ALIGNED_WIDTH = 200;
/** Shortening leaves up to this many lines whole, and otherwise shows EDGE_LINES at each end. */
const WHOLE_LINES = 24;
const EDGE_LINES = 5;
export const GAP = "...";

/** The indices to show, with -1 where some are left out. */
export function shownIndices(count: number, shorten: boolean | undefined): number[] {
  if (!shorten || count <= WHOLE_LINES) return range(count);
  return Array.from({ length: 2 * EDGE_LINES + 1 }, (_, k) =>
    k < EDGE_LINES ? k : k === EDGE_LINES ? -1 : count - 1 - 2 * EDGE_LINES + k,
  );
}

export function shortened(text: string): string {
  return text.length > 10 * MAX_ALIGNED_WIDTH ? `${text.slice(0, 60)} ${GAP} ${text.slice(-60)}` : text;
}

function requireLayout({ brackets = "square", padding = 2 }: LayoutOptions): void {
  if (!Object.keys(BRACKETS).includes(brackets)) {
    throw new RingmatError(
      "invalid-argument",
      `There are no brackets ${describe(brackets)}. Choose from ${Object.keys(BRACKETS).join(", ")}.`,
    );
  }
  if (!Number.isInteger(padding) || padding < 1 || padding > MAX_PADDING) {
    throw new RingmatError(
      "invalid-argument",
      `The padding is from 1 to ${MAX_PADDING} spaces, but got ${describe(padding)}.`,
    );
  }
}

function shortenedCells<T>(slice: Slice<T>, show: (entry: T) => string, bar?: number): Cells {
  const [rows, cols] = [shownIndices(slice.rows, true), shownIndices(slice.cols, true)];
  return {
    rows: rows.length,
    cols: cols.length,
    bar: bar && cols.indexOf(bar),
    at: (i, j) => (rows[i] < 0 || cols[j] < 0 ? GAP : shortened(show(slice.at(rows[i], cols[j])))),
  };
}

/**
 * Aligns each cell on the right, and adds the spaces, bar or bracket beside it. Joined by `LINES`, the cells are the
 * layout.
 */
export function alignedCells<T>(
  slice: Slice<T>,
  show: (entry: T) => string,
  options: LayoutOptions,
  bar?: number,
): Cells {
  requireLayout(options);
  if (slice.rows === 0 || slice.cols === 0) return { rows: 1, cols: 1, at: () => `[](${shapeText(slice)})` };
  const cells = (options.shorten ? shortenedCells : cellsOf)(slice, show, bar);
  const { rows, cols } = cells;
  const widths = new Uint8Array(cols);
  const { at } = visitAndKeep(cells, ({ length }, j) => {
    if (length <= MAX_ALIGNED_WIDTH) widths[j] = Math.max(widths[j], length);
  });
  const [open = "", close = ""] = BRACKETS[options.brackets ?? "square"];
  // Accountants write -5 as (5), so that text would not read back. A margin tells the two apart.
  const margin = open === "(" && cols === 1 ? " " : "";
  const [start, gap, end] = [open + margin, " ".repeat(options.padding ?? 2), margin + close];
  const before = (j: number): string => (j === 0 ? start : j === cells.bar ? " | " : gap);
  return { rows, cols, at: (i, j) => before(j) + at(i, j).padStart(widths[j]) + (j === cols - 1 ? end : "") };
}

/** Writes one line for each row. A slice with no entries shows its shape. */
export function layOut<T>(
  slice: Slice<T>,
  show: (entry: T) => string,
  options: LayoutOptions = {},
  bar?: number,
): string {
  return [...piecesOfCells(alignedCells(slice, show, options, bar), LINES)].join("");
}
