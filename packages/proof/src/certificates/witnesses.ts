// The witnesses that several kinds of certificate share.

import { type Field, fractionField, type Ring } from "@ringmat/ring";
import {
  areEqual,
  demand,
  everyEntry,
  type Grid,
  gridOf,
  isIdentity,
  isRecord,
  isZero,
  pivotsOf,
  readFields,
  readGrid,
  times,
} from "./grid.ts";

/** Throws the reason why its claim is not proved. */
export type Check = (a: Grid, claim: unknown, witness: unknown, b: unknown) => void;

export function overFractions(a: Grid): Grid<Field> {
  const field = fractionField(a.ring);
  return gridOf(field, a.rows.length, a.cols, (i, j) => field.from(a.rows[i][j]));
}

export function demandSquare(a: Grid): void {
  demand(a.rows.length === a.cols, "The matrix is not square.");
}

/**
 * Checks that the witness T times the reordered rows is an echelon form, in O(n³) operations. T must be triangular with no
 * zero on its diagonal, so it keeps the rank, and it multiplies the determinant by the product of that diagonal.
 */
export function checkEchelon(given: Grid, witness: unknown): { rank: number; determinant(): unknown } {
  const a = overFractions(given);
  const [field, size] = [a.ring, a.rows.length];
  const { order, t: json } = readFields(witness, "The witness", ["order", "t"]);
  demand(
    Array.isArray(order) && order.length === size && a.rows.every((_, i) => order.includes(i)),
    "The order is no permutation of the rows.",
  );
  const t = readGrid(field, json, "T", [size, size]);
  demand(
    everyEntry(t, (entry, i, j) => i > j || field.isZero(entry) === i < j),
    "T is not lower triangular and invertible.",
  );
  const echelon = times(t, { ...a, rows: order.map((i) => a.rows[i]) });
  const inversions = order.flatMap((origin, i) => order.slice(0, i).filter((earlier) => earlier > origin)).length;
  const sign = field.fromInteger(inversions % 2 === 0 ? 1n : -1n);
  return {
    rank: pivotsOf(echelon, "T times the matrix").length,
    determinant: () => echelon.rows.reduce((total, row, i) => field.mul(field.div(total, t.rows[i][i]), row[i]), sign),
  };
}

/** Reads a square matrix from the witness, and checks it against the inverse that stands beside it. */
export function readUnimodular(ring: Ring, size: number, witness: Record<string, unknown>, name: string): Grid {
  const [matrix, inverse] = [name, `${name}Inverse`].map((key) => readGrid(ring, witness[key], key, [size, size]));
  demand(isIdentity(times(matrix, inverse)), `${name} times ${name}Inverse is not the identity.`);
  return matrix;
}

/** Reads a claim about the solutions of a system, which has just the keys of its kind. */
export function readSolutions(claim: unknown): {
  kind: "none" | "unique" | "many";
  particular: unknown;
  basis: unknown;
} {
  const kind = isRecord(claim) ? claim.kind : undefined;
  demand(
    kind === "none" || kind === "unique" || kind === "many",
    "The kind of the claim must be none, unique or many.",
  );
  const keys = { none: [], unique: ["particular"], many: ["particular", "basis"] }[kind];
  const { particular, basis } = readFields(claim, "The claim", ["kind", ...keys]);
  return { kind, particular, basis };
}

/** A row y with y·A = 0 and y·b ≠ 0 proves that A·x = b has no solution. */
export function checkContradiction(a: Grid, b: Grid, witness: unknown): void {
  const y = readGrid(a.ring, readFields(witness, "The witness", ["y"]).y, "y", [1, a.rows.length]);
  demand(isZero(times(y, a)) && !isZero(times(y, b)), "y does not combine the equations to a contradiction.");
}

export function demandSolution(a: Grid, b: Grid, claim: unknown): void {
  const x = readGrid(a.ring, claim, "The solution", [a.cols, b.cols]);
  demand(areEqual(times(a, x), b), "The solution does not solve the system.");
}

/** Rejects a claim of one solution where there are many, and the reverse. */
export function demandKind(kind: "unique" | "many", isUnique: boolean): void {
  demand(isUnique === (kind === "unique"), `The solution is ${isUnique ? "" : "not "}unique.`);
}

export function demandInNullspace(a: Grid, basis: Grid): void {
  demand(isZero(times(a, basis)), "The matrix times the basis is not zero.");
}
