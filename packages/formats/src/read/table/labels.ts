// Which lines above a table, and whether its first column, are no entries.
import { RingmatError } from "@ringmat/ring";
import { excerpt } from "@ringmat/ring/internal";
import type { ParseOptions } from "../options.ts";
import { hasSymbol, isLabel, isReadable, isWordy } from "./cell-kinds.ts";
import type { Line } from "./split.ts";

/** A title and a header take no more lines than this. */
const MAX_HEADING_LINES = 20;

function filledCells({ cells }: Line): string[] {
  return cells.filter((cell) => cell !== "");
}

/** `i` counts as a name among other names. */
function areLabels(cells: readonly string[]): boolean {
  return cells.every((cell) => cell === "i" || isLabel(cell)) && cells.some(isLabel);
}

function counts(cells: readonly string[]): boolean {
  return cells.length > 1 && [0, 1].some((start) => cells.every((cell, k) => cell === String(start + k)));
}

/** The lines before the header or the entries: a title, details of an export, or groups of columns. */
function countTitleLines(lines: readonly Line[]): number {
  const width = filledCells(lines[lines.length - 1]).length;
  const isHeader = (line: Line): boolean => areLabels(filledCells(line)) && filledCells(line).length >= width - 1;
  let count = 0;
  for (const [k, line] of lines.slice(0, Math.min(MAX_HEADING_LINES, lines.length - 1)).entries()) {
    const cells = filledCells(line);
    if (!isWordy(cells[0]) && !areLabels(cells)) break;
    const isWordyAbove = lines
      .slice(0, k + 2)
      .some((above, m) => (m <= k || isHeader(above)) && filledCells(above).some(isWordy));
    const isSetApart = lines[k + 1].number > line.number + 1;
    if (
      isWordyAbove &&
      isHeader(lines[k + 1]) &&
      lines.length > k + 2 &&
      !lines[lines.length - 1].cells.slice(1).some(hasSymbol)
    )
      count = k + 1;
    else if (
      isWordy(cells[0]) &&
      cells.length !== width &&
      (isSetApart ||
        (cells.length === 1 && !(width === 2 && line.cells[0] === "")) ||
        (!isHeader(line) && areLabels(cells)) ||
        cells.length > width + 1)
    )
      count = k + 1;
  }
  return count;
}

interface Labels {
  readonly header: boolean;
  readonly rowLabels: boolean;
}

/** Names beside entries without a symbol are labels. So are names that could not be entries at all. */
function guessLabels(rows: readonly string[][], given: ParseOptions): Labels {
  const [first, ...others] = rows;
  const [corner, across, down] = [first[0], first.slice(1), others.map(([cell]) => cell)];
  const isPlain = (top: number, left: number): boolean =>
    rows.every((row, i) => i < top || row.every((cell, j) => j < left || !hasSymbol(cell) || !isReadable(cell)));
  const areSurely = (cells: readonly string[], top: number, left: number): boolean =>
    areLabels(cells) && rows.length > top && first.length > left && (!cells.every(isReadable) || isPlain(top, left));
  if (given.header !== undefined || given.rowLabels !== undefined) {
    const header =
      given.header ?? (given.rowLabels ? corner === "" || areSurely(across, 1, 1) : areSurely(first, 1, 0));
    return { header, rowLabels: given.rowLabels ?? (header && (corner === "" || areSurely(down, 1, 1))) };
  }
  const both = { header: true, rowLabels: true };
  if (corner === "" && (areLabels(across) || areLabels(down) || (counts(across) && counts(down))) && others.length > 0)
    return both;
  if (
    areSurely(across, 1, 1) &&
    areSurely(down, 1, 1) &&
    ((down.length >= 2 && across.length >= 2) || ![...across, ...down].every(isReadable))
  )
    return both;
  if (areSurely(first, 1, 0)) return { header: true, rowLabels: false };
  return { header: false, rowLabels: areSurely([corner, ...down], 0, 1) };
}

/** The lines of entries, and the number of columns that were dropped before them. */
export function withoutLabels(
  given: readonly Line[],
  options: ParseOptions,
): { lines: readonly Line[]; width: number; left: number } {
  const { onNote } = options;
  const titles = options.header === false ? 0 : countTitleLines(given);
  for (const line of given.slice(0, titles))
    onNote?.(`Skipped line ${line.number} as a title: "${excerpt(filledCells(line).join(" "))}".`);
  const lines = given.slice(titles);
  const lengthOf = ({ cells }: Line): number => cells.findLastIndex((cell) => cell !== "") + 1;
  const width = lines.reduce((most, line) => Math.max(most, lengthOf(line)), 0);
  const rows = lines.map(({ cells }) => (cells.length > width ? cells.slice(0, width) : cells));
  if (lines.some(({ cells }) => cells.length > width)) onNote?.("Skipped the empty cells at the ends of the lines.");
  // R and pandas print no corner at all.
  const down = rows.slice(1).map(([cell]) => cell);
  if (
    options.header !== false &&
    rows[0].length === width - 1 &&
    areLabels(rows[0]) &&
    (areLabels(down) || counts(down)) &&
    !rows.slice(1).some((row) => row.slice(1).some(hasSymbol))
  ) {
    rows[0] = ["", ...rows[0]];
  }
  const { header, rowLabels } = guessLabels(rows, options);
  const [top, left] = [Number(header), Number(rowLabels)];
  const skipped = header ? rows[0] : rowLabels ? rows.map(([cell]) => cell) : [];
  const isGuess = options.header === undefined && options.rowLabels === undefined;
  if (isGuess && top !== left && rows.length === width && skipped.every(isReadable)) {
    const [line, option] = header
      ? ["row", "header (--header or --no-header)"]
      : ["column", "rowLabels (--row-labels or --no-row-labels)"];
    const problem = `The first ${line}, "${excerpt(skipped.join(", "))}", may be labels, or symbols that make the matrix square`;
    throw new RingmatError("ambiguous-input", `${problem}. Say which with ${option}.`);
  }
  if (header) onNote?.(`Skipped line ${lines[0].number} as a header: "${excerpt(rows[0].join(", "))}".`);
  if (rowLabels)
    onNote?.(
      `Skipped the first column as labels: "${excerpt(
        rows
          .slice(top, top + 20)
          .map(([cell]) => cell)
          .join(", "),
      )}".`,
    );
  return {
    lines: lines
      .slice(top)
      .map(({ number }, k) => ({ number, cells: left ? rows[k + top].slice(left) : rows[k + top] })),
    width: width - left,
    left,
  };
}
