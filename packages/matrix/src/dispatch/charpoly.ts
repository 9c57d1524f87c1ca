import type { ProgressOptions } from "@ringmat/basics";
import type { Ring } from "@ringmat/ring";
import { isField, polynomialRing } from "@ringmat/ring";
import { clearableFractions, freeVariable, hasFunctions, Polynomial } from "@ringmat/ring/internal";
import { CHARPOLYS, firstAnswer } from "../families/list.ts";
import { genericCharpoly } from "../generic/charpoly/choice.ts";
import { numeratorsForCharpoly } from "../generic/elimination/denominators.ts";
import { diagonalBlocks, productOfBlocks } from "./blocks.ts";
import { refuseModularMethod } from "./modular-method.ts";
import type { Stored } from "./stored.ts";
import { denseSlice, inOwnStorage } from "./stored.ts";

export const CHARPOLY_METHODS = ["laplace", "berkowitz", "hessenberg", "modular"] as const;
export type CharpolyMethod = (typeof CHARPOLY_METHODS)[number];

function charpolyOfBlocks(given: Ring, blocks: readonly Stored[], options: ProgressOptions): readonly unknown[] {
  const ring = hasFunctions(given) ? given.functions.withoutZeroTests() : given;
  const polynomials = polynomialRing<Ring>(ring, [freeVariable(ring)]);
  const factors = blocks.map((block) => new Polynomial(polynomials, charpolyOf(block, options)));
  return productOfBlocks(polynomials, factors, "The characteristic polynomial").coefficients;
}

/** The coefficients of det(xI - A), constant term first: from the slice, from a family of rings, or by the generic road. */
export function charpolyOf(
  a: Stored,
  options: ProgressOptions & { readonly method?: CharpolyMethod },
): readonly unknown[] {
  const { method, onProgress } = options;
  const slice = denseSlice(a);
  const own = method === undefined ? slice.findCharpoly?.({ onProgress }) : undefined;
  const blocks = own === undefined && method === undefined ? diagonalBlocks(a.helper, slice) : undefined;
  if (blocks) return charpolyOfBlocks(slice.ring, blocks, { onProgress });
  const offered = own ?? firstAnswer(CHARPOLYS, slice, options);
  if (offered) return offered;
  const fractions = isField(slice.ring) && method !== "hessenberg" ? clearableFractions(slice.ring) : undefined;
  if (fractions) {
    const { numerators, restore } = numeratorsForCharpoly(fractions, slice);
    return restore(charpolyOf(inOwnStorage(numerators), options));
  }
  if (method === "modular") refuseModularMethod(slice.ring);
  return genericCharpoly(slice, method === "modular" ? undefined : method, { onProgress });
}
