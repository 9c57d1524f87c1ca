import { asData, checkOptions, range } from "@ringmat/basics";
import { gcd, inverseModulo } from "@ringmat/integers";
import { type ElementOf, type EuclideanDomain, isField, type Ring, ZZ } from "@ringmat/ring";
import { bezout, isResidueRing } from "@ringmat/ring/internal";
import type { FormOptions, WithTransform } from "../basics/options.ts";
import { storedDiagonal } from "../core/making.ts";
import { Matrix, requireMatrix } from "../core/matrix.ts";
import { rankOf } from "../dispatch/rank.ts";
import { hermiteByRows } from "../generic/hermite/hermite-basis.ts";
import {
  columnsOf,
  combination,
  isMostlyZero,
  nonZeroRows,
  requireListable,
  type SparseRow,
  scaledRow,
  sliceOfRows,
} from "../generic/sparse-rows/rows.ts";
import { eliminateSparsely } from "../sparse/markowitz.ts";
import { pivotRule } from "../sparse/pivot-rule.ts";
import { assumesCoefficients, reportFormAssumptions } from "./assumptions.ts";
import { hermiteRows, matrixLike, requireEuclidean, withShortTransform } from "./hermite.ts";
import { invariantsOfPencil } from "./pencil.ts";

/** The result of `smith`, over R. With `transform`, u·A·v = matrix, and both are unimodular. */
export interface Smith<R extends Ring = Ring> {
  readonly matrix: Matrix<R>;
  /** The non-zero diagonal. Each divides the next. */
  readonly invariants: ElementOf<R>[];
  readonly u?: Matrix<R>;
  readonly v?: Matrix<R>;
}

/**
 * A diagonal, and in `sides` the rows of u and the columns of v. Each of these is empty where no transform is asked for.
 */
interface Diagonalized {
  diagonal: unknown[];
  sides: [SparseRow[], SparseRow[]];
}

/**
 * Takes Hermite forms of the rows and of the columns in turn, as Kannan and Bachem do, until the matrix is diagonal.
 * Each round clears the first row and column that are not clear yet, or shrinks their pivot.
 */
function diagonalize(a: Matrix<EuclideanDomain>, options: FormOptions): Diagonalized {
  const { ring } = a;
  if (a.rows < a.cols) {
    // Only the first Hermite form keeps its transform within the size of minors, so it takes the side with the larger nullspace.
    const { diagonal, sides } = diagonalize(a.transpose(), options);
    return { diagonal, sides: [sides[1], sides[0]] };
  }
  const unitRows = range(a.cols).map((j): SparseRow => new Map(options.transform ? [[j, ring.one]] : []));
  const sides: Diagonalized["sides"] = [[], unitRows];
  let rows = hermiteRows(a, options);
  for (let side = 0; ; side = 1 - side) {
    const [height, width] = side === 0 ? a.shape : [a.cols, a.rows];
    const own = rows.map((row) => [...row].filter(([j]) => j < width));
    sides[side] = rows.map(
      (row) => new Map([...row].filter(([j]) => j >= width).map(([j, value]) => [j - width, value])),
    );
    if (own.every((entries, i) => entries.every(([j]) => j === i)))
      return { diagonal: own.flat().map(([, value]) => value), sides };
    const columns = sides[1 - side].map(
      (carried): SparseRow => new Map([...carried].map(([k, value]) => [height + k, value])),
    );
    for (const [i, entries] of own.entries()) for (const [j, value] of entries) columns[j].set(i, value);
    // Short lines first: they are mostly unit pivots, which then clear the long ones at no cost.
    rows = hermiteByRows(
      ring,
      columns.sort((x, y) => x.size - y.size),
      height,
      options,
    );
  }
}

/** Replaces pairs of entries by their gcd and their lcm, until each divides the next. */
function toDivisorChain(ring: EuclideanDomain, { diagonal: unsorted, sides }: Diagonalized): Diagonalized {
  const sizes = unsorted.map((entry) => ring.euclideanSize(entry));
  const order = range(unsorted.length).sort((i, j) => Number(sizes[i] > sizes[j]) - Number(sizes[i] < sizes[j]));
  const diagonal = order.map((k) => unsorted[k]);
  const [u, v] = sides.map((lines) => lines.map((line, k) => (k < order.length ? lines[order[k]] : line)));
  for (let i = 0; i < diagonal.length; i++) {
    for (let j = i + 1; j < diagonal.length && !ring.equals(diagonal[i], ring.one); j++) {
      const [a, b] = [diagonal[i], diagonal[j]];
      if (ring.tryDivide(b, a) !== undefined) continue;
      const { gcd, s, t } = bezout(ring, a, b);
      const [x, y] = [ring.divideExact(a, gcd), ring.neg(ring.divideExact(b, gcd))];
      const unit = ring.pow(ring.canonicalUnit(ring.mul(x, b)), -1);
      [diagonal[i], diagonal[j]] = [gcd, ring.mul(ring.mul(x, b), unit)];
      [u[i], u[j]] = [combination(ring, s, u[i], t, u[j]), scaledRow(ring, unit, combination(ring, y, u[i], x, u[j]))];
      [v[i], v[j]] = [
        combination(ring, ring.one, v[i], ring.one, v[j]),
        combination(ring, ring.mul(t, y), v[i], ring.mul(s, x), v[j]),
      ];
    }
  }
  return { diagonal, sides: [u, v] };
}

