// Text without brackets, split into lines of cells.

import { RingmatError } from "@ringmat/ring";
import Papa from "papaparse";
import { withLabelApart, withNamesApart } from "../grid/bare-arguments.ts";
import { isFormula } from "../grid/cell-kinds.ts";
import { syntaxAt } from "../grid/grid.ts";
import { splitAtSpaces, splitRow, unquoted } from "../grid/splitting.ts";
import type { ParseOptions } from "../input/options.ts";
import { splitFrame } from "./frame.ts";
import type { Line } from "./line.ts";

export interface Table {
  readonly lines: Line[];
  /** A space stands for any run of white space. */
  readonly delimiter: string;
  /** Whether a number with a comma stood in quotes. */
  readonly hasQuotedComma: boolean;
  /** Which labels there are, where the layout shows it, as in a printed data frame. */
  readonly labels?: { readonly header: boolean; readonly rowLabels: boolean };
}

/** How many lines at each end are looked at to find the delimiter. */
const SAMPLED_LINES = 30;
const MAX_INDEX_LENGTH = 200;
/** Matches a semicolon, or else a whole index such as _{1;2}, whose semicolon ends no row. */
const ROW_END = /_\{[^{}]{0,200}\}|;/g;

function findDelimiter(lines: readonly string[], { decimal }: ParseOptions): string {
  const filled = lines.filter((line) => /[^\s,;]/.test(line));
  const sampled =
    filled.length > 2 * SAMPLED_LINES ? [...filled.slice(0, SAMPLED_LINES), ...filled.slice(-SAMPLED_LINES)] : filled;
  const bare = sampled.map((line) =>
    line
      .replace(/"[^"]*"/g, "q")
      .replace(/\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\}/g, "p")
      .trim(),
  );
  const isUsed = (pattern: RegExp): boolean =>
    2 * bare.filter((line) => pattern.test(line)).length >= bare.length || pattern.test(bare.at(-1) ?? "");
  if (isUsed(/[^\s,;] *\t/)) return "\t";
  if (filled.length > 1 && isUsed(/;./)) return ";";
  if (decimal === "comma" && !filled.some((line) => line.includes('"'))) return " ";
  return isUsed(/,/) ? "," : " ";
}

function opensCall(cell: string): boolean {
  const at = cell.length <= MAX_INDEX_LENGTH ? cell.search(/[\p{L}}]\(/u) : -1;
  return at >= 0 && cell.split("(").length > cell.split(")").length;
}

function opensIndexOrCall(cell: string): boolean {
  return /(?:[\p{L}\d)]\[|_\{)[^\]}]*$/u.test(cell.slice(-MAX_INDEX_LENGTH)) || opensCall(cell);
}

/** Mends the entries that were cut at the comma of an index or a call, as a[1,2], a_{1,2} and f(x,y) are. */
function withIndicesJoined(cells: readonly string[]): string[] {
  const joined: string[] = [];
  for (let j = 0; j < cells.length; j++) {
    let [cell, last] = [cells[j], j];
    while (opensIndexOrCall(cell) && last + 1 < cells.length) cell += `,${cells[++last]}`;
    const isIndex = last > j && (/[\]}]/.test(cells[last]) || (opensCall(cells[j]) && isFormula(cell.trim())));
    joined.push(isIndex ? cell : cells[j]);
    if (isIndex) j = last;
  }
  return joined;
}

