import type { ComplexBall, ComplexParts } from "@ringmat/balls";
import type { ProgressOptions } from "@ringmat/basics";
import { range } from "@ringmat/basics";
import type { InexactField } from "@ringmat/ring";
import { CC } from "@ringmat/ring";
import type { Complex } from "@ringmat/ring/internal";
import { numberRings } from "@ringmat/ring/internal";
import type { Decimal } from "decimal.js";
import { fromColumns } from "../core/columns.ts";
import type { Matrix } from "../core/matrix.ts";

/** Rounds each part of each entry once. The matrix lies over `CC(digits)`. */
export function roundedColumns(
  rows: number,
  columns: readonly (readonly ComplexParts[])[],
  digits: number,
  { onProgress }: ProgressOptions,
): Matrix<InexactField<Complex<Decimal>>> {
  const rounded = columns.map((column, k) => {
    const entries = column.map((parts) => numberRings.roundComplex(parts, digits));
    onProgress?.({ stage: "digits", done: k + 1, total: columns.length });
    return entries;
  });
  return fromColumns(CC(digits), rows, rounded);
}

/** Like `roundedColumns`, for entries that a function gives. */
export function roundedTable(
  rows: number,
  cols: number,
  entryAt: (i: number, j: number) => ComplexParts,
  digits: number,
  options: ProgressOptions,
): Matrix<InexactField<Complex<Decimal>>> {
  const columns = range(cols).map((j) => range(rows).map((i) => entryAt(i, j)));
  return roundedColumns(rows, columns, digits, options);
}

/** Takes the digits from `enclose`, and turns to the exact number only to settle a zero or a tie. */
export function withExactFallback(exact: () => ComplexParts, enclose: (bits: number) => ComplexBall): ComplexParts {
  return [
    { enclose: (bits) => enclose(bits).re, compareTo: (boundary) => exact()[0].compareTo(boundary) },
    { enclose: (bits) => enclose(bits).im, compareTo: (boundary) => exact()[1].compareTo(boundary) },
  ];
}
