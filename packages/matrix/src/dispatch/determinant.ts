import type { ProgressOptions } from "@ringmat/basics";
import { isField } from "@ringmat/ring";
import { clearableFractions } from "@ringmat/ring/internal";
import { DETERMINANTS, FILLED_DETERMINANTS, firstAnswer } from "../families/list.ts";
import { genericDeterminant } from "../generic/determinant/choice.ts";
import { numeratorsForDeterminant } from "../generic/elimination/denominators.ts";
import { suitsSparseMethods } from "../sparse/dense-block.ts";
import { sparseDeterminant } from "../sparse/determinant.ts";
import { diagonalBlocks, productOfBlocks } from "./blocks.ts";
import { unlessFilling } from "./filling.ts";
import { refuseModularMethod } from "./modular-method.ts";
import type { Stored } from "./stored.ts";
import { denseSlice, inOwnStorage, stored } from "./stored.ts";

export const DET_METHODS = ["laplace", "bareiss", "berkowitz", "gauss", "modular"] as const;
export type DetMethod = (typeof DET_METHODS)[number];

/** Asks the slice for its determinant, then the families of rings, and otherwise takes the generic road. */
export function determinantOf(a: Stored, options: ProgressOptions & { readonly method?: DetMethod }): unknown {
  const { method, onProgress } = options;
  if (method === undefined && suitsSparseMethods(a.slice))
    return unlessFilling(
      a.slice,
      () => sparseDeterminant(a.slice, (core) => determinantOf(stored(core), options), { onProgress }),
      () => firstAnswer(FILLED_DETERMINANTS, a.slice, { onProgress }),
    );
  const slice = denseSlice(a);
  const own = method === undefined ? slice.findDeterminant?.({ onProgress }) : undefined;
  const blocks = own === undefined && method === undefined ? diagonalBlocks(a.helper, slice) : undefined;
  if (blocks)
    return productOfBlocks(
      slice.ring,
      blocks.map((block) => determinantOf(block, options)),
      "The determinant",
    );
  const offered = own ?? firstAnswer(DETERMINANTS, slice, options);
  if (offered !== undefined) return offered;
  const fractions = isField(slice.ring) && method !== "gauss" ? clearableFractions(slice.ring) : undefined;
  if (fractions) {
    const { numerators, restore } = numeratorsForDeterminant(fractions, slice);
    return restore(determinantOf(inOwnStorage(numerators), options));
  }
  if (method === "modular") refuseModularMethod(slice.ring);
  return genericDeterminant(a.helper, slice, method === "modular" ? undefined : method, { onProgress });
}
