// Which of a table's rows and columns are labels, and no entries.

import { excerpt, range } from "@ringmat/basics";
import { RingmatError } from "@ringmat/ring";
import {
  areLabels,
  arePeriods,
  couldBeEntry,
  countsFrom,
  hasSymbol,
  isClearlyWord,
  isDate,
  isGap,
  isInRing,
  isNumeric,
  isPeriod,
  isText,
  isTotal,
} from "../grid/cell-kinds.ts";
import type { ParseOptions } from "../input/options.ts";
import type { Line } from "./line.ts";

type Rows = readonly string[][];

/** What people write above a column of names. */
const HEADING_OF_NAMES = /^(?:name|label|item|key|index|category|country|city|product|variable)s?$/i;

function countsUp(cells: readonly string[]): boolean {
  return cells.length > 1 && (countsFrom(0, cells) || countsFrom(1, cells));
}

function firstColumn(rows: Rows): string[] {
  return rows.slice(1).map(([cell]) => cell);
}

/** Whether the numbers across the top and down the side are labels: both count, or they are years beside other numbers. */
function areNumberedAxes(across: readonly string[], rows: Rows): boolean {
  const down = firstColumn(rows);
  if (countsUp(across) && countsUp(down)) return true;
  if (countsFrom(0, across) && countsFrom(0, down)) return down.length > 1 || across.length > 2;
  const years = [across, down].filter(arePeriods);
  return years.flat().length > 1 && rows.slice(1).some((row) => !row.slice(1).every(isPeriod));
}

/**
 * Whether each year is within a decade of the one before. Amounts such as 1800 and 1900 look like years too, but seldom
 * are so close.
 */
function areCloseYears(periods: readonly string[]): boolean {
  const years = periods.filter(isPeriod).map((period) => Number(/\d{4}/.exec(period)));
  return years.every((year, k) => k === 0 || Math.abs(year - years[k - 1]) <= 10);
}

/** Whether the header is one cell short because it has no corner, as R and pandas print it. */
function lacksCorner(rows: Rows, width: number, options: ParseOptions): boolean {
  const [across, down] = [rows[0], firstColumn(rows)];
  if (options.header === false || across.length !== width - 1) return false;
  if (!rows.slice(1).every((row) => isNumeric(row, options))) return false;
  const isAxis = (cells: readonly string[]): boolean => areLabels(cells) || arePeriods(cells) || countsFrom(0, cells);
  if (areLabels(across)) return areLabels(down) || countsUp(down);
  return isAxis(across) && isAxis(down) && (areLabels(down) ? across.length > 1 : areNumberedAxes(across, rows));
}

interface Labels {
  readonly header: boolean;
  readonly rowLabels: boolean;
}

/**
 * Guesses whether the first row and column are labels. Names are, beside entries without a symbol, or if they could not
 * be entries.
 */
