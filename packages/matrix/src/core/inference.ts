import { helperFor } from "@ringmat/entries";
import type { IntegerRing, RationalField, Ring } from "@ringmat/ring";
import { inferElements, mapLocated, type ReadingOfI } from "@ringmat/ring/internal";
import { Matrix } from "./matrix.ts";
import { type Flattened, flatten, type Rows } from "./nested.ts";

const NOTES_ON_I: Readonly<Record<ReadingOfI, string>> = {
  "imaginary unit": "i is read as the imaginary unit. For a symbol, give a ring that has it, such as ZZ[i].",
  symbol: "i is read as a symbol, since h or j is one. For the imaginary unit, write sqrt(-1).",
};

/** Over `ring` where one is given, and otherwise over the smallest that holds the values. */
export function matrixOfValues(
  { rows, cols, values, placeOf }: Flattened,
  ring?: Ring,
  onNote?: (note: string) => void,
): Matrix {
  const read: ReturnType<typeof inferElements> = ring
    ? { ring, elements: mapLocated(values, placeOf, (value) => ring.from(value)) }
    : inferElements(values, placeOf);
  if (read.readingOfI) onNote?.(NOTES_ON_I[read.readingOfI]);
  return Matrix.of(helperFor(read.ring).fromEntries(rows, cols, read.elements));
}

/**
 * A matrix over the smallest ring that holds its entries.
 * @example matrix([["a", "b"], ["c", "d"]]) // over ZZ[a,b,c,d]
 */
export function matrix(rows: Rows<bigint>): Matrix<IntegerRing>;
export function matrix(rows: Rows<bigint | number>): Matrix<IntegerRing | RationalField>;
export function matrix(rows: Rows): Matrix;
export function matrix(rows: Rows): Matrix {
  return matrixOfValues(flatten(rows));
}
