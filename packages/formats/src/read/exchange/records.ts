// What Matrix Market, SMS and Octave's files share: lines of fields, and entries that are placed by their indices.

import { excerpt } from "@ringmat/basics";
import { RingmatError } from "@ringmat/ring";
import type { Grid } from "../grid/grid.ts";

export interface DataLine {
  /** The line's number in the file, from 1. */
  readonly number: number;
  readonly fields: string[];
}

/** Splits each line into fields, and skips blank lines and `%` comments. */
export function dataLines(text: string): DataLine[] {
  return text.split("\n").flatMap((raw, index) => {
    const line = raw.trim();
    return line === "" || line.startsWith("%") ? [] : [{ number: index + 1, fields: line.split(/\s+/) }];
  });
}

export function lineError(line: DataLine, problem: string): RingmatError {
  return new RingmatError("syntax", `Line ${line.number}, "${excerpt(line.fields.join(" "))}": ${problem}.`, {
    text: line.fields.join(" "),
    offset: 0,
  });
}

export function requireFields(line: DataLine, names: readonly string[]): void {
  if (line.fields.length !== names.length) throw lineError(line, `expected ${names.join(", ")}`);
}

export function countAt(line: DataLine, field: number): number {
  if (!/^\d+$/.test(line.fields[field])) throw lineError(line, "sizes and indices must be whole numbers");
  return Number(line.fields[field]);
}

/** Converts the first two fields, which count from 1, to indices from 0. */
export function positionOf(line: DataLine, { rows, cols }: Pick<Grid, "rows" | "cols">): [number, number] {
  const [i, j] = [countAt(line, 0), countAt(line, 1)];
  if (i < 1 || j < 1 || i > rows || j > cols) {
    throw lineError(line, `the entry lies outside the ${rows}x${cols} matrix, whose indices start at 1`);
  }
  return [i - 1, j - 1];
}
