// The checks modulo a composite n, where elimination cannot divide.

import type { Ring } from "@ringmat/ring";
import { isIntegralDomain, QQ, ZZ } from "@ringmat/ring";
import { isResidueRing } from "@ringmat/ring/internal";
import type { Grid } from "./grid.ts";
import { areEqual, demand, everyEntry, gridOf, isZero, readElement, readFields, readGrid, times } from "./grid.ts";
import type { Check } from "./witnesses.ts";
import {
  checkContradiction,
  checkEchelon,
  demandInNullspace,
  demandKind,
  demandSolution,
  demandSquare,
  readSolutions,
  readUnimodular,
} from "./witnesses.ts";

export function isCompositeModulus(ring: Ring): boolean {
  return isResidueRing(ring) && !isIntegralDomain(ring);
}

function lifted(a: Grid): Grid {
  return gridOf(ZZ, a.rows.length, a.cols, (i, j) => BigInt(a.ring.format(a.rows[i][j])));
}

/** The determinant of the integers that stand for the residues stands for their determinant. */
const det: Check = (a, claim, witness) => {
  demandSquare(a);
  const whole = QQ.from(checkEchelon(lifted(a), witness).determinant()).numerator;
  demand(
    a.ring.equals(a.ring.fromInteger(whole), readElement(a.ring, claim, "The claim")),
    "The witness gives another value than the claim.",
  );
};

/** Checks that u·A·v is diagonal. Each solution of A·x = 0 is then a combination of the columns that this gives. */
function kernelGenerators(a: Grid, witness: Record<string, unknown>): Grid {
  const { ring, cols } = a;
  const v = readUnimodular(ring, cols, witness, "v");
  const diagonal = lifted(times(times(readUnimodular(ring, a.rows.length, witness, "u"), a), v));
  demand(
    everyEntry(diagonal, (entry, i, j) => i === j || entry === 0n),
    "u times the matrix times v is not diagonal.",
  );
  const n = ring.characteristic;
  const annihilators = Array.from({ length: cols }, (_, j) => n / ZZ.gcd(n, ZZ.from(diagonal.rows[j]?.[j] ?? 0n)));
  return gridOf(ring, cols, cols, (i, j) => ring.mul(v.rows[i][j], ring.fromInteger(annihilators[j])));
}

const solve: Check = (a, claim, witness, rightSide) => {
  const { ring } = a;
  const b = readGrid(ring, rightSide, "b", [a.rows.length]);
  const { kind, particular, basis } = readSolutions(claim);
  if (kind === "none") return checkContradiction(a, b, witness);
  demandSolution(a, b, particular);
  const parts = readFields(witness, "The witness", [
    "u",
    "uInverse",
    "v",
    "vInverse",
    ...(kind === "many" ? ["c"] : []),
  ]);
  const generators = kernelGenerators(a, parts);
  demandKind(kind, isZero(generators));
  if (kind === "unique") return;
  const directions = readGrid(ring, basis, "The basis", [a.cols]);
  demandInNullspace(a, directions);
  const weights = readGrid(ring, parts.c, "c", [directions.cols, a.cols]);
  demand(areEqual(times(directions, weights), generators), "The basis is not complete.");
};

export const RESIDUE_CHECKS: Readonly<Partial<Record<string, Check>>> = { det, solve };