function splitDelimited(text: string, delimiter: string): Line[] {
  const tight = text.includes('"')
    ? text.replace(new RegExp(`(?<=^|${delimiter === "|" ? "\\|" : delimiter}) +(?=")`, "gm"), "")
    : text;
  const { data, errors } = Papa.parse<string[]>(tight, { delimiter, newline: "\n" });
  if (errors.length > 0)
    throw syntaxAt(
      tight,
      `Line ${(errors[0].row ?? 0) + 1}: a quote is not closed, or the input is cut short,`,
      (errors[0].index ?? 1) - 1,
    );
  const mayHaveIndices = delimiter === "," && /[[{(]/.test(text);
  return data.map((fields, k) => {
    const cells = mayHaveIndices ? withIndicesJoined(fields) : fields;
    for (let j = 0; j < cells.length; j++) cells[j] = cells[j].trim();
    return { number: k + 1, cells };
  });
}

/** Splits at spaces by MATLAB's rule, or at every space where a bracket or a quote does not close, as in a title. */
function splitRowOrTitle(line: string): string[] {
  try {
    return splitAtSpaces(withLabelApart(line)).map(unquoted);
  } catch (error) {
    if (error instanceof RingmatError) return line.trim().split(/\s+/);
    throw error;
  }
}

/** Splits each line. A header such as `id sec ms` has no function in it, since it fits the last line as it is. */
function splitLinesAtSpaces(lines: readonly string[]): Line[] {
  const width = splitRowOrTitle(lines.findLast((line) => line.trim() !== "") ?? "").length;
  return lines.map((line, k) => {
    const cells = splitRowOrTitle(line);
    const apart = cells.length < width ? splitRowOrTitle(withNamesApart(line, () => true)) : cells;
    return { number: k + 1, cells: apart.length === width ? apart : cells };
  });
}

function splitMarkdown(lines: readonly string[]): Line[] {
  const rule = lines.findIndex((line) => /^[\s|:]*-[\s|:-]*$/.test(line));
  const isRuled = rule >= 0;
  return lines.flatMap((raw, k) => {
    const line = raw.trim();
    if (isRuled && /^[\s|:-]*$/.test(line)) return [];
    const inside = line.replace(/^\||\|$/g, "");
    if (line.startsWith("|") && !line.endsWith("|"))
      throw syntaxAt(line, "The row has no closing bar. Is the input cut short", line.length);
    // Without a rule under the first row, the bars are brackets, as around a determinant.
    if (!isRuled && (/\s{2}/.test(inside) || !inside.includes("|")))
      return [{ number: k + 1, cells: splitRow(inside, k + 1, false) }];
    return [
      {
        number: k + 1,
        isAboveRule: k + 1 === rule,
        cells: inside.split("|").map((cell) =>
          cell
            .trim()
            .replace(/^`(.*)`$/, "$1")
            .replace(/\\([*_[\]])/g, "$1"),
        ),
      },
    ];
  });
}

export function splitTable(source: string, options: ParseOptions): Table {
  const declared = /^\n*"?sep=(.)"?[ \t,;]*(?=\n)/.exec(source);
  if (declared) options.onNote?.(`Skipped the line "sep=${declared[1]}", and took its delimiter.`);
  let text = declared ? source.replace(declared[0].trimStart(), "") : source;
  let lines = text.split("\n");
  const hasQuotedComma = /"[-+\d.]+,\d/.test(text);
  if (
    options.format === "markdown" ||
    /^\s*\|/.test(text) ||
    lines.slice(0, SAMPLED_LINES).some((line) => /^[ :]*---[-: ]*\|[-|: ]*$/.test(line))
  ) {
    return { lines: splitMarkdown(lines), delimiter: "|", hasQuotedComma };
  }
  const frame = declared || options.format === "tsv" ? undefined : splitFrame(lines, options);
  if (frame)
    return { lines: frame.lines, delimiter: " ", hasQuotedComma, labels: { header: frame.hasHeader, rowLabels: true } };
  const filled = lines.filter((line) => line.trim() !== "");
  if (!declared && text.includes(";") && (filled.length === 1 || !/;[ \t]*[^\s]/.test(text))) {
    if (filled.length > 1 && !options.decimal && filled.every((line) => /^-?\d+,\d+;$/.test(line))) {
      const readings = "two columns, or one with decimal commas";
      throw new RingmatError(
        "ambiguous-input",
        `"${filled[0]}" may be ${readings}. Give decimal (--decimal) as point or comma.`,
      );
    }
    // Here a semicolon ends a row.
    text =
      filled.length === 1
        ? text.trim().replace(ROW_END, (found) => (found === ";" ? "\n" : found))
        : text.replaceAll(";", "");
    lines = text.split("\n");
    if (filled.length === 1 && !text.includes('"')) {
      return {
        lines: lines.map((line, k) => ({ number: k + 1, cells: splitRow(line, k + 1, false) })),
        delimiter: ",",
        hasQuotedComma,
      };
    }
  }
  const delimiter = declared?.[1] ?? (options.format === "tsv" ? "\t" : findDelimiter(lines, options));
  if (delimiter === " ")
    return {
      lines: splitLinesAtSpaces(lines),
      delimiter,
      hasQuotedComma,
    };
  if (!",;\t|".includes(delimiter))
    throw new RingmatError("unsupported", `The delimiter "${delimiter}" is not supported.`);
  return { lines: splitDelimited(text, delimiter), delimiter, hasQuotedComma };
}
