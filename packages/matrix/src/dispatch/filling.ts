import type { Slice } from "@ringmat/entries";
import { storedEntries } from "@ringmat/entries/internal";
import { isFiniteRing } from "@ringmat/ring/internal";
import { ifAffordable } from "../basics/affordable.ts";

/** A matrix with fewer rows or columns has a small core, however it fills in. */
const MIN_SIDE = 1000;
/** Elimination that keeps the matrix sparse takes less work than this for each entry. */
const WORK_PER_ENTRY = 12;

/** Tries sparse elimination. If that fills the matrix in, a family of rings may have a better way. Only finite rings do, where no entry grows. */
export function unlessFilling<T>(slice: Slice, sparsely: () => T, offered: () => T | undefined): T {
  if (Math.min(slice.rows, slice.cols) < MIN_SIDE || !isFiniteRing(slice.ring)) return sparsely();
  return ifAffordable(WORK_PER_ENTRY * storedEntries(slice).length, sparsely) ?? offered() ?? sparsely();
}
