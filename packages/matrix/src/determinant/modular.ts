import { determinantModulo, factorModulo } from "@ringmat/entries/internal";
import { isKernelAvailable } from "@ringmat/kernel";
import { inverseModulo, primeField } from "@ringmat/ring/internal";
import type { ProgressOptions } from "../core/arguments.ts";
import { range } from "../core/indices.ts";
import { fromResidues } from "../modular/chinese-remainder.ts";
import { solveByLifting } from "../modular/dixon.ts";
import { expressFreeColumns } from "../modular/echelon.ts";
import { minorBound } from "../modular/hadamard.ts";
import { IntegerMatrix } from "../modular/integer-matrix.ts";
import { wordPrimes } from "../modular/primes.ts";
import type { FractionList } from "../modular/reconstruction.ts";
import { gaussDeterminant } from "./triangular.ts";

/** Any right-hand side gives a divisor. One without a pattern is likely to give the largest invariant factor. */
function scatteredColumns(rows: number, cols: number): IntegerMatrix {
  let state = 1;
  const entries = range(rows * cols).map(() => {
    state = (state * 48271) % 2147483647;
    return BigInt((state % 255) - 127);
  });
  return IntegerMatrix.fromEntries(rows, cols, entries);
}

/** The solutions of a nonsingular system for a few right-hand sides. */
export function solveScattered(a: IntegerMatrix, count: number, options: ProgressOptions): FractionList {
  for (const primes = wordPrimes(); ; ) {
    const prime = primes.next().value;
    const factorization = factorModulo(a.modulo(prime), prime);
    if (factorization.rank < a.rows) continue;
    const left = a.select(factorization.rowOrder, factorization.columnOrder);
    const hint = minorBound(a, a.rows) << 7n;
    return solveByLifting(factorization, left, scatteredColumns(a.rows, count), hint, options) as FractionList;
  }
}

interface Divisor {
  /** 0 where the matrix is proved singular. */
  readonly divisor: bigint;
  /** The determinant modulo the primes that were used on the way. */
  readonly known: Map<number, number>;
}

/** By Cramer's rule, the denominator of a system's solution divides the determinant. It is usually nearly all of it. */
function findDivisor(a: IntegerMatrix, bound: bigint, options: ProgressOptions): Divisor {
  const known = new Map<number, number>();
  for (const primes = wordPrimes(); ; ) {
    const prime = primes.next().value;
    const factorization = factorModulo(a.modulo(prime), prime);
    known.set(prime, factorization.determinant);
    if (factorization.rank === a.rows) {
      const left = a.select(factorization.rowOrder, factorization.columnOrder);
      const solution = solveByLifting(factorization, left, scatteredColumns(a.rows, 1), bound << 7n, options);
      return { divisor: solution?.denominator ?? 1n, known };
    }
    if (expressFreeColumns(a, factorization, 1, options)) return { divisor: 0n, known };
  }
}

function residueOfDeterminant(a: IntegerMatrix, prime: number): bigint {
  if (isKernelAvailable()) return BigInt(determinantModulo(a.modulo(prime), prime));
  return gaussDeterminant(primeField(BigInt(prime)), a.residueRows(prime), {});
}

/** The determinant as a divisor times a cofactor, the cofactor coming from enough primes to pass Hadamard's bound. */
export function modularDeterminant(a: IntegerMatrix, options: ProgressOptions, knownDivisor?: bigint): bigint {
  const bound = minorBound(a, a.rows);
  if (bound === 0n) return 0n;
  const { divisor, known } =
    isKernelAvailable() && !knownDivisor
      ? findDivisor(a, bound, options)
      : { divisor: knownDivisor ?? 1n, known: new Map<number, number>() };
  if (divisor === 0n) return 0n;
  const cofactorModulo = (prime: number): bigint[] | undefined => {
    const inverse = inverseModulo(divisor, BigInt(prime));
    if (inverse === undefined) return undefined;
    const residue = known.get(prime) ?? residueOfDeterminant(a, prime);
    return [(BigInt(residue) * inverse) % BigInt(prime)];
  };
  return divisor * fromResidues(bound / divisor, cofactorModulo, options)[0];
}
