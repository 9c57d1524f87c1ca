// LLL with its Gram–Schmidt data in doubles, after Schnorr and Euchner. The rows hold integers and stay exact, so the lattice
// is kept whatever the rounding does. Only the quality of the basis depends on it, and the exact algorithm sees to that.

import { countWork } from "@ringmat/basics";

/** A row operation on entries and a multiple whose product stays below this is exact. */
const EXACT_LIMIT = 2 ** 52;
/** Once the multiples that a row took add up to more, its coefficients are computed again. If precision still fails, they always are. */
const TRUSTED_WEIGHTS = [24, 0];
/** With sound coefficients, a row is short after a few passes. */
const MAX_PASSES = 12;

interface Row {
  readonly entries: Float64Array;
  /** Its Gram–Schmidt coefficients, of which the first `known` are up to date. */
  readonly mu: Float64Array;
  known: number;
  /** The sum of the multiples that were subtracted since the coefficients were computed. */
  weight: number;
  largest: number;
}

/** Two sums let one addition run while the other waits. */
export function dot(a: Float64Array, b: Float64Array, length: number): number {
  let even = length % 2 === 1 ? a[length - 1] * b[length - 1] : 0;
  let odd = 0;
  for (let k = 1; k < length; k += 2) {
    even += a[k - 1] * b[k - 1];
    odd += a[k] * b[k];
  }
  return even + odd;
}

function largestOf(entries: Float64Array): number {
  let most = 0;
  for (let c = 0; c < entries.length; c++) most = Math.max(most, Math.abs(entries[c]));
  return most;
}

/** Subtracts a multiple of another row, unless that might round. */
function subtract(row: Row, multiple: number, other: Row): boolean {
  const target = row.entries;
  const source = other.entries;
  if (!(row.largest + Math.abs(multiple) * other.largest < EXACT_LIMIT)) {
    row.largest = largestOf(target);
    other.largest = largestOf(source);
  }
  row.largest += Math.abs(multiple) * other.largest;
  if (!(row.largest < EXACT_LIMIT)) return false;
  for (let c = 0; c < target.length; c++) target[c] -= multiple * source[c];
  row.weight += Math.abs(multiple);
  return true;
}

/** Tells whether it came to the end. */
function reduceRows(rows: Row[], width: number, delta: number, trustedWeight: number): boolean {
  const count = rows.length;
  const [squares, scaled, rests] = [0, 0, 0].map(() => new Float64Array(count));
  // Each exchange shrinks the product of the volumes, which starts below 2^(52·count²), by a share.
  for (let k = 0, passes = 0, steps = 200 * count * count; k < count; steps--) {
    if (steps === 0) return false;
    const row = rows[k];
    const { mu, entries } = row;
    countWork((k * entries.length) / 64);
    for (let j = 0; j < k; j++) {
      if (j >= row.known) mu[j] = (dot(entries, rows[j].entries, width) - dot(scaled, rows[j].mu, j)) / squares[j];
      scaled[j] = mu[j] * squares[j];
    }
    row.known = k;
    for (let j = k - 1; j >= 0; j--) {
      if (Math.abs(mu[j]) <= 0.500001) continue;
      const multiple = Math.round(mu[j]);
      const other = rows[j].mu;
      if (!subtract(row, multiple, rows[j])) return false;
      for (let i = 0; i < j; i++) mu[i] -= multiple * other[i];
      mu[j] -= multiple;
    }
    if (row.weight > trustedWeight) {
      [row.known, row.weight] = [0, 0];
      if (++passes > MAX_PASSES) return false;
      continue;
    }
    passes = 0;
    // rests[j] is the squared length of the row without its parts along the first j rows.
    rests[0] = dot(entries, entries, width);
    for (let j = 0; j < k; j++) rests[j + 1] = rests[j] - mu[j] * mu[j] * squares[j];
    // The row sinks through all the exchanges that would follow one another, as in Nguyen and Stehlé's L².
    let place = k;
    for (; place > 0 && rests[place - 1] < delta * squares[place - 1]; place--) rows[place] = rows[place - 1];
    rows[place] = row;
    for (let i = place; i < count && place < k; i++) rows[i].known = Math.min(rows[i].known, place);
    squares[place] = rests[place];
    k = place + 1;
  }
  return true;
}

/** Reduces the rows by their first `width` entries. Where precision fails it gives them as they were, since a failed try may lengthen them. */
export function reduceInDoubles(given: readonly Float64Array[], width: number, delta: number): readonly Float64Array[] {
  for (const weight of TRUSTED_WEIGHTS) {
    const rows = given.map(
      (entries): Row => ({
        entries: entries.slice(),
        mu: new Float64Array(given.length),
        known: 0,
        weight: 0,
        largest: EXACT_LIMIT,
      }),
    );
    if (reduceRows(rows, width, delta, weight)) return rows.map(({ entries }) => entries);
  }
  return given;
}
