import { balancedMod, bitLength, foldBalanced, inverseModulo } from "@ringmat/integers";
import { isKernelAvailable, LIMB_BITS } from "@ringmat/kernel";
import { sumShares } from "./calls.ts";
import { MixedRadix } from "./doubles.ts";
import { wordPrimes } from "./primes.ts";
import { limbsOf } from "./reducer.ts";

/** With fewer integers than this, or more primes, a product tree is quicker than one product of matrices. */
const MIN_KERNEL_INTEGERS = 16;
const MAX_KERNEL_PRIMES = 2048;
/** Up to here, a few operations on bigints cost less than reading one from text. */
const MAX_MIXED_PRIMES = 14;

interface Image {
  readonly prime: number;
  readonly residues: Int32Array;
}

/** Takes this many integers at a time, which keeps their digits in the cache. */
const MIXED_BATCH = 1024;

function byMixedRadix(images: readonly Image[]): bigint[] {
  const [base, total] = [new MixedRadix(images.map(({ prime }) => prime)), images[0].residues.length];
  const values = new Float64Array(images.length * Math.min(total, MIXED_BATCH));
  const integers: bigint[] = new Array(total);
  for (let first = 0; first < total; first += MIXED_BATCH) {
    const count = Math.min(MIXED_BATCH, total - first);
    for (const [k, { residues }] of images.entries()) values.set(residues.subarray(first, first + count), k * count);
    const batch = base.recover(values, 0, count);
    for (let k = 0; k < count; k++) integers[first + k] = batch[k];
  }
  return integers;
}

/** Some of the primes: their product, and for two or more, their two halves. */
interface PrimeTree {
  readonly product: bigint;
  readonly parts: Image | readonly [PrimeTree, PrimeTree];
}

/** The sums that `byProduct` describes, over these primes alone. `others` is the product of the other primes, modulo theirs. */
function sumsOver({ product, parts }: PrimeTree, others: bigint): bigint[] {
  if ("prime" in parts) {
    const factor = inverseModulo(others, product) as bigint;
    return Array.from(parts.residues, (residue) => (BigInt(residue) * factor) % product);
  }
  const [low, high] = parts.map((half, k) =>
    sumsOver(half, ((others % half.product) * parts[1 - k].product) % half.product),
  );
  return low.map((sum, k) => sum * parts[1].product + high[k] * parts[0].product);
}

/** Joins the primes in pairs, then pairs of pairs, so that the factors of each product are of like length. */
function byTree(images: readonly Image[], modulus: bigint): bigint[] {
  const tree = foldBalanced<PrimeTree>(
    images.map((image) => ({ product: BigInt(image.prime), parts: image })),
    (a, b) => ({ product: a.product * b.product, parts: [a, b] }),
  );
  return sumsOver(tree, 1n).map((sum) => balancedMod(sum, modulus));
}

/**
 * Sums residue·factor·M/p over the primes p, as one product of matrices on the kernel. M is the modulus, and the factor
 * is the inverse of M/p modulo p. The sum has every residue, and is below M times the number of primes.
 */
function byProduct(images: readonly Image[], modulus: bigint): bigint[] {
  const weights = images.map(({ prime }) => modulus / BigInt(prime));
  const shares = images.map((image, k) => ({
    ...image,
    factor: Number(inverseModulo(weights[k], BigInt(image.prime))),
  }));
  const planes = Math.ceil(bitLength(modulus * BigInt(images.length)) / LIMB_BITS);
  const half = modulus >> 1n;
  const integers: bigint[] = [];
  sumShares(
    shares,
    limbsOf(
      weights.map((weight) => weight.toString(16)),
      planes,
      weights.length,
    ),
    (text) => {
      const residue = BigInt(text) % modulus;
      integers.push(residue > half ? residue - modulus : residue);
    },
  );
  return integers;
}

/**
 * Recovers integers of absolute value at most `bound` from their residues in [0, p), by the Chinese remainder theorem.
 * Primes are taken until their product passes twice the bound, so the answer is proved. `residuesModulo` gives
 * `undefined` for a prime that it cannot use.
 */
export function fromResidues(
  bound: bigint,
  residuesModulo: (prime: number) => Int32Array | undefined,
  onProgress?: (progress: { stage: string; done: number; total: number }) => void,
): bigint[] {
  const needed = 2n * bound + 1n;
  const total = Math.ceil(bitLength(needed) / LIMB_BITS);
  const images: Image[] = [];
  let modulus = 1n;
  for (const prime of wordPrimes()) {
    const residues = residuesModulo(prime);
    if (!residues) continue;
    images.push({ prime, residues });
    modulus *= BigInt(prime);
    onProgress?.({ stage: "primes", done: Math.min(images.length, total), total });
    if (modulus >= needed) break;
  }
  if (images.length <= MAX_MIXED_PRIMES) return byMixedRadix(images);
  const suitsProduct = images[0].residues.length >= MIN_KERNEL_INTEGERS && images.length <= MAX_KERNEL_PRIMES;
  return suitsProduct && isKernelAvailable() ? byProduct(images, modulus) : byTree(images, modulus);
}
