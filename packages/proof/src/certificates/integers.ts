// The checks that need the integers or their order.

import { QQ, type Rational, ZZ } from "@ringmat/ring";
import {
  areEqual,
  demand,
  everyEntry,
  type Grid,
  gridOf,
  isIdentity,
  isZero,
  readElement,
  readFields,
  readGrid,
  times,
} from "./grid.ts";
import {
  type Check,
  checkEchelon,
  demandInNullspace,
  demandKind,
  demandSolution,
  overFractions,
  readSolutions,
  readUnimodular,
} from "./witnesses.ts";

function demandRational({ ring }: Grid): void {
  demand(ring === ZZ || ring === QQ, "The matrix must hold integers or fractions.");
}

function isWhole(a: Grid): boolean {
  return everyEntry(a, (entry) => QQ.from(entry).denominator === 1n);
}

function isPositive(value: unknown): boolean {
  return QQ.from(value).numerator > 0n;
}

function transposed(a: Grid): Grid {
  return gridOf(a.ring, a.cols, a.rows.length, (i, j) => a.rows[j][i]);
}

/** G·N = I makes each integer vector in the span of N an integer combination of its columns. */
const integerSolutions: Check = (a, claim, witness, rightSide) => {
  demand(a.ring === ZZ, "The matrix must hold integers.");
  const b = readGrid(ZZ, rightSide, "b", [a.rows.length]);
  const { kind, particular, basis } = readSolutions(claim);
  if (kind === "none") {
    const y = readGrid(QQ, readFields(witness, "The witness", ["y"]).y, "y", [1, a.rows.length]);
    const [left, right] = [a, b].map((side) => times(y, overFractions(side)));
    return demand(
      isWhole(left) && !isWhole(right),
      "y does not combine the equations to an integer that equals a fraction.",
    );
  }
  demandSolution(a, b, particular);
  const { echelon, g } = readFields(witness, "The witness", kind === "many" ? ["echelon", "g"] : ["echelon"]);
  const freedom = a.cols - checkEchelon(a, echelon).rank;
  demandKind(kind, freedom === 0);
  if (kind === "unique") return;
  const directions = readGrid(ZZ, basis, "The basis", [a.cols, freedom]);
  demandInNullspace(a, directions);
  demand(
    isIdentity(times(readGrid(ZZ, g, "g", [freedom, a.cols]), directions)),
    "g times the basis is not the identity.",
  );
};

/** Runs Gram and Schmidt over the rows, and checks both conditions of Lenstra, Lenstra and Lovász on the way. */
function demandReduced(rows: readonly Rational[][], delta: Rational): void {
  const dot = (u: readonly Rational[], v: readonly Rational[]): Rational =>
    u.reduce((total, x, k) => QQ.add(total, QQ.mul(x, v[k])), QQ.zero);
  const stars: { row: Rational[]; square: Rational }[] = [];
  for (const row of rows) {
    const weights = stars.map((star) => QQ.div(dot(row, star.row), star.square));
    demand(
      weights.every(({ numerator, denominator }) => 4n * numerator ** 2n <= denominator ** 2n),
      "A row is not reduced in size.",
    );
    const rest = row.map((entry, j) =>
      QQ.sub(
        entry,
        dot(
          weights,
          stars.map((star) => star.row[j]),
        ),
      ),
    );
    const [square, last, weight] = [dot(rest, rest), stars.at(-1), weights.at(-1)];
    demand(isPositive(square), "The rows before the zero ones are dependent.");
    if (last && weight)
      demand(
        !isPositive(QQ.sub(QQ.mul(QQ.sub(delta, QQ.mul(weight, weight)), last.square), square)),
        "Lovasz's condition fails.",
      );
    stars.push({ row: rest, square });
  }
}

const lll: Check = (given, claim, witness) => {
  demandRational(given);
  const size = given.rows.length;
  const parts = readFields(claim, "The claim", ["delta", "basis"]);
  const delta = readElement(QQ, parts.delta, "delta");
  demand(
    4n * delta.numerator > delta.denominator && delta.numerator <= delta.denominator,
    "delta must be above 1/4, and at most 1.",
  );
  const basis = overFractions(readGrid(given.ring, parts.basis, "The basis", [size, given.cols]));
  const u = readUnimodular(ZZ, size, readFields(witness, "The witness", ["u", "uInverse"]), "u");
  demand(areEqual(times(overFractions(u), overFractions(given)), basis), "u times the matrix is not the basis.");
  const rows = basis.rows.map((row) => row.map((entry) => QQ.from(entry)));
  demandReduced(rows.slice(0, rows.findLastIndex((row) => !row.every(QQ.isZero)) + 1), delta);
};

const isPositiveDefinite: Check = (given, claim, witness) => {
  demandRational(given);
  demand(typeof claim === "boolean", "The claim must be true or false.");
  const a = overFractions(given);
  if (!areEqual(a, transposed(a))) {
    readFields(witness, "The witness", []);
    return demand(!claim, "The matrix is not symmetric.");
  }
  if (!claim) {
    const x = readGrid(QQ, readFields(witness, "The witness", ["x"]).x, "x", [a.cols, 1]);
    return demand(
      !isZero(x) && !isPositive(times(transposed(x), times(a, x)).rows[0][0]),
      "x is zero, or gives a positive value.",
    );
  }
  // A positive diagonal also shows that T is invertible.
  const t = readGrid(QQ, readFields(witness, "The witness", ["t"]).t, "T", [a.cols, a.cols]);
  demand(
    everyEntry(times(times(t, a), transposed(t)), (entry, i, j) =>
      i === j ? isPositive(entry) : QQ.from(entry).numerator === 0n,
    ),
    "T does not make the matrix diagonal and positive.",
  );
};

export const INTEGER_CHECKS = { integerSolutions, lll, isPositiveDefinite };
