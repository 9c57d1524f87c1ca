// Small integer matrices modulo a few primes, in doubles. It needs no kernel, whose loading would take longer than such a job.
// Residues are balanced, so a product is at most 2^46, and an entry with MAX_SIDE of them stays below 2^53.

import { fromSafeInteger, ROUNDER, reduced } from "@ringmat/integers";
import { complement } from "../../basics/indices.ts";
import { inverseOf, MixedRadix } from "../kernel/doubles.ts";
import { wordPrimeAt } from "../kernel/primes.ts";
import type { FractionList } from "./reconstruction.ts";

const MAX_SIDE = 64;
const MAX_ENTRY = 2 ** 48;
/** With more primes, putting the integers together costs more than the kernel's way. */
const MAX_PRIMES = 32;
/** The bound takes fewer than 2^14 roundings, each of at most 2^-53 of it. This covers them, and the sign. */
const MARGIN = 2.001;

const primes: number[] = [];
const bases: MixedRadix[] = [];
/** Is reused, since making a typed array costs as much as a small determinant. */
let scratch = /* @__PURE__ */ new Float64Array(0);

/** Counts the primes whose product passes the bound. It gives 0 for too many. */
function primesFor(bound: number): number {
  for (let count = 0, product = 1; count < MAX_PRIMES; ) {
    if (count === primes.length) primes.push(wordPrimeAt(count));
    product *= primes[count++];
    if (product > MARGIN * bound) return count;
  }
  return 0;
}

/** A matrix at the start of `scratch`, which also has room for a copy and for the residues of an answer. */
class Loaded {
  readonly rows: number;
  readonly cols: number;
  readonly size: number;
  primeCount = 0;

  constructor(rows: number, cols: number) {
    this.rows = rows;
    this.cols = cols;
    this.size = rows * cols;
  }

  /** Where the residues modulo a prime go, for an answer of `length` integers. */
  imageAt(index: number, length: number): number {
    return 3 * this.size + 4 * MAX_SIDE + index * length;
  }
}

/** Takes Hadamard's bound along the shorter side, with each length raised by `extra`, and to at least 1. */
function load(entries: readonly bigint[], rows: number, cols: number, extra: number): Loaded | undefined {
  if (Math.min(rows, cols) > MAX_SIDE || rows * cols > 2 * MAX_SIDE ** 2) return undefined;
  const a = new Loaded(rows, cols);
  const room = a.imageAt(MAX_PRIMES, a.size + 1);
  if (scratch.length < room) scratch = new Float64Array(room);
  const values = scratch;
  for (let k = 0; k < entries.length; k++) {
    values[k] = Number(entries[k]);
    if (!(Math.abs(values[k]) < MAX_ENTRY)) return undefined;
  }
  const [lines, length, lineStep, step] = rows <= cols ? [rows, cols, cols, 1] : [cols, rows, 1, cols];
  let bound = 1;
  for (let line = 0; line < lines; line++) {
    let sum = 0;
    for (let k = 0, at = line * lineStep; k < length; k++, at += step) sum += values[at] * values[at];
    bound *= Math.max(Math.sqrt(sum) + extra, 1);
  }
  a.primeCount = primesFor(bound);
  return a.primeCount > 0 ? a : undefined;
}

function recovered(a: Loaded, length: number): bigint[] {
  bases[a.primeCount] ??= new MixedRadix(primes.slice(0, a.primeCount));
  return bases[a.primeCount].recover(scratch, a.imageAt(0, length), length);
}

function exchange(values: Float64Array, first: number, second: number, count: number, step: number): void {
  for (let at = 0; at < count * step; at += step) {
    const kept = values[first + at];
    values[first + at] = values[second + at];
    values[second + at] = kept;
  }
}

/**
 * Brings the copy to echelon form with pivots 1, and gives the product of the pivots with the sign of the exchanges.
 * `path` gets each pivot's column, and the row that it was found in.
 */
