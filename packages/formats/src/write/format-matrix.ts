import type { Matrix } from "@ringmat/matrix";
import { checkChoice, checkOptions, layOut, matrixJson, requireMatrix } from "@ringmat/matrix/internal";
import { mathElement, mathmlTable, writeDelimited, writeLatex, writeMarkdown, writeUnicode } from "./documents.ts";
import { elementWriter } from "./elements.ts";
import { writeMatlab, writePari, writeSympy, writeWolfram } from "./literals.ts";
import { writeMatrixMarket } from "./matrix-market.ts";
import { type FormatOptions, WRITE_FORMATS } from "./options.ts";

export function checkFormatOptions(options: FormatOptions): void {
  checkOptions(options as object);
  checkChoice(options.format, WRITE_FORMATS, "format to write");
  checkChoice(options.brackets, ["square", "round", "bar", "none"], "kind of brackets");
}

/** Like `formatMatrix`, but MathML comes without its `<math>`. */
export function writeMatrix(a: Matrix, options: FormatOptions, write = elementWriter(a.ring, options)): string {
  const { format = "text" } = options;
  if (format === "text") return layOut(a.slice, write, options, a.bar);
  if (format === "unicode") return writeUnicode(a, write, options);
  if (format === "json") return JSON.stringify(matrixJson(a, write));
  if (format === "matrix-market") return writeMatrixMarket(a, options);
  const cells = a.toArray().map((row) => row.map((entry) => write(entry)));
  if (format === "csv" || format === "tsv") return writeDelimited(a, cells, format === "csv" ? "," : "\t");
  const writers = {
    latex: writeLatex,
    mathml: mathmlTable,
    markdown: writeMarkdown,
    matlab: writeMatlab,
    sympy: writeSympy,
    wolfram: writeWolfram,
    pari: writePari,
  };
  return writers[format](a, cells, options);
}

/**
 * A matrix as text, in any of the formats.
 * @example formatMatrix(A, { format: "latex", brackets: "round" })
 */
export function formatMatrix(a: Matrix, options: FormatOptions = {}): string {
  requireMatrix(a);
  checkFormatOptions(options);
  return options.format === "mathml" ? mathElement(writeMatrix(a, options)) : writeMatrix(a, options);
}
