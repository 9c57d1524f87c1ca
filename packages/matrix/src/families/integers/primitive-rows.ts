// Elimination that divides each new row by the gcd of its entries. In a matrix with much structure, as Hilbert's, Cauchy's or
// Vandermonde's, the rows then stay about as short as they began, while Hadamard's bound asks for a prime for every 24 bits of all rows.

import type { ProgressOptions } from "@ringmat/basics";
import { countWork, integerProductWork, range } from "@ringmat/basics";
import { bitLength, foldBalanced, gcd, largestAbsolute } from "@ringmat/integers";
import type { IntegerMatrix } from "./integer-matrix.ts";

/** Rows that have grown by this factor are taken to go on growing. Random ones double in the first step. */
const MAX_GROWTH = 1.85;

/**
 * The length in bits up to which a step on bigints costs less than one for each prime. In nanoseconds, the first takes about
 * 200 and 35 for each word, and the second 0.15 and more in a small matrix.
 */
function affordableBits(size: number, primes: number): number {
  return (64 * (primes * (0.15 + 50 / size) - 200)) / 35;
}

/** Divides the row by the gcd of its entries, and gives that. Two sums nearly always have it already. */
function makePrimitive(row: bigint[]): bigint {
  let content = gcd(
    row[0],
    row.reduce((sum, entry, k) => (k % 3 === 0 ? sum - entry : sum + entry), row[row.length >> 1]),
  );
  if (content === 0n) content = row.reduce(gcd);
  for (let k = 0; k < row.length && content > 1n; k++) {
    const quotient = row[k] / content;
    if (quotient * content === row[k]) row[k] = quotient;
    else {
      const smaller = gcd(content, row[k]);
      for (let j = 0, missed = content / smaller; j < k; j++) row[j] *= missed;
      content = smaller;
      row[k] /= content;
    }
  }
  return content;
}

/** Eliminates in `rows`. It gives `undefined` once an entry has more than so many bits. */
function determinantWithin(bits: number, rows: bigint[][], { onProgress }: ProgressOptions): bigint | undefined {
  const size = rows.length;
  // The determinant is that of the rows that are left, times `gained`, over `lost`.
  const [gained, lost] = [[1n], [1n]];
  while (rows.length > 0) {
    const found = rows.findIndex(([entry]) => entry !== 0n);
    if (found < 0) return 0n;
    const [[pivot, ...rest]] = rows.splice(found, 1);
    let [numerator, denominator] = [found % 2 === 0 ? pivot : -pivot, 1n];
    countWork(rows.length ** 2 * integerProductWork(bits, bits));
    for (const [i, [first, ...others]] of rows.entries()) {
      const shared = gcd(pivot, first);
      const [keep, take] = [pivot / shared, first / shared];
      rows[i] = others.map((entry, j) => keep * entry - take * rest[j]);
      numerator *= makePrimitive(rows[i]);
      denominator *= keep;
      if (bitLength(largestAbsolute(rows[i])) > bits) return undefined;
    }
    const common = gcd(numerator, denominator);
    gained.push(numerator / common);
    lost.push(denominator / common);
    onProgress?.({ stage: "elimination", done: size - rows.length, total: size });
  }
  const [top, bottom] = [gained, lost].map((factors) => foldBalanced(factors, (x, y) => x * y));
  return top / bottom;
}

/** A corner of this side shows at little cost that the rows of a random matrix grow. */
const PROBED_SIDE = 6;

/** The determinant in O(n³) operations on short bigints. It gives `undefined` where so many `primes` are quicker. */
export function determinantByPrimitiveRows(
  a: IntegerMatrix,
  primes: number,
  options: ProgressOptions,
): bigint | undefined {
  const { rows: size, entries } = a;
  const bits = Math.min(MAX_GROWTH * bitLength(a.bound), affordableBits(size, primes));
  if (entries instanceof Int32Array || bits < bitLength(a.bound)) return undefined;
  const corner = (side: number): bigint[][] => range(side).map((i) => entries.slice(i * size, i * size + side));
  if (determinantWithin(bits, corner(Math.min(PROBED_SIDE, size)), {}) === undefined) return undefined;
  return determinantWithin(bits, corner(size), options);
}
