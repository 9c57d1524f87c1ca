import { RingmatError } from "@ringmat/ring";
import { describe } from "@ringmat/ring/internal";
import { MAX_DENSE_ENTRIES, shapeText } from "./shape.ts";
import type { Slice } from "./slice.ts";

/** How a matrix is laid out as text. */
export interface LayoutOptions {
  /** Around each row. The default is `square`. */
  readonly brackets?: "square" | "round" | "bar" | "none";
  /** The spaces between columns. The default is 2. */
  readonly padding?: number;
  /** Leaves out the middle of a large matrix, and of a very long entry. Such text does not read back. */
  readonly shorten?: boolean;
}

const BRACKETS = new Map([
  ["square", "[]"],
  ["round", "()"],
  ["bar", "||"],
  ["none", ""],
]);
const MAX_PADDING = 100;
/** A longer entry does not widen its column, or one entry could add megabytes of spaces. */
const MAX_ALIGNED_WIDTH = 200;
/** Shortening leaves up to this many lines whole, and otherwise shows EDGE_LINES at each end. */
const WHOLE_LINES = 24;
const EDGE_LINES = 5;
export const GAP = "...";

/** The indices to show, with -1 where some are left out. */
export function shownIndices(count: number, shorten: boolean | undefined): number[] {
  if (!shorten || count <= WHOLE_LINES) return Array.from({ length: count }, (_, k) => k);
  return Array.from({ length: 2 * EDGE_LINES + 1 }, (_, k) =>
    k < EDGE_LINES ? k : k === EDGE_LINES ? -1 : count - 1 - 2 * EDGE_LINES + k,
  );
}

export function shortened(text: string): string {
  return text.length > 10 * MAX_ALIGNED_WIDTH ? `${text.slice(0, 60)} ${GAP} ${text.slice(-60)}` : text;
}

function requireLayout({ brackets = "square", padding = 2 }: LayoutOptions): void {
  if (!BRACKETS.has(brackets)) {
    throw new RingmatError(
      "invalid-argument",
      `There are no brackets ${describe(brackets)}. Choose from ${[...BRACKETS.keys()].join(", ")}.`,
    );
  }
  if (!Number.isInteger(padding) || padding < 1 || padding > MAX_PADDING) {
    throw new RingmatError(
      "invalid-argument",
      `The padding is from 1 to ${MAX_PADDING} spaces, but got ${describe(padding)}.`,
    );
  }
}

/** The rows as text without brackets, with the columns aligned on the right, and a bar before column `bar`. */
export function alignedRows<T>(
  slice: Slice<T>,
  show: (entry: T) => string,
  options: LayoutOptions,
  bar?: number,
): string[] {
  requireLayout(options);
  const { padding = 2, shorten } = options;
  if (!shorten && slice.rows * slice.cols > MAX_DENSE_ENTRIES) {
    throw new RingmatError(
      "too-large",
      `A ${shapeText(slice)} matrix is too large to print whole. Write it as JSON or Matrix Market.`,
    );
  }
  const columns = shownIndices(slice.cols, shorten);
  const cell = (i: number, j: number): string => (shorten ? shortened(show(slice.at(i, j))) : show(slice.at(i, j)));
  const cells = shownIndices(slice.rows, shorten).map((i) => columns.map((j) => (i < 0 || j < 0 ? GAP : cell(i, j))));
  const widths = columns.map((_, j) =>
    cells.reduce((most, row) => (row[j].length > MAX_ALIGNED_WIDTH ? most : Math.max(most, row[j].length)), 0),
  );
  const gaps = columns.map((j, k) => (k === 0 ? "" : j === bar ? " | " : " ".repeat(padding)));
  return cells.map((row) => row.map((text, k) => gaps[k] + text.padStart(widths[k])).join(""));
}

/** One line for each row. A slice with no entries shows its shape. */
export function layOut<T>(
  slice: Slice<T>,
  show: (entry: T) => string,
  options: LayoutOptions = {},
  bar?: number,
): string {
  requireLayout(options);
  if (slice.rows === 0 || slice.cols === 0) return `[](${shapeText(slice)})`;
  const [open = "", close = ""] = BRACKETS.get(options.brackets ?? "square") as string;
  // To an accountant, and so to the reader of tables, (5) may mean -5.
  const margin = open === "(" && slice.cols === 1 ? " " : "";
  return alignedRows(slice, show, options, bar)
    .map((row) => open + margin + row + margin + close)
    .join("\n");
}
