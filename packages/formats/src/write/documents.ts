// Matrices for documents and spreadsheets.
import type { Matrix } from "@ringmat/matrix";
import { alignedRows, layOut } from "@ringmat/matrix/internal";
import Papa from "papaparse";
import type { FormatOptions } from "./options.ts";

type Cells = readonly (readonly string[])[];

/** The left pieces, then the right ones, from the top down. */
const TALL_BRACKETS = { square: "⎡⎢⎣⎤⎥⎦", round: "⎛⎜⎝⎞⎟⎠" };

export function writeUnicode(a: Matrix, write: (entry: unknown) => string, options: FormatOptions): string {
  const { brackets = "square" } = options;
  if (a.rows <= 1 || a.cols === 0 || (brackets !== "square" && brackets !== "round"))
    return layOut(a.slice, write, options, a.bar);
  const pieces = TALL_BRACKETS[brackets];
  const pieceAt = (i: number, count: number): number => (i === 0 ? 0 : i === count - 1 ? 2 : 1);
  return alignedRows(a.slice, write, options, a.bar)
    .map((row, i, { length }) => pieces[pieceAt(i, length)] + row + pieces[3 + pieceAt(i, length)])
    .join("\n");
}

const FENCES = {
  square: ["bmatrix", "[", "]"],
  round: ["pmatrix", "(", ")"],
  bar: ["vmatrix", "|", "|"],
  none: ["matrix", ".", "."],
};
/** amsmath's environments take no more columns than this. */
const MAX_MATRIX_COLUMNS = 10;

export function writeLatex(a: Matrix, cells: Cells, { brackets = "square" }: FormatOptions): string {
  const [environment, open, close] = FENCES[brackets];
  if (a.isEmpty()) return `\\begin{${environment}}\\end{${environment}}_{${a.rows} \\times ${a.cols}}`;
  const body = cells.map((row) => row.join(" & ")).join(" \\\\\n");
  if (a.bar === undefined && a.cols <= MAX_MATRIX_COLUMNS)
    return `\\begin{${environment}}\n${body}\n\\end{${environment}}`;
  const columns = cells[0].map((_, j) => (j === a.bar ? "|c" : "c")).join("");
  return `\\left${open}\\begin{array}{${columns}}\n${body}\n\\end{array}\\right${close}`;
}

export function mathElement(content: string): string {
  return `<math xmlns="http://www.w3.org/1998/Math/MathML">${content}</math>`;
}

/** Without the `<math>` around it. */
export function mathmlTable(a: Matrix, cells: Cells, { brackets = "square" }: FormatOptions): string {
  const [open, close] = FENCES[brackets].slice(1).map((fence) => (brackets === "none" ? "" : `<mo>${fence}</mo>`));
  const cell = (content: string, j: number): string =>
    `<mtd${j === a.bar ? ' style="border-left: 1px solid"' : ""}>${content}</mtd>`;
  return `<mrow>${open}<mtable>${cells.map((row) => `<mtr>${row.map(cell).join("")}</mtr>`).join("")}</mtable>${close}</mrow>`;
}

export function escapeMarkdown(text: string): string {
  return text.replace(/[\\*_`|<>[\]&~$]/g, "\\$&").replace(/\s/g, " ");
}

/** A table must have a header, so it gets an empty one. */
export function writeMarkdown(a: Matrix, cells: Cells): string {
  if (a.isEmpty()) return String(a);
  const rows = [cells[0].map(() => ""), cells[0].map(() => "--:"), ...cells.map((row) => row.map(escapeMarkdown))];
  return rows.map((row) => `| ${row.join(" | ")} |`).join("\n");
}

/** A spreadsheet takes a cell that starts with a sign for a formula, unless it is a plain number. Brackets change no value. */
export function inertCell(cell: string): string {
  return /^\s*[-+=@]/.test(cell) && !/^-\d+(?:\.\d+)?(?:e[-+]\d+)?$/.test(cell) ? `(${cell})` : cell;
}

export function writeDelimited(a: Matrix, cells: Cells, delimiter: string): string {
  return a.isEmpty()
    ? String(a)
    : Papa.unparse(
        cells.map((row) => row.map(inertCell)),
        { delimiter, newline: "\n" },
      );
}