function guessLabels(rows: Rows, hasTextColumns: boolean, given: ParseOptions): Labels {
  const first = rows[0];
  const [corner, across, down] = [first[0], first.slice(1), firstColumn(rows)];
  const isPlain = (top: number, left: number): boolean =>
    rows.every((row, i) => i < top || row.every((cell, j) => j < left || !hasSymbol(cell) || !couldBeEntry(cell)));
  const areSurelyLabels = (cells: readonly string[], top: number, left: number): boolean =>
    areLabels(cells) && rows.length > top && first.length > left && (!cells.every(couldBeEntry) || isPlain(top, left));
  const hasYearsHeader = (): boolean =>
    isClearlyWord(corner) &&
    across.length > 1 &&
    arePeriods(across) &&
    (areCloseYears(across) || HEADING_OF_NAMES.test(corner)) &&
    areNumberedAxes(across, rows);
  if (given.header !== undefined || given.rowLabels !== undefined) {
    const header =
      given.header ??
      (given.rowLabels
        ? corner === "" || areSurelyLabels(across, 1, 1) || hasYearsHeader()
        : areSurelyLabels(first, 1, 0));
    return {
      header,
      rowLabels:
        given.rowLabels ??
        (header && (corner === "" || areSurelyLabels(down, 1, 1) || (hasYearsHeader() && arePeriods(down)))),
    };
  }
  const both = { header: true, rowLabels: true };
  if (corner === "" && down.length > 0 && (areLabels(across) || areLabels(down) || areNumberedAxes(across, rows)))
    return both;
  if (hasYearsHeader()) return { header: true, rowLabels: areLabels(down) || arePeriods(down) || countsUp(down) };
  if (countsUp(across) && countsUp(down) && isClearlyWord(corner) && !isInRing(corner, given)) return both;
  if (areSurelyLabels(across, 1, 1) && areSurelyLabels(down, 1, 1)) {
    const isNamed =
      hasTextColumns ||
      HEADING_OF_NAMES.test(corner) ||
      (!given.ring && across.some(isClearlyWord) && isClearlyWord(corner) && down.some(isClearlyWord));
    if ((down.length >= 2 && across.length >= 2) || isNamed || ![...across, ...down].every(couldBeEntry)) return both;
  }
  // The word Total shows that the numbers above it are labels too.
  if (isTotal(down.at(-1) ?? "") && (countsUp(down) || arePeriods(down)) && areSurelyLabels(first, 1, 1)) return both;
  if (areSurelyLabels(first, 1, 0)) return { header: true, rowLabels: false };
  return { header: false, rowLabels: areSurelyLabels([corner, ...down], 0, 1) };
}

/** Finds the columns after the first that hold words from row `top` on, where all the others hold numbers. */
function findTextColumns(rows: Rows, top: number, options: ParseOptions): number[] {
  const body = rows.slice(top);
  if (body.length + top < 2 || rows.some((row) => row.length !== rows[0].length)) return [];
  const isUnderWords = top > 0 && rows[0].some(isClearlyWord);
  const holdsText = (j: number): boolean => {
    // A spreadsheet makes dates out of fractions, so only a heading can say that dates are meant.
    const mayBeDates = top > 0 && /date|time|day/i.test(rows[0][j]);
    const isName = (cell: string): boolean => isText(cell, options) || (mayBeDates && isDate(cell));
    if (!body.every((row) => row[j] === "" || isGap(row[j]) || isName(row[j]))) return false;
    const names = body.map((row) => row[j]).filter(isName);
    if (isUnderWords && (names.length > 1 || names.some(isClearlyWord))) return true;
    return names.length + top > 1 && names.some(isClearlyWord) && names.every((name) => name.length > 1);
  };
  const columns = new Set([...rows[0].keys()].filter((j) => j > 0 && holdsText(j)));
  const isNumber = (cell: string, j: number): boolean => columns.has(j) || !hasSymbol(cell) || !couldBeEntry(cell);
  if (columns.size === 0 || !body.every((row) => row.every((cell, j) => j === 0 || isNumber(cell, j)))) return [];
  const isFirstNumbers = body.every(([cell]) => !hasSymbol(cell));
  const isFirstLabels = areLabels(body.map(([cell]) => cell)) || rows[0][0] === "" || options.rowLabels === true;
  return isFirstNumbers || (isFirstLabels && columns.size < rows[0].length - 1) ? [...columns] : [];
}

function withoutColumns<T>(rows: readonly T[][], columns: readonly number[]): readonly T[][] {
  const skipped = new Set(columns);
  return columns.length === 0 ? rows : rows.map((row) => row.filter((_, j) => !skipped.has(j)));
}

/** Finds all labels. It looks for columns of words under a header first, and then in a table without one. */
function findLabels(rows: Rows, options: ParseOptions): Labels & { textColumns: readonly number[] } {
  for (const top of options.header === false ? [] : [1, 0]) {
    const textColumns = findTextColumns(rows, top, options);
    if (textColumns.length === 0) continue;
    const labels = guessLabels(withoutColumns(rows, textColumns), true, options);
    if (Number(labels.header) === top) return { ...labels, textColumns };
  }
  return { ...guessLabels(rows, false, options), textColumns: [] };
}

