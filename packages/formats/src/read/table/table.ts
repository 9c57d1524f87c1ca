// Text without brackets: CSV, cells from a spreadsheet, Markdown, or bare rows.
import { RingmatError } from "@ringmat/ring";
import { excerpt, symbolsOf } from "@ringmat/ring/internal";
import { type Grid, gridOfRows, raggedRow } from "../grid.ts";
import type { ParseOptions } from "../options.ts";
import { hasSymbol, isDate, isGap, isReadable, isWordy } from "./cell-kinds.ts";
import { withoutLabels } from "./labels.ts";
import { withDecimalPoints } from "./numbers.ts";
import { type Line, splitTable, type Table } from "./split.ts";

function withoutEmptyLines(lines: readonly Line[], { onNote }: ParseOptions): Line[] {
  const filled = lines.filter(({ cells }) => cells.some((cell) => cell !== ""));
  if (filled.length === 0) throw new RingmatError("syntax", "The input is empty. Write a matrix as [1 2; 3 4].");
  const [first, last] = [filled[0].number, filled[filled.length - 1].number];
  const empty = lines.filter(
    ({ number, cells }) =>
      cells.every((cell) => cell === "") && (cells.length > 1 || (number > first && number < last)),
  );
  if (empty.length > 0)
    onNote?.(
      `Skipped ${empty.length === 1 ? "the empty line" : `${empty.length} empty lines, from line`} ${empty[0].number}.`,
    );
  const indent = filled.reduce(
    (least, { cells }) =>
      Math.min(
        least,
        cells.findIndex((cell) => cell !== ""),
      ),
    Number.POSITIVE_INFINITY,
  );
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
  if (/^\(\d[\d.,]*\)$/.test(cell))
    refuse("ambiguous-input", `"${excerpt(cell)}" may be a negative number. Write a minus sign, or drop the brackets`);
}

/** As in `1,5 2,5`, where the commas are more likely decimal than delimiters. */
function requireOneDelimiter({ lines, delimiter }: Table): void {
  const isSplitTwice = (cell: string): boolean => /^\d+\s+-?\d+$/.test(cell) && !/^\d{1,3}\s\d{3}$/.test(cell);
  const line = delimiter === "," ? lines.slice(0, 100).find(({ cells }) => cells.some(isSplitTwice)) : undefined;
  if (!line) return;
  const problem = `Line ${line.number}: both commas and spaces part the numbers`;
  throw new RingmatError("ambiguous-input", `${problem}. For decimal commas, give decimal (--decimal) as comma.`);
}

/** Among numbers, a word is more likely a remark or a unit than a symbol. */
function checkWords(values: readonly string[], placeOf: (index: number) => string, options: ParseOptions): void {
  const isWord = (cell: string): boolean =>
    hasSymbol(cell) && /[A-Za-z]{2}/.test(cell.replace(/sqrt|im\b/g, "")) && isReadable(cell);
  const word = options.ring || options.header === false ? -1 : values.findLastIndex(isWord);
  if (word < 0) return;
  const problem = `${placeOf(word)}: "${excerpt(values[word])}"`;
  if ((isWordy(values[word]) || /^[-\d.]+ [A-Za-z]+$/.test(values[word])) && values.some((cell) => !hasSymbol(cell))) {
    const advice = "If it is a symbol, give the ring, or header (--no-header) as false. Otherwise remove it.";
    throw new RingmatError("ambiguous-input", `${problem} has a word among numbers. ${advice}`, {
      text: values[word],
      offset: 0,
    });
  }
  options.onNote?.(`${problem} is read with a symbol of several letters.`);
}

export function readTable(text: string, options: ParseOptions): Grid {
  const table = splitTable(text, options);
  requireOneDelimiter(table);
  const { lines, width, left } = withoutLabels(withoutEmptyLines(table.lines, options), options);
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
  const placeOf = (index: number): string => {
    const [i, j] = [Math.floor(index / grid.cols), index % grid.cols];
    const inFile = lines[i].number === i + 1 && left === 0 ? "" : ` (line ${lines[i].number}, field ${j + left + 1})`;
    return `Row ${i + 1}, column ${j + 1}${inFile}`;
  };
  let isPlain = true;
  for (const [index, cell] of grid.values.entries()) {
    if (/^-?\d+$/.test(cell)) continue;
    isPlain = false;
    checkCell(cell, () => placeOf(index), options);
  }
  if (isPlain) return { ...grid, placeOf };
  checkWords(grid.values, placeOf, options);
  return { ...grid, placeOf, values: withDecimalPoints(grid.values, table, placeOf, options) };
}
