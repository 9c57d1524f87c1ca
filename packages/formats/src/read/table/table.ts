// Text without brackets: CSV, cells from a spreadsheet, Markdown, or bare rows.

import { excerpt } from "@ringmat/basics";
import { validateDenseSize } from "@ringmat/entries/internal";
import { RingmatError } from "@ringmat/ring";
import { symbolsOf } from "@ringmat/ring/internal";
import { couldBeEntry, hasSymbol, isClearlyWord, isDate, isFormula, isGap } from "../grid/cell-kinds.ts";
import { emptyInput, type Grid, gridOfRows, raggedRow } from "../grid/grid.ts";
import type { ParseOptions } from "../input/options.ts";
import { withoutHeadings } from "./headings.ts";
import { withoutLabels } from "./labels.ts";
import type { Line } from "./line.ts";
import { withDecimalPoints } from "./numbers.ts";
import { splitTable, type Table } from "./split.ts";
import { noteTotals } from "./totals.ts";

/** Counts the empty cells with which every filled line starts. */
function indentOf(lines: readonly Line[]): number {
  return lines.reduce((least, { cells }) => {
    const first = cells.findIndex((cell) => cell !== "");
    return first < 0 ? least : Math.min(least, first);
  }, Number.POSITIVE_INFINITY);
}

function withoutEmptyLines(lines: readonly Line[], { onNote }: ParseOptions): Line[] {
  const filled = lines.filter(({ cells }) => cells.some((cell) => cell !== ""));
  if (filled.length === 0) throw emptyInput();
  const [first, last] = [filled[0].number, filled[filled.length - 1].number];
  const empty = lines.filter(
    ({ number, cells }) =>
      cells.every((cell) => cell === "") && (cells.length > 1 || (number > first && number < last)),
  );
  if (empty.length > 0)
    onNote?.(
      `Skipped ${empty.length === 1 ? "the empty line" : `${empty.length} empty lines, from line`} ${empty[0].number}.`,
    );
  const indent = indentOf(filled);
  if (indent === 0) return filled;
  onNote?.("Skipped the empty cells at the starts of the lines.");
  return filled.map(({ number, cells }) => ({ number, cells: cells.slice(indent) }));
}

/** Refuses what would read as an expression, but means something else in a table. */
function checkCell(cell: string, place: () => string, { ring }: ParseOptions): void {
  const refuse = (code: "syntax" | "ambiguous-input", problem: string): never => {
    throw new RingmatError(code, `${place()}: ${problem}.`, cell === "" ? undefined : { text: cell, offset: 0 });
  };
  if (cell === "") refuse("syntax", "the cell is empty. Write 0 for a zero");
  if (isGap(cell) && !(ring && cell.includes("/") && symbolsOf(ring).includes(cell[0])))
    refuse("syntax", `"${excerpt(cell)}" is no exact value`);
  if (isDate(cell) && !(ring && hasSymbol(cell)))
    refuse("syntax", `"${excerpt(cell)}" is a date. A spreadsheet may have made it out of a fraction`);
  if (/^[-+\d.,]+ ?°$/.test(cell))
    refuse("syntax", `"${excerpt(cell)}" may be a label or a temperature. For an angle, write a multiple of pi`);
  if (/^\(\d[\d.,]*\)$/.test(cell))
    refuse("ambiguous-input", `"${excerpt(cell)}" may be a negative number. Write a minus sign, or drop the brackets`);
}

/** Refuses a line such as `1,5 2,5`, whose commas are more likely decimal marks than delimiters. */
function requireOneDelimiter({ lines, delimiter }: Table): void {
  const isSplitTwice = (cell: string): boolean => /^\d+\s+-?\d+$/.test(cell) && !/^\d{1,3}\s\d{3}$/.test(cell);
  const line = delimiter === "," ? lines.slice(0, 100).find(({ cells }) => cells.some(isSplitTwice)) : undefined;
  if (!line) return;
  const problem = `Line ${line.number}: both commas and spaces part the numbers`;
  throw new RingmatError("ambiguous-input", `${problem}. For decimal commas, give decimal (--decimal) as comma.`);
}

/** Refuses a word among numbers, which is more likely a remark or a unit than a symbol. Other long symbols get a note. */
function checkWords(values: readonly string[], placeOf: (index: number) => string, options: ParseOptions): void {
  const isWord = (cell: string): boolean =>
    hasSymbol(cell) && /[A-Za-z]{2}/.test(cell.replace(/sqrt|im\b/g, "")) && couldBeEntry(cell) && !isFormula(cell);
  const word = options.ring || options.header === false ? -1 : values.findLastIndex(isWord);
  if (word < 0) return;
  const problem = `${placeOf(word)}: "${excerpt(values[word])}"`;
  if (
    (isClearlyWord(values[word]) || /^[-\d.]+ [A-Za-z]+$/.test(values[word])) &&
    values.some((cell) => !hasSymbol(cell))
  ) {
    const advice = "If it is a symbol, give the ring, or header (--no-header) as false. Otherwise remove it.";
    throw new RingmatError("ambiguous-input", `${problem} has a word among numbers. ${advice}`, {
      text: values[word],
      offset: 0,
    });
  }
  options.onNote?.(`${problem} is read with a symbol of several letters.`);
}

