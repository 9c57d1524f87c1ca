import { located } from "@ringmat/ring/internal";
import { BAR, emptyGrid, type Grid, gridOfRows, scaledBy, syntaxAt } from "./grid.ts";
import { plainOfLatex } from "./latex-entry.ts";

const BEGIN = /\\begin\s?\{((?:[pbBvV]?(?:small)?matrix|array)\*?)\}/;
const AROUND =
  /\$|\\[[\]()]|\\(?:begin|end)\{(?:equation|align|displaymath|gather)\*?\}|\\(?:left|right)\s?(?:\\[{}|]|\\[lr][a-zA-Z]+|[[\]().|])|\\displaystyle|\\[,;!]/g;
const ROW_END = /\\\\\*?(?:\[-?[\d.]+ ?[a-z]{2}\])?|\\cr\b/;

export function looksLikeLatex(text: string): boolean {
  return text.includes("\\begin");
}

/** The columns before the one bar that stands inside a specification such as `cc|c`. */
function barIn(specification: string): number | undefined {
  const expanded = specification.replace(/\*\{(\d{1,4})\}\{?([lcr])\}?/g, (_, count, column) =>
    column.repeat(Number(count)),
  );
  const sides = expanded
    .replace(/[@!]\{[^{}]*\}|[^lcr|:]/g, "")
    .split(/[|:]+/)
    .filter((side) => side !== "");
  return sides.length === 2 ? sides[0].length : undefined;
}

function readCell(cell: string, i: number, j: number): string {
  try {
    if (/^(?:\||\\(?:mid|vline|vert|[bB]igg?m?\|))$/.test(cell)) return BAR;
    if (cell === "") throw syntaxAt("", "The entry is empty. Write 0 for a zero");
    return plainOfLatex(cell);
  } catch (error) {
    throw located(error, `Row ${i + 1}, column ${j + 1}`, cell || undefined);
  }
}

export function readLatex(source: string): Grid {
  const text = source.replace(/(?<![\\\d])%.*/g, "");
  const begin = BEGIN.exec(text);
  if (!begin) throw syntaxAt(text.trim(), "Expected an environment such as pmatrix, bmatrix or array");
  const closer = `\\end{${begin[1]}}`;
  const end = text.indexOf(closer, begin.index);
  if (end < 0) throw syntaxAt(begin[0], `The input is cut short: ${closer} is missing for the environment`);
  const rest = text.slice(begin.index + begin[0].length, end).trim();
  const options =
    (begin[1] === "array" ? /^(?:\[[tcb]\])?\{(?:[^{}]|\{[^{}]*\})*\}/ : /^\[[lcr|: ]+\]/).exec(
      rest.slice(0, 2 ** 16),
    )?.[0] ?? "";
  const lines = rest
    .slice(options.length)
    .replace(/\\h(?:dash)?line/g, "")
    .split(ROW_END)
    .filter((line) => line.trim() !== "");
  const grid = gridOfRows(lines.map((line, i) => line.split("&").map((cell, j) => readCell(cell.trim(), i, j))));

  const after = text
    .slice(end + closer.length)
    .replace(AROUND, "")
    .trim();
  const shape = /^_\{(\d+) ?\\times ?(\d+)\}$/.exec(after);
  if (shape && lines.length === 0) return emptyGrid(Number(shape[1]), Number(shape[2]));
  if (!shape && !/^[.,;]?$/.test(after))
    throw syntaxAt(after, "Expected one matrix and nothing after it, but it goes on");
  const bar = grid.bar ?? barIn(options.replace(/^\[[tcb]\](?=\{)/, ""));
  const barred = { ...grid, bar: bar !== undefined && bar < grid.cols ? bar : undefined };
  const factor = (text.slice(0, begin.index).replace(AROUND, "").split(/&?=/).at(-1) as string)
    .trim()
    .replace(/\\cdot$/, "");
  if (factor === "") return barred;
  if (/[A-Za-z]{2}/.test(factor.replace(/\\[a-z]+/gi, "")) || /[^\s{(^][-+](?![^{(]*[})])|\s[-+]/.test(factor)) {
    throw syntaxAt(factor, "Expected only a name or a factor before the matrix");
  }
  return scaledBy(barred, factor === "-" ? "-1" : plainOfLatex(factor));
}