/**
 * Finds the invariant factors alone. A unit splits off an invariant 1 wherever it stands, so a sparse matrix first takes
 * such pivots in the order that keeps it sparse.
 */
function invariantsOf(a: Matrix<EuclideanDomain>, options: FormOptions): unknown[] {
  const { ring } = a;
  if (isField(ring)) return new Array(rankOf(a, options)).fill(ring.one);
  const ofPencil = invariantsOfPencil(a, { onProgress: options.onProgress });
  if (ofPencil) return ofPencil;
  if (!isMostlyZero(a.slice)) return toDivisorChain(ring, diagonalize(a, options)).diagonal;
  const rows = nonZeroRows(a.slice);
  const ones: unknown[] = [];
  const left = eliminateSparsely(ring, rows, {
    onProgress: options.onProgress,
    accepts: pivotRule(ring),
    onPivot: () => ones.push(ring.one),
  });
  const core = left.map((i) => rows[i]).filter((row) => row.size > 0);
  const columns = columnsOf(core);
  const rest = Matrix.of<EuclideanDomain>(sliceOfRows(ring, core, a.cols)).submatrix(undefined, columns);
  return [...ones, ...toDivisorChain(ring, diagonalize(rest, options)).diagonal];
}

function withDiagonal(a: Matrix, invariants: unknown[]): Smith {
  const storage = a.storage === "dense" ? "dense" : "sparse";
  return {
    matrix: Matrix.of(storedDiagonal(a.ring, a.rows, a.cols, invariants, { storage })),
    invariants: asData(invariants),
  };
}

/**
 * Finds a unit u modulo n with u·a = gcd(a, n). That fixes u modulo n/gcd, and one of the numbers with that residue is
 * coprime to n.
 */
function unitToDivisor(a: bigint, n: bigint): bigint {
  const rest = n / gcd(a, n);
  let unit = (rest > 1n && inverseModulo(a / gcd(a, n), rest)) || 1n;
  while (gcd(unit, n) !== 1n) unit += rest;
  return unit;
}

/** Reduces the integer Smith form of the representatives modulo n, which needs no factors of n. */
function smithModulo(a: Matrix, n: bigint, { transform, onProgress }: FormOptions): Smith {
  const { invariants, u, v } = smith(a.over(ZZ), { transform, onProgress });
  const form = withDiagonal(
    a,
    invariants.map((d) => gcd(d, n)).filter((d) => d !== n),
  );
  if (!u || !v) return form;
  const units = range(a.rows).map((i) => unitToDivisor(invariants[i] ?? 0n, n));
  return { ...form, u: Matrix.diagonal(a.ring, units).mul(u.over(a.ring)), v: v.over(a.ring) };
}

/**
 * The Smith form, over a Euclidean domain or modulo any n. Its invariants are canonical: positive, monic, or divisors of n.
 * @example smith(matrix([[2, 4], [6, 8]])).invariants // [2n, 4n]
 */
export function smith<R extends Ring>(a: Matrix<R>, options: WithTransform<R>): Required<Smith<R>>;
export function smith<R extends Ring>(a: Matrix<R>, options?: FormOptions<R>): Smith<R>;
export function smith(a: Matrix, options: FormOptions = {}): Smith {
  requireMatrix(a);
  checkOptions(options);
  const { ring } = a;
  if (isResidueRing(ring) && !isField(ring)) return smithModulo(a, ring.modulus, options);
  requireEuclidean(ring, "The Smith form");
  const reports = assumesCoefficients(a, options);
  if (!options.transform && !reports) return withDiagonal(a, invariantsOf(a.over(ring), options));
  requireListable(Math.max(a.rows, a.cols));
  const { diagonal, sides } = toDivisorChain(ring, diagonalize(a.over(ring), { ...options, transform: true }));
  const [u, v] = sides.map((lines) => matrixLike(a, withShortTransform(ring, lines, diagonal.length, 0), lines.length));
  const form = withDiagonal(a, diagonal);
  if (reports) reportFormAssumptions(a, form.matrix, [u, v], options);
  return options.transform ? { ...form, u, v: v.transpose() } : form;
}
