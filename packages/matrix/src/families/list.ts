// Asks the families of rings for a method. The integers have a list for each operation, so that a bundler drops the methods that
// a program does not call.

import type { ProgressOptions } from "@ringmat/basics";
import type { Helper, Slice } from "@ringmat/entries";
import type { Ring } from "@ringmat/ring";
import type { SparseRow } from "../generic/sparse-rows/rows.ts";
import { integerCharpoly } from "./integers/charpoly.ts";
import { integerDeterminant } from "./integers/determinant.ts";
import { integerEchelonForm, integerRank } from "./integers/echelon.ts";
import { integerHermite } from "./integers/hermite.ts";
import { integerPower } from "./integers/power.ts";
import { rationalCharpoly } from "./integers/rational-charpoly.ts";
import { integerStorage } from "./integers/rational-slice.ts";
import { shortIntegerTransform } from "./integers/short-transform.ts";
import { smallIntegerSolution } from "./integers/small-solution.ts";
import { integerSolution } from "./integers/solution.ts";
import type { Family, Methods } from "./kernel/family.ts";
import { offeredFamilies } from "./offers.ts";

type Method<Arguments extends unknown[], Result> = (...given: Arguments) => Result | undefined;

/** The integers' methods for one operation, and the way to that of another family. */
interface Operation<Arguments extends unknown[], Result> {
  readonly ofIntegers: readonly Method<Arguments, Result>[];
  ofFamily?(family: Family): Method<Arguments, Result> | undefined;
}

type Offered<Name extends keyof Methods> = Operation<Parameters<Methods[Name]>, ReturnType<Methods[Name]>>;

export const STORAGES: Offered<"storage"> = { ofIntegers: [integerStorage], ofFamily: (family) => family.storage };
export const DETERMINANTS: Offered<"determinant"> = {
  ofIntegers: [integerDeterminant],
  ofFamily: (family) => family.determinant,
};
export const CHARPOLYS: Offered<"charpoly"> = {
  ofIntegers: [integerCharpoly, rationalCharpoly],
  ofFamily: (family) => family.charpoly,
};
export const ECHELON_FORMS: Offered<"echelonForm"> = {
  ofIntegers: [integerEchelonForm],
  ofFamily: (family) => family.echelonForm,
};
export const RANKS: Offered<"rank"> = { ofIntegers: [integerRank], ofFamily: (family) => family.rank };
export const RANKS_BY_FORM: Offered<"rankingForm"> = { ofIntegers: [], ofFamily: (family) => family.rankingForm };
export const FILLED_DETERMINANTS: Offered<"filledDeterminant"> = {
  ofIntegers: [],
  ofFamily: (family) => family.filledDeterminant,
};
export const FILLED_RANKS: Offered<"filledRank"> = { ofIntegers: [], ofFamily: (family) => family.filledRank };
export const FILLED_ECHELON_FORMS: Offered<"filledEchelonForm"> = {
  ofIntegers: [],
  ofFamily: (family) => family.filledEchelonForm,
};
export const SOLUTIONS: Offered<"solution"> = {
  ofIntegers: [smallIntegerSolution, integerSolution],
  ofFamily: (family) => family.solution,
};
export const TRIANGULAR_FACTORS: Offered<"factors"> = { ofIntegers: [], ofFamily: (family) => family.factors };
export const COVERS: Offered<"cover"> = { ofIntegers: [], ofFamily: (family) => family.cover };

export const POWERS: Operation<[Helper, Slice, exponent: bigint], Slice> = { ofIntegers: [integerPower] };

/** The rows of the Hermite form of the first `width` columns. The later columns are carried along. */
export const HERMITE_FORMS: Operation<[Slice, width: number, ProgressOptions], SparseRow[]> = {
  ofIntegers: [integerHermite],
};

/** Shortens the transform of a normal form, which stands in the rows from column `start` on. */
export const SHORT_TRANSFORMS: Operation<[Ring, SparseRow[], rank: number, start: number], SparseRow[]> = {
  ofIntegers: [shortIntegerTransform],
};

/** The answer of the first method that has one. */
export function firstAnswer<Arguments extends unknown[], Result>(
  { ofIntegers, ofFamily }: Operation<Arguments, Result>,
  ...given: Arguments
): Result | undefined {
  for (const method of ofIntegers) {
    const answer = method(...given);
    if (answer !== undefined) return answer;
  }
  for (const family of offeredFamilies) {
    const answer = ofFamily?.(family)?.(...given);
    if (answer !== undefined) return answer;
  }
  return undefined;
}
