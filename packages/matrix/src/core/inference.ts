import { helperFor } from "@ringmat/entries";
import type { IntegerRing, RationalField, Ring } from "@ringmat/ring";
import { inferElements, mapLocated } from "@ringmat/ring/internal";
import { Matrix } from "./matrix.ts";
import { type Flattened, flatten, type Rows } from "./nested.ts";

/** Over `ring` where one is given, and otherwise over the smallest that holds the values. */
export function matrixOfValues({ rows, cols, values, placeOf }: Flattened, ring?: Ring): Matrix {
  const read = ring
    ? { ring, elements: mapLocated(values, placeOf, (value) => ring.from(value)) }
    : inferElements(values, placeOf);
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
