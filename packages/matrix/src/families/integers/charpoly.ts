import type { ProgressOptions } from "@ringmat/basics";
import type { Slice } from "@ringmat/entries";
import { entriesOf, isOver, multiplySlices } from "@ringmat/entries/internal";
import { bitLength } from "@ringmat/integers";
import { isKernelAvailable, LIMB_BITS } from "@ringmat/kernel";
import { ZZ } from "@ringmat/ring";
import { charpolyFromPower } from "../kernel/calls.ts";
import { fromResidues } from "../kernel/chinese-remainder.ts";
import type { MethodOptions } from "../kernel/method.ts";
import { isModularChosen } from "../kernel/method.ts";
import { wordPrimeAt } from "../kernel/primes.ts";
import { isLargeEnoughForKernel, suitsFewPrimes } from "./cutoffs.ts";
import { charpolyByFewPrimes } from "./few-primes.ts";
import { charpolyBound } from "./hadamard.ts";
import { charpolyImages, type KnownImages, knownResidues } from "./images.ts";
import { IntegerMatrix } from "./integer-matrix.ts";
import { INTEGER_HELPER } from "./integer-slice.ts";

/** Below this side, Hessenberg's method is quicker than any power. */
const MIN_POWER_SIZE = 60;

/**
 * Chooses the power of 2 that costs least for each prime, counted in products of a matrix and a vector. Hessenberg's method
 * costs n of them. Reducing the power costs one for each limb, and making it is shared among the primes.
 */
function quickestExponent({ rows, bound }: IntegerMatrix, primes: number): number | undefined {
  const cost = (exponent: number): number => {
    const limbs = (exponent * (bitLength(bound) + Math.log2(rows) / 2)) / LIMB_BITS;
    return exponent + (2 * rows) / exponent + limbs + (limbs * (rows + 400) + 2 * rows) / primes;
  };
  const best = [4, 8, 16, 32].reduce((a, b) => (cost(a) <= cost(b) ? a : b));
  return rows >= MIN_POWER_SIZE && cost(best) < rows && isKernelAvailable() ? best : undefined;
}

/**
 * Prepares to find the characteristic polynomial modulo so many primes. One exact power of A serves them all, where the first
 * prime shows that the minimal polynomial has the full degree.
 */
export function charpolyImager(a: IntegerMatrix, primes: number): (prime: number) => Int32Array {
  const byHessenberg = (prime: number): Int32Array => charpolyImages(a.modulo(prime), prime);
  const [exponent, first] = [quickestExponent(a, primes), wordPrimeAt(0)];
  if (!exponent) return byHessenberg;
  const transposed = a.transpose();
  if (!charpolyFromPower(a.modulo(first), transposed.modulo(first), 1, first)) return byHessenberg;
  let slice = INTEGER_HELPER.fromEntries(
    a.rows,
    a.cols,
    Array.from<number | bigint, bigint>(transposed.entries, BigInt),
  );
  for (let reached = 1; reached < exponent; reached *= 2) slice = multiplySlices(INTEGER_HELPER, slice, slice);
  const power = IntegerMatrix.fromSlice(slice);
  return (prime) => charpolyFromPower(a.modulo(prime), power.modulo(prime), exponent, prime) ?? byHessenberg(prime);
}

/** Finds the coefficients of det(xI - A), constant term first, modulo enough primes to pass their bound. No prime is unlucky. */
export function modularCharpoly(a: IntegerMatrix, { onProgress }: ProgressOptions, known?: KnownImages): bigint[] {
  const bound = charpolyBound(a);
  const imageModulo = charpolyImager(a, Math.max(bitLength(bound) / LIMB_BITS - (known?.size ?? 0), 1));
  return fromResidues(bound, (prime) => knownResidues(known, prime) ?? imageModulo(prime), onProgress);
}

export function integerCharpoly(slice: Slice, options: MethodOptions): bigint[] | undefined {
  if (!isOver(ZZ, slice)) return undefined;
  const small =
    options.method === undefined && suitsFewPrimes(slice)
      ? charpolyByFewPrimes(entriesOf(slice), slice.rows)
      : undefined;
  if (small || !isModularChosen(options, isLargeEnoughForKernel(slice))) return small;
  return modularCharpoly(IntegerMatrix.fromSlice(slice), options);
}
