import type { ProgressOptions } from "@ringmat/basics";
import { range } from "@ringmat/basics";
import { bitLength, largestAbsolute } from "@ringmat/integers";
import type { Factorization } from "@ringmat/kernel";
import { withLifting } from "../kernel/calls.ts";
import { minorBound } from "./hadamard.ts";
import { IntegerMatrix } from "./integer-matrix.ts";
import { type FractionList, reconstruct, reconstructionBound } from "./reconstruction.ts";

/**
 * Lists the step counts at which to try for an answer. They double up to the expected count, since many answers are
 * shorter.
 */
function* checkpoints(expected: number): Generator<number, never> {
  let divisor = 1;
  while (expected / divisor > 4) divisor *= 2;
  for (; divisor >= 1; divisor /= 2) yield Math.ceil(expected / divisor);
  for (let steps = expected; ; ) {
    steps += Math.ceil(steps / 4);
    yield steps;
  }
}

/**
 * Solves left·X = right by p-adic lifting. After one factorization modulo p, each digit of X costs O(n²), so a column
 * takes O(n³) word operations for short entries. It gives X over its least denominator, or `undefined` if there is none.
 * `left` holds the pivot columns that `factorization` found, and both sides have their rows in its order. `sizeHint`
 * estimates X's numerators and denominator, and affects only the time. With `wanted` it must be a true bound, and the
 * answer may then hold only that many leading entries.
 * Dixon, "Exact solution of linear equations using p-adic expansions", Numerische Mathematik 40 (1982).
 */
export function solveByLifting(
  factorization: Factorization,
  left: IntegerMatrix,
  right: IntegerMatrix,
  sizeHint: bigint,
  { onProgress }: ProgressOptions,
  wanted?: number,
): FractionList | undefined {
  const { prime } = factorization;
  const system = {
    factorization,
    rows: left.rows,
    left: left.digitPlanes(prime),
    right: right.digitPlanes(prime),
    rightCols: right.cols,
  };
  const expected = Math.ceil((2 * bitLength(sizeHint) + 4) / Math.log2(prime));

  // left·N - d·right is divisible by the modulus in every row. If it is also smaller than the modulus, it is zero.
  const isProved = ({ numerators, denominator }: FractionList, modulus: bigint): boolean => {
    const largest = largestAbsolute(numerators);
    return BigInt(left.cols) * left.bound * largest + denominator * right.bound < modulus;
  };

  // A numerator has half the digits. The proof needs as many more as an entry has, and three more make a false start unlikely.
  const spareDigits = Math.ceil(bitLength(BigInt(left.cols) * left.bound + right.bound) / Math.log2(prime)) + 3;

  return withLifting(system, (nextDigits) => {
    const planes: Int32Array[] = [];
    for (const steps of checkpoints(expected)) {
      while (planes.length < steps) {
        const digits = nextDigits();
        if (!digits) return undefined;
        planes.push(digits);
        onProgress?.({ stage: "lifting", done: planes.length, total: Math.max(expected, steps) });
      }
      const modulus = BigInt(prime) ** BigInt(planes.length);
      // Once the modulus passes twice the square of a true bound, each residue has only one fraction, which needs no other proof.
      if (wanted && reconstructionBound(modulus) >= sizeHint) return reconstruct(planes, prime, modulus, wanted);
      const checked = Math.min(Math.ceil(planes.length / 2) + spareDigits, planes.length);
      const candidate = reconstruct(planes, prime, modulus, planes[0].length, checked);
      if (candidate && isProved(candidate, BigInt(prime) ** BigInt(checked))) return candidate;
    }
    return undefined;
  });
}

/** Tells whether the first column that has no pivot modulo the prime depends on the pivot columns over the integers too. */
export function hasNullVector(a: IntegerMatrix, factorization: Factorization, options: ProgressOptions): boolean {
  const { rank, rowOrder, columnOrder } = factorization;
  const [left, right] = [columnOrder.subarray(0, rank), [columnOrder[rank]]].map((columns) =>
    a.select(rowOrder, columns),
  );
  return solveByLifting(factorization, left, right, minorBound(a, rank), options) !== undefined;
}

/**
 * Makes right-hand sides from a fixed pseudo-random sequence. Any would give a divisor of the determinant, and these are
 * likely to give the largest invariant factor.
 */
export function randomColumns(rows: number, cols: number): IntegerMatrix {
  let state = 1;
  const entries = range(rows * cols).map(() => {
    state = (state * 48271) % 2147483647;
    return BigInt((state % 255) - 127);
  });
  return IntegerMatrix.fromEntries(rows, cols, entries);
}