function gridOfTable(table: Table, options: ParseOptions, sheet?: Sheet): Grid {
  const headed = table.labels ? undefined : withoutHeadings(withoutEmptyLines(table.lines, options), options);
  const shown = headed?.hasUnits ? { header: true } : table.labels;
  const { lines, columns, lastLabels } = withoutLabels(headed?.lines ?? table.lines, shown, options);
  const width = columns.length;
  if (lines.length === 0 || width === 0) throw new RingmatError("syntax", "The table has labels, but no entries.");
  const odd = lines.find(
    ({ cells }) =>
      cells.length !== lines[0].cells.length ||
      (cells.length < width && cells === lines[0].cells && lines.every((line) => line.cells.length < width)),
  );
  if (odd && !odd.cells.some((cell) => /^(?:\.\.\.|[…⋮⋱])$/.test(cell))) {
    const [name, length] =
      odd === lines[0] ? ["the header", width] : [`line ${lines[0].number}`, lines[0].cells.length];
    throw raggedRow(`Line ${odd.number}`, odd.cells.length, name, length, odd === lines.at(-1));
  }
  const grid = gridOfRows(lines.map(({ cells }) => cells));
  const indent = indentOf(table.lines);
  // The bar of an augmented matrix takes a column of the table.
  const columnOf = (index: number): number =>
    columns[(index % grid.cols) + Number(index % grid.cols >= (grid.bar ?? width))];
  const cellAt = (index: number): [number, number] => [
    lines[Math.floor(index / grid.cols)].number,
    columnOf(index) + indent,
  ];
  const placeOf = (index: number): string => {
    if (sheet) return sheet.addressOf(...cellAt(index));
    const [i, j] = [Math.floor(index / grid.cols), index % grid.cols];
    const inFile =
      lines[i].number === i + 1 && columns[j] === j ? "" : ` (line ${lines[i].number}, field ${columnOf(index) + 1})`;
    return `Row ${i + 1}, column ${j + 1}${inFile}`;
  };
  let [areIntegers, areDecimals] = [true, true];
  for (let index = 0; index < grid.values.length; index++) {
    const cell = grid.values[index];
    if (areIntegers && /^-?\d+$/.test(cell)) continue;
    areIntegers = false;
    if (/^-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?$/.test(cell)) continue;
    areDecimals = false;
    checkCell(cell, () => placeOf(index), options);
  }
  // Plain numbers need no rewriting, since a point groups thousands only between semicolons or with `decimal: "comma"`.
  if (areIntegers || (areDecimals && table.delimiter !== ";" && options.decimal !== "comma")) {
    noteTotals(grid, lastLabels, options);
    return { ...grid, placeOf };
  }
  checkWords(grid.values, placeOf, options);
  // Only text cells can have a decimal comma, so a sheet's stored numbers take no part in finding the mark.
  const isStored = (index: number): boolean => sheet?.isNumber(...cellAt(index)) ?? false;
  const texts = sheet ? grid.values.map((value, index) => (isStored(index) ? "0" : value)) : grid.values;
  const plain = withDecimalPoints(texts, table, placeOf, options);
  const values = sheet ? plain.map((value, index) => (isStored(index) ? grid.values[index] : value)) : plain;
  noteTotals({ ...grid, values }, lastLabels, options);
  return { ...grid, placeOf, values };
}

export function readTable(text: string, options: ParseOptions): Grid {
  const table = splitTable(text, options);
  requireOneDelimiter(table);
  return gridOfTable(table, options);
}

/** Cells that are already split, as in a workbook. A row is named by its line's `number`, and columns count from 0. */
export interface Sheet {
  /** The rows, with trimmed cells. Empty lines may be left out, and so may the empty cells that end a line. */
  readonly lines: readonly Line[];
  /** Names a cell at the start of an error's message, as in "Cell B3". */
  addressOf(row: number, column: number): string;
  /** Whether the cell is stored as a number, and so has a decimal point whatever the text cells have. */
  isNumber(row: number, column: number): boolean;
}

/** Reads a sheet by the same rules for titles, labels and gaps as CSV. */
export function readSheet(sheet: Sheet, options: ParseOptions): Grid {
  const width = sheet.lines.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  validateDenseSize(sheet.lines.length, width);
  const lines = sheet.lines.map(({ number, cells }) => ({
    number,
    cells: Array.from({ length: width }, (_, j) => cells[j] ?? ""),
  }));
  return gridOfTable({ lines, delimiter: "\t", hasQuotedComma: false }, options, sheet);
}
