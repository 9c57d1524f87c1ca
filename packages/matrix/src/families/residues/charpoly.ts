import type { Slice } from "@ringmat/entries";
import { entriesOf } from "@ringmat/entries/internal";
import { modularCharpoly } from "../integers/charpoly.ts";
import { IntegerMatrix } from "../integers/integer-matrix.ts";
import { charpolyLong, charpolysModulo } from "../kernel/calls.ts";
import type { MethodOptions } from "../kernel/method.ts";
import { isModularChosen } from "../kernel/method.ts";
import { isLiftChosen } from "./determinant.ts";
import { inStage, isLong, longFieldOf, modulusOf, sliceLike, suitsKernelElimination, wordsOf } from "./elimination.ts";

/** The kernel's method is Hessenberg's. */
export function residueCharpoly(slice: Slice, options: MethodOptions): readonly bigint[] | undefined {
  const allowsKernel = isModularChosen(options, true) || options.method === "hessenberg";
  if (allowsKernel && suitsKernelElimination(slice)) {
    const onColumn = (done: number): void => options.onProgress?.({ stage: "reduction", done, total: slice.rows });
    if (isLong(slice)) return charpolyLong(longFieldOf(slice), slice, onColumn);
    const given = wordsOf(slice);
    const words = inStage("reduction", slice.rows, options, () => charpolysModulo(given, modulusOf(slice)));
    return entriesOf(sliceLike(slice, { rows: 1, cols: slice.rows + 1, words }));
  }
  if (!isLiftChosen(slice, options)) return undefined;
  return modularCharpoly(IntegerMatrix.fromSlice(slice), options).map((c) => slice.ring.fromInteger(c));
}
