import { GREEK, parseExpression } from "@ringmat/expression";
import { Matrix } from "@ringmat/matrix";
import { ClosedForm } from "@ringmat/matrix/internal";
import { RingmatError, ZZ } from "@ringmat/ring";
import { formulaCells, writeScalar } from "./cells.ts";
import { escapeMarkdown, guardedFromFormula, mathElement } from "./documents.ts";
import { expressionWriter } from "./elements.ts";
import { checkFormatOptions, writeMatrix } from "./format-matrix.ts";
import { writeJson } from "./json.ts";
import { displayed, latexDocument } from "./latex-document.ts";
import { soleMatrixOf } from "./matrix-market.ts";
import type { FormatOptions } from "./options.ts";
import { writeProse } from "./prose.ts";
import { closedFormResult, type Result, resultOf } from "./result.ts";
import { piecesOf, separated, someString, stringOf, type Text } from "./text.ts";
import { latexText, mathmlText } from "./typeset.ts";

/**
 * Writes a table of formulas through the writers for matrices, as a matrix of indices whose entries print as the
 * formulas.
 */
function writeFormulas(result: Result & { kind: "formulas" }, options: FormatOptions): Text {
  const [{ at }, { rows, cols }] = [formulaCells(result, options), result];
  return writeMatrix(
    Matrix.tabulate(ZZ, rows, cols, (i, j) => i * cols + j),
    options,
    (index) => at(Math.floor(Number(index) / cols), Number(index) % cols),
  );
}

/** Writes the name of a part, and typesets it where it is mathematics, as `A^n` and `lambda_1` are. */
function writeName(name: string, layout: Layout, { format }: FormatOptions): string {
  const isSymbol = /^(?:[a-z]|[A-Za-z]_?\d+(?:_\d+)*)$/.test(name) || GREEK.has(name.replace(/(?:_\d+)+$/, ""));
  const isMathematics = isSymbol || /^(?:A\^\w+|e\^\(A\*\w+\))$/.test(name);
  return isMathematics && (layout === LATEX || layout === MATHML || format === "unicode")
    ? expressionWriter([], format)(parseExpression(name))
    : layout.text(name);
}

/** How a format lays out what is not mathematics. */
interface Layout {
  text(text: string): string;
  list(items: readonly Text[]): Text;
  parts(parts: readonly (readonly [name: string, content: Text, isMatrix: boolean])[]): Text;
}

const LATEX: Layout = {
  text: (text) => (/^(?:\d+|[A-Za-z])$/.test(text) ? text : latexText(text)),
  list: (items) =>
    someString(items, (written) => written.startsWith("\\begin{aligned}"))
      ? ["\\begin{gathered}\n", separated(items, " \\\\[1em]\n"), "\n\\end{gathered}"]
      : ["\\left[", separated(items, ",\\ "), "\\right]"],
  parts(parts) {
    const lines = parts.map(([name, content]) => [name, " &= ", content]);
    return ["\\begin{aligned}\n", separated(lines, " \\\\\n"), "\n\\end{aligned}"];
  },
};

const MATHML: Layout = {
  text: (text) =>
    /^\d+$/.test(text) ? `<mn>${text}</mn>` : /^[A-Za-z]$/.test(text) ? `<mi>${text}</mi>` : mathmlText(text),
  list: (items) => ["<mrow><mo>[</mo>", separated(items, "<mo>,</mo>"), "<mo>]</mo></mrow>"],
  parts(parts) {
    const rows = parts.map(([name, content]) => [`<mtr><mtd>${name}<mo>=</mo>`, content, "</mtd></mtr>"]);
    return ["<mtable>", rows, "</mtable>"];
  },
};

function hasLines(text: Text): boolean {
  return someString(text, (written) => written.includes("\n"));
}

function lineLayout({ format = "text" }: FormatOptions): Layout {
  const isCode = ["matlab", "sympy", "wolfram", "pari"].includes(format);
  const text =
    format === "markdown"
      ? escapeMarkdown
      : format === "csv" || format === "tsv"
        ? guardedFromFormula
        : (plain: string): string => plain;
  const below = format === "markdown" ? "\n\n" : "\n";
  return {
    text,
    list: (items) => (hasLines(items) ? separated(items, "\n\n") : ["[", separated(items, ", "), "]"]),
    parts(parts) {
      const isBlock = parts.map(([, content, isMatrix]) => !isCode && (isMatrix || hasLines(content)));
      const above = (k: number): string => (k === 0 ? "" : isBlock[k - 1] || format === "markdown" ? "\n\n" : "\n");
      return parts.map(([name, content], k) => [`${above(k)}${name} =${isBlock[k] ? below : " "}`, content]);
    },
  };
}

function write(result: Result, options: FormatOptions): Text {
  const layout = options.format === "latex" ? LATEX : options.format === "mathml" ? MATHML : lineLayout(options);
  switch (result.kind) {
    case "prose":
      return writeProse(result, options, (display, asked) => stringOf(write(display, asked)));
    case "json":
      return layout.text(JSON.stringify(result.value));
    case "element":
    case "expression":
      return layout === LATEX || layout === MATHML
        ? writeScalar(result, options)
        : layout.text(writeScalar(result, options));
    case "formulas":
      return writeFormulas(result, options);
    case "matrix":
      return writeMatrix(result.matrix, options);
    case "plain":
      return layout.text(String(result.value));
    case "list":
      return layout.list(result.items.map((item) => write(item, options)));
    case "parts":
      return layout.parts(
        Object.entries(result.parts).map(([name, part]) => [
          writeName(name, layout, options),
          write(part, options),
          part.kind === "matrix" || part.kind === "formulas",
        ]),
      );
  }
}

function resultText(result: Result, options: FormatOptions): Text {
  checkFormatOptions(options);
  if (options.standalone && options.format !== "latex")
    throw new RingmatError("invalid-argument", "Only LaTeX is written as a standalone document.");
  if (options.standalone && result.kind !== "prose") return latexDocument(displayed(stringOf(write(result, options))));
  if (options.format === "json") return writeJson(result, options);
  if (options.format === "matrix-market") return writeMatrix(soleMatrixOf(result, options), options);
  return options.format === "mathml" ? mathElement(write(result, options)) : write(result, options);
}

/** Writes a result in pieces, each only when it is taken, so that a long answer need not fit in memory. */
export function resultPieces(result: Result, options: FormatOptions): Generator<string> {
  return piecesOf(resultText(result, options));
}

export function writeResult(result: Result, options: FormatOptions): string {
  return stringOf(resultText(result, options));
}

/**
 * Writes whatever a function of the library gives, in any of the formats: an element, a matrix, or a list or an object of them.
 * @example formatResult(charpoly(matrix([["1/2"]])), { format: "latex" }) // "x - \frac{1}{2}"
 */
export function formatResult(result: unknown, options: FormatOptions = {}): string {
  return writeResult(
    result instanceof ClosedForm ? closedFormResult(result, options?.digits) : resultOf(result),
    options,
  );
}
