// NIST's exchange format: a banner, a line of sizes, then entries by coordinates or column by column.

import { excerpt } from "@ringmat/basics";
import { validateDenseSize, validateSparseSize } from "@ringmat/entries/internal";
import { RingmatError } from "@ringmat/ring";
import { complexEntry, type Grid } from "../grid/grid.ts";
import { countAt, type DataLine, dataLines, lineError, positionOf, requireFields } from "./records.ts";

const BANNER =
  /^%+matrixmarket\s+matrix\s+(coordinate|array)\s+(integer|unsigned-integer|real|double|complex|pattern)\s+(general|symmetric|skew-symmetric|hermitian)$/;
const WHOLE_NUMBERS: Readonly<Record<string, RegExp>> = { integer: /^[-+]?\d+$/, "unsigned-integer": /^\+?\d+$/ };
const REAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eEdD][-+]?\d+)?$/;

const VALUE_FIELDS: Readonly<Record<string, string[]>> = { pattern: [], complex: ["a real part", "an imaginary part"] };

interface Banner {
  readonly layout: string;
  readonly field: string;
  readonly symmetry: string;
}

/** Finds the banner below the first line too. Skipped as a comment, it would leave coordinates to be read as a table. */
export function looksLikeMatrixMarket(text: string): boolean {
  return /^%+matrixmarket|%% ?matrixmarket\S{0,9} +matrix/i.test(text.slice(0, 2 ** 12));
}

function readBanner(text: string): Banner {
  const line = text.trimStart().split("\n", 1)[0].trim();
  const [, layout, field, symmetry] = BANNER.exec(line.toLowerCase()) ?? [];
  if (!layout || (layout === "array" && field === "pattern")) {
    const example = "%%MatrixMarket matrix coordinate real general";
    throw new RingmatError("syntax", `Line 1, "${excerpt(line)}": expected a banner like "${example}".`);
  }
  return { layout, field, symmetry };
}

/**
 * Steps through the positions of an array file: column by column, and only the lower triangle where there is a
 * symmetry.
 */
function arrayPositions(rows: number, symmetry: string): () => [number, number] {
  const topOf = (j: number): number => (symmetry === "general" ? 0 : symmetry === "skew-symmetric" ? j + 1 : j);
  let [i, j] = [topOf(0), 0];
  return () => {
    if (i >= rows) i = topOf(++j);
    return [i++, j];
  };
}

function arrayCount({ rows, cols }: Pick<Grid, "rows" | "cols">, symmetry: string): number {
  if (symmetry === "general") return rows * cols;
  return (rows * (symmetry === "skew-symmetric" ? rows - 1 : rows + 1)) / 2;
}

/** Reads the value on a line: its real part, then its imaginary part if there is one. */
function partsOn(line: DataLine, field: string): string[] {
  if (field === "pattern") return ["1"];
  return line.fields.slice(field === "complex" ? -2 : -1).map((part) => {
    if (!(WHOLE_NUMBERS[field] ?? REAL).test(part)) throw lineError(line, `the value is no ${field} number`);
    return part.replace(/d/i, "e");
  });
}

function spelled([re, im]: readonly string[], sign: "+" | "-"): string {
  return im === undefined ? re : complexEntry(re, im, sign);
}

function isNonZero(part = "0"): boolean {
  return /^[^e]*[1-9]/i.test(part);
}

export function readMatrixMarket(text: string): Grid {
  const { layout, field, symmetry } = readBanner(text);
  const [sizes, ...lines] = dataLines(text);
  if (!sizes) throw new RingmatError("syntax", "The Matrix Market file is cut short: it has no line of sizes.");
  const isArray = layout === "array";
  requireFields(sizes, isArray ? ["rows", "columns"] : ["rows", "columns", "the number of entries"]);
  const grid = { rows: countAt(sizes, 0), cols: countAt(sizes, 1) };
  (isArray ? validateDenseSize : validateSparseSize)(grid.rows, grid.cols);
  if (symmetry !== "general" && grid.rows !== grid.cols) throw lineError(sizes, `a ${symmetry} matrix must be square`);
  const expected = isArray ? arrayCount(grid, symmetry) : countAt(sizes, 2);
  if (lines.length > expected) throw lineError(lines[expected], `the file announces only ${expected} entries`);
  if (lines.length < expected) {
    throw new RingmatError(
      "syntax",
      `The Matrix Market file is cut short: it has ${lines.length} of ${expected} entries.`,
    );
  }
  const names = [...(isArray ? [] : ["a row", "a column"]), ...(VALUE_FIELDS[field] ?? ["a value"])];
  const nextPosition = arrayPositions(grid.rows, symmetry);
  const values: string[] = isArray ? new Array(grid.rows * grid.cols).fill("0") : [];
  const positions: [number, number][] = [];
  const put = (i: number, j: number, value: string): void => {
    values[isArray ? i * grid.cols + j : positions.push([i, j]) - 1] = value;
  };
  for (const line of lines) {
    requireFields(line, names);
    const [i, j] = isArray ? nextPosition() : positionOf(line, grid);
    const parts = partsOn(line, field);
    const value = spelled(parts, "+");
    put(i, j, value);
    if (i !== j && symmetry !== "general") {
      put(j, i, symmetry === "skew-symmetric" ? `-(${value})` : spelled(parts, symmetry === "hermitian" ? "-" : "+"));
    } else if (symmetry === "skew-symmetric" && parts.some(isNonZero)) {
      throw lineError(line, "a skew-symmetric matrix has zeros on its diagonal");
    } else if (symmetry === "hermitian" && isNonZero(parts[1])) {
      throw lineError(line, "a hermitian matrix has real numbers on its diagonal");
    }
  }
  return { ...grid, values, positions: isArray ? undefined : positions };
}
