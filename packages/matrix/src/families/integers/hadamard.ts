import { foldBalanced, largestAbsolute, squareRoot } from "@ringmat/integers";
import type { IntegerMatrix } from "./integer-matrix.ts";

/** Computes the squared lengths of the rows, and of the columns. */
function squaredLengths({ rows, cols, entries, bound }: IntegerMatrix): [bigint[], bigint[]] {
  // While every sum stays a safe integer, doubles add exactly.
  if (entries instanceof Int32Array && BigInt(Math.max(rows, cols)) * bound * bound < 2n ** 53n) {
    const [ofRows, ofColumns] = [new Float64Array(rows), new Float64Array(cols)];
    for (let i = 0; i < rows; i++) {
      let sum = 0;
      for (let j = 0; j < cols; j++) {
        const entry = entries[i * cols + j];
        sum += entry * entry;
        ofColumns[j] += entry * entry;
      }
      ofRows[i] = sum;
    }
    return [Array.from(ofRows, (sum) => BigInt(sum)), Array.from(ofColumns, (sum) => BigInt(sum))];
  }
  const [ofRows, ofColumns]: bigint[][] = [new Array(rows).fill(0n), new Array(cols).fill(0n)];
  for (let k = 0; k < entries.length; k++) {
    const square = BigInt(entries[k]) ** 2n;
    ofRows[Math.floor(k / cols)] += square;
    ofColumns[k % cols] += square;
  }
  return [ofRows, ofColumns];
}

function product(factors: readonly bigint[]): bigint {
  return foldBalanced([1n, ...factors], (a, b) => a * b);
}

function least([a, b]: bigint[]): bigint {
  return a < b ? a : b;
}

/**
 * Bounds each minor of this size by Hadamard's inequality: by the product of the longest rows' lengths, or of the
 * columns'.
 */
export function minorBound(a: IntegerMatrix, size: number): bigint {
  const longest = (lengths: bigint[]): bigint[] => lengths.sort((x, y) => (x > y ? -1 : 1)).slice(0, size);
  return squareRoot(least(squaredLengths(a).map((lengths) => product(longest(lengths)))));
}

/**
 * Bounds each coefficient of the characteristic polynomial. It is a sum of principal minors, so at most Π(1 + length of
 * a row).
 */
export function charpolyBound(a: IntegerMatrix): bigint {
  return least(squaredLengths(a).map((lengths) => product(lengths.map((square) => squareRoot(square) + 2n))));
}

/** Bounds each coefficient of det(x·D − A) in the same way, for a diagonal D that is positive. */
export function pencilBound(a: IntegerMatrix, diagonal: readonly bigint[]): bigint {
  return product(squaredLengths(a)[0].map((square, i) => squareRoot(square) + 1n + diagonal[i]));
}

/** Bounds the minors of this order, and of the one below. */
export function anyMinorBound(a: IntegerMatrix, order: number): bigint {
  return largestAbsolute([minorBound(a, order), minorBound(a, order - 1)]);
}
