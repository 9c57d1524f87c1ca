import { checkChoice, checkOptions } from "@ringmat/basics";
import { layout } from "@ringmat/entries/internal";
import type { Matrix } from "@ringmat/matrix";
import { requireMatrix } from "@ringmat/matrix/internal";
import { matrixCells } from "./cells.ts";
import { writeMatlab, writePari, writeSympy, writeWolfram } from "./code-matrices.ts";
import { writeDelimited } from "./delimited.ts";
import { mathElement, mathmlTable, writeLatex, writeMarkdown, writePlain, writeUnicode } from "./documents.ts";
import { entryWriter } from "./elements.ts";
import { writeMatrixJson } from "./json.ts";
import { writeMatrixMarket } from "./matrix-market.ts";
import { type FormatOptions, WRITE_FORMATS } from "./options.ts";
import { stringOf, type Text } from "./text.ts";

export function checkFormatOptions(options: FormatOptions): void {
  checkOptions(options);
  checkChoice(options.format, WRITE_FORMATS, "format to write");
  checkChoice(options.brackets, ["square", "round", "bar", "none"], "kind of brackets");
}

/** Writes a matrix in any format, with `write` for its entries. MathML comes without its `<math>`. */
export function writeMatrix(a: Matrix, options: FormatOptions, write = entryWriter(a, options)): Text {
  const { format = "text" } = options;
  if (format === "text") return writePlain(a, write, options);
  if (format === "unicode") return writeUnicode(a, write, options);
  if (format === "json") return writeMatrixJson(a, options);
  if (format === "matrix-market") return writeMatrixMarket(a, options);
  const cells = layout.cellsOf(a.slice, write, a.bar);
  if (format === "csv" || format === "tsv") return writeDelimited(cells, format === "csv" ? "," : "\t");
  if (format === "pari") return writePari(cells, a.ring);
  const writers = {
    latex: writeLatex,
    mathml: mathmlTable,
    markdown: writeMarkdown,
    matlab: writeMatlab,
    sympy: writeSympy,
    wolfram: writeWolfram,
  };
  return writers[format](cells, options);
}

/**
 * Writes a matrix as text, in any of the formats.
 * @example formatMatrix(matrix([[1, 2], [3, 4]]), { format: "sympy" }) // "Matrix([[1, 2], [3, 4]])"
 */
export function formatMatrix(a: Matrix, options: FormatOptions = {}): string {
  requireMatrix(a);
  checkFormatOptions(options);
  const text = writeMatrix(a, options);
  return stringOf(options.format === "mathml" ? mathElement(text) : text);
}

/** Writes a matrix in LaTeX, and lets `mark` wrap each entry, as in a box or a colour. */
export function writeMarkedLatex(a: Matrix, mark: (entry: string, i: number, j: number) => string): string {
  const cells = matrixCells(a, { format: "latex" });
  return stringOf(writeLatex({ ...cells, at: (i, j) => mark(cells.at(i, j), i, j) }, {}));
}
