import { balancedMod, bitLength, foldBalanced, inverseModulo, mod } from "@ringmat/ring/internal";
import type { ProgressOptions } from "../core/arguments.ts";
import { wordPrimes } from "./primes.ts";

interface Congruences {
  readonly modulus: bigint;
  readonly residues: readonly bigint[];
}

function combine(a: Congruences, b: Congruences): Congruences {
  const inverse = inverseModulo(a.modulus, b.modulus) as bigint;
  const residues = a.residues.map(
    (residue, k) => residue + a.modulus * mod((b.residues[k] - residue) * inverse, b.modulus),
  );
  return { modulus: a.modulus * b.modulus, residues };
}

/**
 * Integers of absolute value at most `bound`, from their residues. Primes are taken until their product passes twice
 * the bound, so the answer is proved. `residuesModulo` gives `undefined` for a prime that it cannot use.
 */
export function fromResidues(
  bound: bigint,
  residuesModulo: (prime: number) => readonly bigint[] | undefined,
  { onProgress }: ProgressOptions,
): bigint[] {
  const needed = 2n * bound + 1n;
  const total = bitLength(needed);
  const images: Congruences[] = [];
  let reached = 1n;
  for (const prime of wordPrimes()) {
    const residues = residuesModulo(prime);
    if (!residues) continue;
    images.push({ modulus: BigInt(prime), residues });
    reached *= BigInt(prime);
    onProgress?.({ stage: "primes", done: Math.min(bitLength(reached), total), total });
    if (reached >= needed) break;
  }
  return foldBalanced(images, combine).residues.map((residue) => balancedMod(residue, reached));
}
