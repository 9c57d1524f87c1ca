// What each family of rings offers. An entry gives `undefined` for a slice that it does not know, or is not quicker on.
// Each operation has a list of its own, so that a bundler drops the methods that a program does not call.

import type { ProgressOptions } from "@ringmat/basics";
import type { EchelonForm, Helper, Slice } from "@ringmat/entries";
import type { Ring } from "@ringmat/ring";
import type { Factors } from "../generic/elimination/factors.ts";
import type { SparseRow } from "../generic/sparse-rows/rows.ts";
import { functionCharpoly, functionDeterminant } from "./functions/division-free.ts";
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
import type { MethodOptions } from "./kernel/method.ts";
import type { OfferedForm } from "./kernel/offered-form.ts";
import {
  algebraicCharpoly,
  algebraicDeterminant,
  algebraicEchelonForm,
  algebraicStorage,
} from "./number-fields/methods.ts";
import { polynomialCharpoly, polynomialDeterminant } from "./polynomials/determinant.ts";
import { polynomialEchelonForm } from "./polynomials/echelon.ts";
import { factoredDeterminant, factoredEchelonForm } from "./polynomials/factored.ts";
import { polynomialStorage } from "./polynomials/product.ts";
import { residueCharpoly } from "./residues/charpoly.ts";
import { residueCover, residueDeterminant } from "./residues/determinant.ts";
import { residueEchelonForm, residueFactors, residueRank, residueSolution } from "./residues/elimination.ts";
import { filledResidueDeterminant, filledResidueEchelonForm, filledResidueRank } from "./residues/sparse-core.ts";
import { residueStorage } from "./residues/storage.ts";
import { smallFieldStorage } from "./small-fields/code-slice.ts";
import {
  smallFieldCharpoly,
  smallFieldDeterminant,
  smallFieldEchelonForm,
  smallFieldFactors,
  smallFieldRank,
} from "./small-fields/elimination.ts";
import { extensionStorage } from "./small-fields/large-product.ts";

type Methods<Arguments extends unknown[], Result> = readonly ((...given: Arguments) => Result | undefined)[];

/** Makes the dense storage, whose slices bring their own product. */
export const STORAGES: Methods<[Ring], Helper> = [
  integerStorage,
  residueStorage,
  smallFieldStorage,
  extensionStorage,
  algebraicStorage,
  polynomialStorage,
];

export const DETERMINANTS: Methods<[Slice, MethodOptions], unknown> = [
  integerDeterminant,
  residueDeterminant,
  smallFieldDeterminant,
  algebraicDeterminant,
  polynomialDeterminant,
  factoredDeterminant,
  functionDeterminant,
];

export const CHARPOLYS: Methods<[Slice, MethodOptions], readonly unknown[]> = [
  integerCharpoly,
  rationalCharpoly,
  residueCharpoly,
  smallFieldCharpoly,
  algebraicCharpoly,
  polynomialCharpoly,
  functionCharpoly,
];

export const ECHELON_FORMS: Methods<[Slice, ProgressOptions], OfferedForm> = [
  integerEchelonForm,
  residueEchelonForm,
  smallFieldEchelonForm,
  algebraicEchelonForm,
  factoredEchelonForm,
  polynomialEchelonForm,
];

export const RANKS: Methods<[Slice, ProgressOptions], number> = [integerRank, residueRank, smallFieldRank];

/** Echelon forms that are also the quickest way to the rank, of a matrix that is not wide. */
export const RANKS_BY_FORM: Methods<[Slice, ProgressOptions], OfferedForm> = [
  algebraicEchelonForm,
  factoredEchelonForm,
  polynomialEchelonForm,
];

/** For a sparse matrix that elimination has begun to fill in. */
export const FILLED_DETERMINANTS: Methods<[Slice, ProgressOptions], unknown> = [filledResidueDeterminant];
export const FILLED_RANKS: Methods<[Slice, ProgressOptions], number> = [filledResidueRank];
export const FILLED_ECHELON_FORMS: Methods<[Slice, ProgressOptions], EchelonForm> = [filledResidueEchelonForm];

export const SOLUTIONS: Methods<[a: Slice, right: Slice, ProgressOptions], Slice | "singular"> = [
  smallIntegerSolution,
  integerSolution,
  residueSolution,
];

export const TRIANGULAR_FACTORS: Methods<[Slice], Factors> = [residueFactors, smallFieldFactors];

export const POWERS: Methods<[Helper, Slice, exponent: bigint], Slice> = [integerPower];

/** The rows of the Hermite form of the first `width` columns. The later columns are carried along. */
export const HERMITE_FORMS: Methods<[Slice, width: number, ProgressOptions], SparseRow[]> = [integerHermite];

/** Shortens the transform of a normal form, which stands in the rows from column `start` on. */
export const SHORT_TRANSFORMS: Methods<[Ring, SparseRow[], rank: number, start: number], SparseRow[]> = [
  shortIntegerTransform,
];

/** Names a domain that the ring is a quotient of. Work that needs no division may be done there, and then reduced. */
export const COVERS: Methods<[Ring], Ring> = [residueCover];

/** The answer of the first method in a list that has one. */
export function firstAnswer<Arguments extends unknown[], Result>(
  methods: Methods<Arguments, Result>,
  ...given: Arguments
): Result | undefined {
  for (const method of methods) {
    const answer = method(...given);
    if (answer !== undefined) return answer;
  }
  return undefined;
}