function eliminateCopy({ cols, size }: Loaded, prime: number, path: number[]): number {
  const [values, reciprocal, end] = [scratch, 1 / prime, 2 * size];
  values.copyWithin(size, 0, size);
  let product = 1;
  for (let column = 0, top = size; column < cols && top < end; column++) {
    let found = -1;
    for (let row = end - cols; row >= top; row -= cols) {
      values[row + column] = reduced(values[row + column], prime, reciprocal);
      if (values[row + column] !== 0) found = row;
    }
    if (found < 0) continue;
    if (found > top) exchange(values, top, found, cols, 1);
    path.push(column, found);
    product = reduced((found > top ? -product : product) * values[top + column], prime, reciprocal);
    const inverse = column + 1 < cols ? inverseOf(values[top + column], prime) : 0;
    // Zeros at the end of the row, as the identity has, need no work.
    let last = column;
    for (let j = column + 1; j < cols; j++) {
      if (values[top + j] === 0) continue;
      values[top + j] = reduced(reduced(values[top + j], prime, reciprocal) * inverse, prime, reciprocal);
      last = j;
    }
    for (let row = top + cols; row < end; row += cols) {
      const factor = values[row + column];
      for (let j = column + 1; j <= last; j++) values[row + j] -= factor * values[top + j];
    }
    top += cols;
  }
  return product;
}

/**
 * Bareiss's method in doubles, for a determinant below 2^48. A quotient is an integer, and its estimate is off by less than
 * 1/2 while the two products over the divisor stay below 2^50. It gives `undefined` where they do not.
 */
function determinantInDoubles({ cols, size }: Loaded): number | undefined {
  const [values, end] = [scratch, 2 * size];
  values.copyWithin(size, 0, size);
  let [previous, sign] = [1, 1];
  for (let column = 0, top = size; column < cols; column++, top += cols) {
    let found = top;
    while (found < end && values[found + column] === 0) found += cols;
    if (found === end) return 0;
    if (found > top) {
      exchange(values, top, found, cols, 1);
      sign = -sign;
    }
    const [pivot, reciprocal, limit] = [values[top + column], 1 / previous, 2 ** 49 * Math.abs(previous)];
    for (let row = top + cols; row < end; row += cols) {
      for (let j = column + 1; j < cols; j++) {
        const left = pivot * values[row + j];
        const right = values[row + column] * values[top + j];
        if (Math.abs(left) + Math.abs(right) > limit) return undefined;
        values[row + j] = (left - right) * reciprocal + ROUNDER - ROUNDER;
      }
    }
    previous = pivot;
  }
  return sign * previous;
}

export function determinantByFewPrimes(entries: readonly bigint[], size: number): bigint | undefined {
  const a = load(entries, size, size, 0);
  if (!a) return undefined;
  const short = a.primeCount <= 2 ? determinantInDoubles(a) : undefined;
  if (short !== undefined) return fromSafeInteger(short);
  for (let k = 0; k < a.primeCount; k++) {
    const path: number[] = [];
    const product = eliminateCopy(a, primes[k], path);
    scratch[a.imageAt(k, 1)] = path.length === 2 * size ? product : 0;
  }
  return recovered(a, 1)[0];
}

/**
 * The reduced echelon form, as minors over the pivots' minor. Where every prime takes the same pivots, each minor that would
 * give another one is zero modulo all of them, and so is zero. Otherwise it gives `undefined`.
 */
