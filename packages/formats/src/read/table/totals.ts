// A last row or column of sums is read like any other, but it makes the matrix singular, so it is pointed out.
import { excerpt, range } from "@ringmat/basics";
import { isTotal } from "../grid/cell-kinds.ts";
import type { Grid } from "../grid/grid.ts";
import type { ParseOptions } from "../input/options.ts";
import type { Entries } from "./labels.ts";

/**
 * Estimates a number's value, and how far rounding to its last digit may have moved it. Floats suffice, since this
 * decides only a note.
 */
function measure(value: string): { size: number; error: number } {
  const [, number, denominator = "1", percent] =
    /^\(?([^/% )]*)(?:\/(\d+))? ?(%)?\)?$/.exec(value.replace("−", "-")) ?? [];
  const scale = Number(denominator) * (percent ? 100 : 1);
  const places = /\.(\d*)$/.exec(number ?? "")?.[1].length ?? (percent ? 0 : Number.POSITIVE_INFINITY);
  const size = Number(number) / scale;
  return { size, error: 0.5 / 10 ** places / scale + Math.abs(size) * 1e-12 };
}

/** Whether the last value is the sum of the others, up to their rounding. */
function endsInSum(values: readonly string[]): boolean {
  let [difference, error] = [0, 0];
  for (const [k, value] of values.entries()) {
    const measured = measure(value);
    difference += k === values.length - 1 ? -measured.size : measured.size;
    error += measured.error;
  }
  return values.length > 1 && Math.abs(difference) <= error;
}

export function noteTotals(
  { rows, cols, values }: Grid,
  labels: Entries["lastLabels"],
  { onNote }: ParseOptions,
): void {
  const strips = {
    row: () => range(cols).map((j) => range(rows).map((i) => values[i * cols + j])),
    column: () => range(rows).map((i) => values.slice(i * cols, (i + 1) * cols)),
  };
  for (const kind of ["row", "column"] as const) {
    const name = labels[kind].find(isTotal);
    if (name !== undefined && onNote && strips[kind]().every(endsInSum))
      onNote(
        `The last ${kind}, "${excerpt(name)}", holds the sums of the others. It is read as entries, so remove it if it is only a total.`,
      );
  }
}
