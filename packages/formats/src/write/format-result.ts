import { matrixJson } from "@ringmat/matrix/internal";
import { escapeMarkdown, inertCell, mathElement } from "./documents.ts";
import { elementWriter, expressionWriter, spellerFor } from "./elements.ts";
import { checkFormatOptions, writeMatrix } from "./format-matrix.ts";
import { pariModuli } from "./literals.ts";
import type { FormatOptions } from "./options.ts";
import { type Result, resultOf } from "./result.ts";
import { latexText, mathmlText } from "./typeset.ts";

type Scalar = Result & { kind: "element" | "expression" };

function writeScalar(result: Scalar, options: FormatOptions): string {
  if (result.kind === "expression")
    return expressionWriter(result.symbols, options.format)(result.spelled(spellerFor(options)));
  const text = elementWriter(result.ring, options)(result.value);
  const moduli = options.format === "pari" ? pariModuli(result.ring) : "";
  return moduli ? `(${text})${moduli}` : text;
}

function toJson(result: Result, options: FormatOptions): unknown {
  switch (result.kind) {
    case "element":
      return { version: 1, ring: String(result.ring), value: writeScalar(result, options) };
    case "expression":
      return writeScalar(result, options);
    case "matrix":
      return matrixJson(result.matrix, elementWriter(result.matrix.ring, options));
    case "plain":
      return result.value;
    case "list":
      return result.items.map((item) => toJson(item, options));
    case "parts":
      return Object.fromEntries(Object.entries(result.parts).map(([name, part]) => [name, toJson(part, options)]));
  }
}

/** How a format lays out what is not mathematics. */
interface Layout {
  text(text: string): string;
  list(items: readonly string[]): string;
  parts(parts: readonly (readonly [name: string, content: string, isMatrix: boolean])[]): string;
}

const LATEX: Layout = {
  text: (text) => (/^(?:\d+|[A-Za-z])$/.test(text) ? text : latexText(text)),
  list: (items) =>
    items.some((item) => item.startsWith("\\begin{aligned}"))
      ? `\\begin{gathered}\n${items.join(" \\\\[1em]\n")}\n\\end{gathered}`
      : `\\left[${items.join(",\\ ")}\\right]`,
  parts: (parts) =>
    `\\begin{aligned}\n${parts.map(([name, content]) => `${LATEX.text(name)} &= ${content}`).join(" \\\\\n")}\n\\end{aligned}`,
};

const MATHML: Layout = {
  text: (text) =>
    /^\d+$/.test(text) ? `<mn>${text}</mn>` : /^[A-Za-z]$/.test(text) ? `<mi>${text}</mi>` : mathmlText(text),
  list: (items) => `<mrow><mo>[</mo>${items.join("<mo>,</mo>")}<mo>]</mo></mrow>`,
  parts: (parts) =>
    `<mtable>${parts.map(([name, content]) => `<mtr><mtd>${MATHML.text(name)}<mo>=</mo>${content}</mtd></mtr>`).join("")}</mtable>`,
};

function lineLayout({ format = "text" }: FormatOptions): Layout {
  const isCode = ["matlab", "sympy", "wolfram", "pari"].includes(format);
  const text =
    format === "markdown"
      ? escapeMarkdown
      : format === "csv" || format === "tsv"
        ? inertCell
        : (plain: string): string => plain;
  const below = format === "markdown" ? "\n\n" : "\n";
  return {
    text,
    list: (items) => (items.some((item) => item.includes("\n")) ? items.join("\n\n") : `[${items.join(", ")}]`),
    parts(parts) {
      const isBlock = ([, content, isMatrix]: (typeof parts)[number]): boolean =>
        !isCode && (isMatrix || content.includes("\n"));
      const lines = parts.map((part) => `${text(part[0])} =${isBlock(part) ? below : " "}${part[1]}`);
      return lines.reduce(
        (all, line, k) => all + (k === 0 ? "" : isBlock(parts[k - 1]) || format === "markdown" ? "\n\n" : "\n") + line,
        "",
      );
    },
  };
}

function write(result: Result, layout: Layout, options: FormatOptions): string {
  switch (result.kind) {
    case "element":
    case "expression":
      return layout === LATEX || layout === MATHML
        ? writeScalar(result, options)
        : layout.text(writeScalar(result, options));
    case "matrix":
      return writeMatrix(result.matrix, options);
    case "plain":
      return layout.text(String(result.value));
    case "list":
      return layout.list(result.items.map((item) => write(item, layout, options)));
    case "parts":
      return layout.parts(
        Object.entries(result.parts).map(([name, part]) => [
          name,
          write(part, layout, options),
          part.kind === "matrix",
        ]),
      );
  }
}

export function writeResult(result: Result, options: FormatOptions): string {
  checkFormatOptions(options);
  if (options.format === "json") return JSON.stringify(toJson(result, options));
  if (options.format === "mathml") return mathElement(write(result, MATHML, options));
  return write(result, options.format === "latex" ? LATEX : lineLayout(options), options);
}

/**
 * Whatever a function of the library gives, in any of the formats: an element, a matrix, or a list or an object of them.
 * @example formatResult(lu(A), { format: "latex" })
 */
export function formatResult(result: unknown, options: FormatOptions = {}): string {
  return writeResult(resultOf(result), options);
}
