// Finds eigenpairs by Krylov's method on balls, in O(n³) operations for each precision. It does no exact arithmetic, so
// long entries and many square roots cost it nothing, but it needs eigenvalues that do not repeat.

import { LazyNumber, locateLazyRoots, SeparationBound } from "@ringmat/algebraic";
import { ComplexBall, dotBalls, FIRST_BITS } from "@ringmat/balls";
import { once, range, remembering } from "@ringmat/basics";
import { startEntry } from "../spectral/generic-vector.ts";
import type { EigenProblem, Eigenpair } from "./problem.ts";

/** The characteristic polynomial f, and the coefficients of the eigenvector (f(A) - f(λ))/(A - λ)·start by powers of λ. */
interface KrylovBalls {
  readonly f: ComplexBall[];
  readonly table: ComplexBall[][];
  /** The number of correct bits in the least accurate pivot. */
  readonly accuracy: number;
}

/**
 * Solves an augmented system by Gaussian elimination. It gives `undefined` where every candidate for a pivot may be
 * zero.
 */
function solveBalls(rows: ComplexBall[][]): { solution: ComplexBall[]; accuracy: number } | undefined {
  const size = rows.length;
  let accuracy = Number.POSITIVE_INFINITY;
  for (let k = 0; k < size; k++) {
    const candidates = range(size).filter((i) => i >= k && rows[i][k].excludesZero);
    if (candidates.length === 0) return undefined;
    const best = candidates.reduce((i, j) => (rows[j][k].magnitude > rows[i][k].magnitude ? j : i));
    [rows[k], rows[best]] = [rows[best], rows[k]];
    const pivotRow = rows[k];
    accuracy = Math.min(accuracy, pivotRow[k].squaredModulus().accuracy);
    for (let i = k + 1; i < size; i++) {
      const factor = rows[i][k].div(pivotRow[k]);
      rows[i] = rows[i].map((x, j) => (j > k ? x.sub(factor.mul(pivotRow[j])) : x));
    }
  }
  const solution: ComplexBall[] = [];
  for (let k = size - 1; k >= 0; k--)
    solution.unshift(rows[k][size].sub(dotBalls(rows[k].slice(k + 1, size), solution)).div(rows[k][k]));
  return { solution, accuracy };
}

/**
 * Solves for the relation among start, A·start, ..., Aⁿ·start. If the first n are independent, that relation is the
 * characteristic polynomial.
 */
function krylovBalls(entries: readonly LazyNumber[][], bits: number): KrylovBalls | undefined {
  const a = entries.map((row) => row.map((x) => x.enclose(bits)));
  const powers = [a.map((_, i) => ComplexBall.integer(startEntry(i), bits))];
  for (const k of range(a.length)) powers.push(a.map((row) => dotBalls(row, powers[k])));
  const rows = a.map((_, i) => powers.map((power) => power[i]));
  const solved = solveBalls([...rows]);
  if (!solved) return undefined;
  const f = [...solved.solution.map((c) => c.map((part) => part.neg())), ComplexBall.integer(1n, bits)];
  const table = rows.map((row) => range(a.length).map((k) => dotBalls(f.slice(k + 1), row)));
  return { f, table, accuracy: Math.min(solved.accuracy, bits) };
}

/**
 * Finds the eigenpairs of a matrix with at least 2 rows. It calls `onPrecision` before it uses each precision. That
 * must throw at some point, since with a repeated eigenvalue no precision is enough.
 */
export function eigenpairsByKrylov({ a, mapping }: EigenProblem, onPrecision: (bits: number) => void): Eigenpair[] {
  const entries = a.toArray().map((row) => row.map(LazyNumber.of));
  let spareBits = 8 * a.rows;
  const computed = remembering((wanted): KrylovBalls => {
    for (; ; spareBits *= 2) {
      onPrecision(wanted + spareBits);
      const balls = krylovBalls(entries, wanted + spareBits);
      if (balls && balls.accuracy >= wanted) return balls;
    }
  });
  const ballsAt = (bits: number): KrylovBalls => computed(2 ** Math.ceil(Math.log2(Math.max(bits, 4 * FIRST_BITS))));
  // A coefficient of degree n - k is a sum of at most n^k products of k entries.
  const rowSum = once(() =>
    SeparationBound.ofSum(new Array(a.rows).fill(SeparationBound.ofAny(entries.flat().map((entry) => entry.bound())))),
  );
  const tableBound = once(() =>
    rowSum()
      .power(a.rows)
      .times(SeparationBound.of(2n ** 8n)),
  );
  const isReal = a.isHermitian() || a.equals(a.conjugate());
  const f = range(a.rows + 1).map(
    (k) =>
      new LazyNumber(
        (bits) => (isReal ? new ComplexBall(ballsAt(bits).f[k].re) : ballsAt(bits).f[k]),
        () => rowSum().power(a.rows - k),
      ),
  );
  const table = entries.map((row, i) =>
    row.map((_, k) => new LazyNumber((bits) => ballsAt(bits).table[i][k], tableBound)),
  );
  const mappingRows = mapping?.toArray().map((row) => row.map(LazyNumber.of)) ?? [];
  return locateLazyRoots(f, isReal).map((root) => {
    const vector = table.map((row) => root.number.substituteInto(row));
    return { ...root, vector, image: mappingRows.map((row) => LazyNumber.dot(row, vector)) };
  });
}
