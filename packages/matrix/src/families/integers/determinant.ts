import type { ProgressOptions } from "@ringmat/basics";
import type { Slice } from "@ringmat/entries";
import { entriesOf, isOver } from "@ringmat/entries/internal";
import { bitLength, inverseModulo } from "@ringmat/integers";
import { isKernelAvailable, LIMB_BITS } from "@ringmat/kernel";
import { ZZ } from "@ringmat/ring";
import { fromResidues } from "../kernel/chinese-remainder.ts";
import type { MethodOptions } from "../kernel/method.ts";
import { isModularChosen } from "../kernel/method.ts";
import { isLargeEnoughForKernel, suitsFewPrimes } from "./cutoffs.ts";
import { hasNullVector, randomColumns, solveByLifting } from "./dixon.ts";
import { determinantByFewPrimes } from "./few-primes.ts";
import { minorBound } from "./hadamard.ts";
import { determinantImages, type Image, type KnownImages, knownResidues } from "./images.ts";
import { IntegerMatrix, untilProved } from "./integer-matrix.ts";
import { determinantByPrimitiveRows } from "./primitive-rows.ts";
import type { FractionList } from "./reconstruction.ts";

/** Solves a regular system for a few pseudo-random right-hand sides. */
export function solveForRandomColumns(a: IntegerMatrix, count: number, options: ProgressOptions): FractionList {
  return untilProved(a, (factorization) => {
    if (factorization.rank < a.rows) return undefined;
    const left = a.select(factorization.rowOrder, factorization.columnOrder);
    const hint = minorBound(a, a.rows) << 7n;
    return solveByLifting(factorization, left, randomColumns(a.rows, count), hint, options);
  });
}

/** Reconstructs only this many entries of a solution, which nearly always show its whole denominator. */
const DIVISOR_ENTRIES = 8;

/** A divisor of the determinant, with what was learnt while it was found. */
export interface Divisor {
  /** 0 where the matrix is proved singular. */
  readonly divisor: bigint;
  /** The determinant modulo the primes that were used on the way. */
  readonly known: KnownImages;
}

/**
 * Lifting costs the square of the entries' length, and primes alone only the length. Primes alone win where the entries
 * have more bits than this many times the rows.
 */
const LIFTED_BITS_PER_ROW = 3;

export function isDivisorWorthLifting(a: IntegerMatrix): boolean {
  return bitLength(a.bound) <= LIFTED_BITS_PER_ROW * a.rows && isKernelAvailable();
}

/**
 * Finds a divisor of the determinant as the denominator of a system's solution, by Cramer's rule. It is usually nearly
 * the whole determinant.
 */
export function findDivisor(a: IntegerMatrix, bound: bigint, options: ProgressOptions): Divisor {
  const known = new Map<number, Image>();
  return untilProved(a, (factorization) => {
    known.set(factorization.prime, Int32Array.of(Number(factorization.determinant)));
    if (factorization.rank < a.rows)
      return hasNullVector(a, factorization, options) ? { divisor: 0n, known } : undefined;
    const left = a.select(factorization.rowOrder, factorization.columnOrder);
    // A numerator is a sum of cofactors, each within the bound, times entries of the right side, each below 2^7.
    const largest = (BigInt(a.rows) * bound) << 7n;
    const solution = solveByLifting(factorization, left, randomColumns(a.rows, 1), largest, options, DIVISOR_ENTRIES);
    return { divisor: solution?.denominator ?? 1n, known };
  });
}

/** Completes a divisor to the determinant. Their quotient comes from enough primes to pass `bound` over the divisor. */
export function determinantFromDivisor(
  a: IntegerMatrix,
  bound: bigint,
  { divisor, known }: Divisor,
  { onProgress }: ProgressOptions,
): bigint {
  if (divisor === 0n) return 0n;
  const cofactorModulo = (prime: number): Int32Array | undefined => {
    const inverse = divisor === 1n ? 1n : inverseModulo(divisor, BigInt(prime));
    if (inverse === undefined) return undefined;
    const [residue] = knownResidues(known, prime) ?? determinantImages(a.modulo(prime), prime);
    return Int32Array.of(Number((BigInt(residue) * inverse) % BigInt(prime)));
  };
  return divisor * fromResidues(bound / divisor, cofactorModulo, onProgress)[0];
}

/**
 * Finds the determinant as a divisor from lifting, times a quotient from primes. That takes O(n³) word operations for
 * each prime, and a random matrix needs about n/30 primes.
 * Abbott, Bronstein and Mulders, "Fast deterministic computation of determinants of dense matrices", ISSAC 1999.
 */
export function modularDeterminant(a: IntegerMatrix, options: ProgressOptions, knownDivisor?: bigint): bigint {
  const bound = minorBound(a, a.rows);
  if (bound === 0n) return 0n;
  const direct = knownDivisor ? undefined : determinantByPrimitiveRows(a, bitLength(bound) / LIMB_BITS, options);
  if (direct !== undefined) return direct;
  const start =
    !knownDivisor && isDivisorWorthLifting(a)
      ? findDivisor(a, bound, options)
      : { divisor: knownDivisor ?? 1n, known: new Map() };
  return determinantFromDivisor(a, bound, start, options);
}

export function integerDeterminant(slice: Slice, options: MethodOptions): bigint | undefined {
  if (!isOver(ZZ, slice)) return undefined;
  const small =
    options.method === undefined && suitsFewPrimes(slice)
      ? determinantByFewPrimes(entriesOf(slice), slice.rows)
      : undefined;
  if (small !== undefined || !isModularChosen(options, isLargeEnoughForKernel(slice))) return small;
  return modularDeterminant(IntegerMatrix.fromSlice(slice), options);
}
