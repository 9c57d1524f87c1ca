import type { ProgressOptions } from "@ringmat/basics";
import type { EchelonForm, Helper, Slice } from "@ringmat/entries";
import type { Ring } from "@ringmat/ring";
import type { Factors } from "../../generic/elimination/factors.ts";
import type { MethodOptions } from "./method.ts";
import type { OfferedForm } from "./offered-form.ts";

/** The methods that a family of rings may offer. Each gives `undefined` for a slice that it does not know, or is not quicker on. */
export interface Methods {
  /** Makes the dense storage, whose slices bring their own product. */
  storage(ring: Ring): Helper | undefined;
  determinant(slice: Slice, options: MethodOptions): unknown;
  charpoly(slice: Slice, options: MethodOptions): readonly unknown[] | undefined;
  echelonForm(slice: Slice, options: ProgressOptions): OfferedForm | undefined;
  rank(slice: Slice, options: ProgressOptions): number | undefined;
  /** An echelon form that is also the quickest way to the rank, of a matrix that is not wide. */
  rankingForm(slice: Slice, options: ProgressOptions): OfferedForm | undefined;
  /** These three are for a sparse matrix that elimination has begun to fill in. */
  filledDeterminant(slice: Slice, options: ProgressOptions): unknown;
  filledRank(slice: Slice, options: ProgressOptions): number | undefined;
  filledEchelonForm(slice: Slice, options: ProgressOptions): EchelonForm | undefined;
  solution(a: Slice, right: Slice, options: ProgressOptions): Slice | "singular" | undefined;
  factors(slice: Slice): Factors | undefined;
  /** Names a domain that the ring is a quotient of. Work that needs no division may be done there, and then reduced. */
  cover(ring: Ring): Ring | undefined;
}

export type Family = Partial<Methods>;