export function reductionByFewPrimes(
  entries: readonly bigint[],
  rows: number,
  cols: number,
): (FractionList & { pivots: number[] }) | undefined {
  const a = load(entries, rows, cols, 0);
  if (!a) return undefined;
  const values = scratch;
  let [firstPath, pivots, free]: number[][] = [[], [], []];
  for (let k = 0; k < a.primeCount; k++) {
    const path: number[] = [];
    const [prime, reciprocal, minor] = [primes[k], 1 / primes[k], eliminateCopy(a, primes[k], path)];
    if (k === 0) {
      [firstPath, pivots] = [path, path.filter((_, place) => place % 2 === 0)];
      free = complement(pivots, cols);
    } else if (path.length !== firstPath.length || path.some((value, place) => value !== firstPath[place]))
      return undefined;
    const [rank, width] = [pivots.length, free.length];
    const image = a.imageAt(k, rank * width + 1);
    for (let i = rank - 1; i >= 0; i--) {
      const [row, own] = [a.size + i * cols, image + i * width];
      for (let f = 0; f < width; f++) values[own + f] = values[row + free[f]] * minor;
      for (let later = i + 1, other = own + width; later < rank; later++, other += width) {
        const factor = values[row + pivots[later]];
        for (let f = 0; f < width; f++) values[own + f] -= factor * values[other + f];
      }
      for (let f = 0; f < width; f++) values[own + f] = reduced(values[own + f], prime, reciprocal);
    }
    values[image + rank * width] = minor;
  }
  const numerators = recovered(a, pivots.length * free.length + 1);
  return { pivots, denominator: numerators.pop() ?? 1n, numerators };
}

/** Makes the copy zero below its subdiagonal, by a similarity. */
function toHessenberg({ cols: n, size }: Loaded, prime: number): void {
  const [values, reciprocal, factors] = [scratch, 1 / prime, 2 * size];
  for (let k = 0; k < size; k++) values[size + k] = reduced(values[k], prime, reciprocal);
  for (let next = 1; next + 1 < n; next++) {
    const top = size + next * n;
    let found = next;
    while (found < n && values[size + found * n + next - 1] === 0) found++;
    if (found === n) continue;
    if (found > next) {
      exchange(values, top, size + found * n, n, 1);
      exchange(values, size + next, size + found, n, n);
    }
    const inverse = inverseOf(values[top + next - 1], prime);
    for (let i = next + 1, row = top + n; i < n; i++, row += n) {
      const factor = reduced(values[row + next - 1] * inverse, prime, reciprocal);
      values[factors + i] = factor;
      for (let j = next; j < n; j++)
        values[row + j] = reduced(values[row + j] - factor * values[top + j], prime, reciprocal);
    }
    for (let row = size; row < 2 * size; row += n) {
      let sum = values[row + next];
      for (let j = next + 1; j < n; j++) sum += values[factors + j] * values[row + j];
      values[row + next] = reduced(sum, prime, reciprocal);
    }
  }
}

/** The coefficients of det(xI − A), constant term first, by Hessenberg's method. */
export function charpolyByFewPrimes(entries: readonly bigint[], n: number): bigint[] | undefined {
  const a = load(entries, n, n, 1);
  if (!a) return undefined;
  const [values, { size }] = [scratch, a];
  for (let index = 0; index < a.primeCount; index++) {
    const [prime, reciprocal] = [primes[index], 1 / primes[index]];
    toHessenberg(a, prime);
    // Row k of the table is the polynomial of the leading k×k block.
    const table = 2 * size;
    values[table] = 1;
    for (let k = 0; k < n; k++) {
      const own = table + (k + 1) * (n + 1);
      values[own] = 0;
      for (let j = 0; j <= k; j++) values[own + j + 1] = values[own - n - 1 + j];
      for (let i = k, below = 1; i >= 0; i--) {
        const factor = reduced(values[size + i * n + k] * below, prime, reciprocal);
        for (let j = 0, from = table + i * (n + 1); j <= i; j++) values[own + j] -= factor * values[from + j];
        if (i > 0) below = reduced(below * values[size + i * n + i - 1], prime, reciprocal);
      }
      for (let j = 0; j <= k; j++) values[own + j] = reduced(values[own + j], prime, reciprocal);
    }
    values.copyWithin(a.imageAt(index, n + 1), table + n * (n + 1), table + (n + 1) ** 2);
  }
  return recovered(a, n + 1);
}
