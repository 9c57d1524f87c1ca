// det, solve and inverse on arrays of rows, for a small bundle: no Matrix, no other ring and no kernel. Each clears denominators
// row by row, and eliminates over the integers.

import { describe, mapLocated, range } from "@ringmat/basics";
import { type Rational, ratio } from "@ringmat/integers";
import { QQ, RingmatError, ZZ } from "@ringmat/ring";
import { overCommonDenominator, RATIONALS } from "@ringmat/ring/internal";
import { flatten, isList, type Rows } from "../core/nested.ts";
import { signedLastPivot } from "../generic/determinant/triangular.ts";
import { bareissElimination, reduceFractionFree } from "../generic/elimination/fraction-free.ts";

function readRows(given: Rows): { rows: Rational[][]; cols: number } {
  const { rows, cols, values, placeOf } = flatten(given);
  const entries = mapLocated(values, placeOf, (value) => QQ.from(value));
  return { rows: range(rows).map((i) => entries.slice(i * cols, (i + 1) * cols)), cols };
}

function readSquare(given: Rows, what: string): Rational[][] {
  const { rows, cols } = readRows(given);
  if (rows.length === cols) return rows;
  throw new RingmatError("not-square", `${what} needs a square matrix, but this one is ${rows.length}x${cols}.`);
}

/** Reduces [A | B]. It gives the pivots, and the rows of X where each of A's columns has one and B has none. */
function reduceSystem(
  a: Rational[][],
  b: Rational[][],
  unknowns: number,
  width: number,
): { pivots: number[]; solution(): Rational[][] } {
  const rows = a.map((row, i) => overCommonDenominator(RATIONALS, [...row, ...b[i]]).numerators);
  const elimination = bareissElimination(ZZ, rows, {});
  return {
    pivots: elimination.pivots,
    solution() {
      const { numerators, denominator } = reduceFractionFree(
        ZZ,
        elimination,
        range(width).map((j) => unknowns + j),
      );
      return range(unknowns).map((i) => range(width).map((j) => ratio(numerators[i * width + j], denominator)));
    },
  };
}

/**
 * The determinant: a `bigint` where every entry is an integer, and otherwise a `Rational`.
 * @example det([[1, 2], [3, "9/2"]]) // -3/2
 */
export function det(rows: Rows<bigint>): bigint;
export function det(rows: Rows): bigint | Rational;
export function det(rows: Rows): bigint | Rational {
  const cleared = readSquare(rows, "The determinant").map((row) => overCommonDenominator(RATIONALS, row));
  const scale = cleared.reduce((product, { denominator }) => product * denominator, 1n);
  const determinant = signedLastPivot(
    ZZ,
    bareissElimination(
      ZZ,
      cleared.map(({ numerators }) => numerators),
      {},
    ),
  );
  return scale === 1n ? determinant : ratio(determinant, scale);
}

/**
 * The one x with A·x = b, else the error `no-solution` or `not-unique`.
 * @example solve([[2, 1], [1, 3]], [1, 2]) // [1/5, 3/5]
 */
export function solve(rows: Rows, b: ArrayLike<unknown>): Rational[] {
  const { rows: a, cols } = readRows(rows);
  if (!isList(b)) throw new RingmatError("invalid-argument", `Expected a list of values, but got ${describe(b)}.`);
  if (b.length !== a.length)
    throw new RingmatError(
      "shape-mismatch",
      `b has ${b.length} values, but needs one for each of the ${a.length} equations.`,
    );
  const right = mapLocated(
    Array.from(b),
    (k) => `Value ${k}`,
    (value) => [QQ.from(value)],
  );
  const { pivots, solution } = reduceSystem(a, right, cols, 1);
  if (pivots.includes(cols))
    throw new RingmatError("no-solution", "The system has no solution: its equations contradict each other.");
  if (pivots.length < cols) throw new RingmatError("not-unique", "The system has many solutions.");
  return solution().flat();
}

/**
 * The rows of the inverse, else the error `not-invertible`.
 * @example inverse([[1, 2], [3, 4]]) // [[-2, 1], [3/2, -1/2]]
 */
export function inverse(rows: Rows): Rational[][] {
  const a = readSquare(rows, "An inverse");
  const identity = a.map((row, i) => row.map((_, j) => (i === j ? QQ.one : QQ.zero)));
  const { pivots, solution } = reduceSystem(a, identity, a.length, a.length);
  const rank = pivots.filter((column) => column < a.length).length;
  if (rank === a.length) return solution();
  throw new RingmatError("not-invertible", `The matrix is singular: its rank is ${rank}, not ${a.length}.`);
}