/** Refuses to skip names without which the matrix would not be square, since they may be its symbols. */
function requireNotSquare(rows: Rows, width: number, { header, rowLabels }: Labels): void {
  if (header === rowLabels || rows.length !== width) return;
  const skipped = header ? rows[0] : rows.map(([cell]) => cell);
  if (!skipped.every(couldBeEntry)) return;
  const [line, option] = header
    ? ["row", "header (--header or --no-header)"]
    : ["column", "rowLabels (--row-labels or --no-row-labels)"];
  const problem = `The first ${line}, "${excerpt(skipped.join(", "))}", may be labels, or symbols that make the matrix square`;
  throw new RingmatError("ambiguous-input", `${problem}. Say which with ${option}.`);
}

/** Points out a first row that is read as entries, though it looks like numbered columns: 2019, 2020, or 0, 1 after a name. */
function noteNumberedColumns(
  { number }: Line,
  cells: readonly string[],
  hasRowLabels: boolean,
  { onNote }: ParseOptions,
): void {
  const across = cells.slice(Number(hasRowLabels));
  const areYears = across.length > 1 && arePeriods(across) && areCloseYears(across);
  if (areYears || (hasRowLabels && across.length > 1 && countsFrom(0, across)))
    onNote?.(
      `Read line ${number}, "${excerpt(cells.join(", "))}", as entries. If it is a header, give header (--header).`,
    );
}

export interface Entries {
  readonly lines: readonly Line[];
  /** For each column of entries, its index among the table's columns. */
  readonly columns: readonly number[];
  /** The labels of the last row, and the label of the last column. */
  readonly lastLabels: { readonly row: readonly string[]; readonly column: readonly string[] };
}

/**
 * Drops the labels, with notes. `lines` start at the header if there is one, and `shown` holds what the layout has
 * already settled.
 */
export function withoutLabels(
  lines: readonly Line[],
  shown: Partial<Labels> | undefined,
  options: ParseOptions,
): Entries {
  const { onNote } = options;
  const lengthOf = ({ cells }: Line): number => cells.findLastIndex((cell) => cell !== "") + 1;
  const width = lines.reduce((most, line) => Math.max(most, lengthOf(line)), 0);
  const rows = lines.map(({ cells }) => (cells.length > width ? cells.slice(0, width) : cells));
  if (lines.some(({ cells }) => cells.length > width)) onNote?.("Skipped the empty cells at the ends of the lines.");
  const isCornerless = lacksCorner(rows, width, options);
  if (isCornerless) rows[0] = ["", ...rows[0]];
  const known = isCornerless ? { header: true, rowLabels: true } : shown;
  const given = {
    ...options,
    header: options.header ?? known?.header,
    rowLabels: options.rowLabels ?? known?.rowLabels,
  };
  const labels = findLabels(rows, given);
  const { header, rowLabels, textColumns } = labels;
  if (given.header === undefined && given.rowLabels === undefined && textColumns.length === 0)
    requireNotSquare(rows, width, labels);
  const [top, skipped] = [Number(header), rowLabels ? [0, ...textColumns] : textColumns];
  if (header) onNote?.(`Skipped line ${lines[0].number} as a header: "${excerpt(rows[0].join(", "))}".`);
  else if (given.header === undefined && rows.length > 1) noteNumberedColumns(lines[0], rows[0], rowLabels, options);
  for (const j of skipped) {
    const names = rows.slice(top, top + 20).map((row) => row[j]);
    onNote?.(`Skipped ${j === 0 ? "the first column" : `column ${j + 1}`} as labels: "${excerpt(names.join(", "))}".`);
  }
  const [columns] = withoutColumns([range(width)], skipped);
  return {
    lines: withoutColumns(rows.slice(top), skipped).map((cells, k) => ({ number: lines[k + top].number, cells })),
    columns,
    lastLabels: {
      row: skipped.map((j) => rows[rows.length - 1][j] ?? ""),
      column: header ? [rows[0][columns[columns.length - 1]] ?? ""] : [],
    },
  };
}
