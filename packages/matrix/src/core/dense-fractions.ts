import { type Field, fractionField } from "@ringmat/ring";
import type { Matrix } from "./matrix.ts";

/** Gives A in dense storage over its field of fractions, and without a bar. */
export function denseOverFractions(a: Matrix): Matrix<Field> {
  return a.withBar(undefined).over(fractionField(a.ring)).toDense();
}
