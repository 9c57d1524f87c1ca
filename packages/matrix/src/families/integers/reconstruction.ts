import { abs, balancedMod, bitLength, fromSafeInteger, reconstructFraction } from "@ringmat/integers";

/** Fractions over one common denominator. */
export interface FractionList {
  readonly numerators: bigint[];
  readonly denominator: bigint;
}

/**
 * Puts an entry together from its digits in base p. It joins halves, so that the factors of each product are of like
 * length.
 */
function digitReader(planes: readonly Int32Array[], prime: number): (index: number) => bigint {
  // powers[k] is p^(2^(k + 1)). Two digits together stay below 2^48, which a double holds exactly.
  const powers = [BigInt(prime) ** 2n];
  while (2 ** (powers.length + 1) < planes.length) powers.push(powers[powers.length - 1] ** 2n);
  const read = (index: number, from: number, level: number): bigint => {
    if (level < 0)
      return fromSafeInteger(planes[from][index] + (from + 1 < planes.length ? prime * planes[from + 1][index] : 0));
    const middle = from + (2 << level);
    const low = read(index, from, level - 1);
    return middle < planes.length ? low + powers[level] * read(index, middle, level - 1) : low;
  };
  return (index) => read(index, 0, powers.length - 1);
}

/** Gives the largest numerator or denominator that can be reconstructed: twice its square is below an odd modulus. */
export function reconstructionBound(modulus: bigint): bigint {
  return 1n << BigInt((bitLength(modulus) - 2) >> 1);
}

/**
 * Turns p-adic expansions into fractions over one denominator d, with numerator ≡ d·expansion modulo p^k. This is
 * rational reconstruction, by Euclid's algorithm. Once d has most of its factors, an entry costs only one product.
 * It gives `undefined` where the digits are too few. The caller must prove that the fractions are the true values.
 * An entry that needs no new factor is read from its first `checked` digits, so the congruence is sure only that far.
 */
export function reconstruct(
  planes: readonly Int32Array[],
  prime: number,
  modulus: bigint,
  count = planes[0].length,
  checked = planes.length,
): FractionList | undefined {
  const bound = reconstructionBound(modulus);
  const expansion = digitReader(planes, prime);
  const [start, shortModulus] = [digitReader(planes.slice(0, checked), prime), BigInt(prime) ** BigInt(checked)];
  const numerators: bigint[] = [];
  const newFactors = new Map<number, bigint>();
  let denominator = 1n;
  for (let k = 0; k < Math.min(count, planes[0].length); k++) {
    numerators[k] = balancedMod(start(k) * denominator, shortModulus);
    if (abs(numerators[k]) <= bound) continue;
    const [numerator, factor] = reconstructFraction(expansion(k) * denominator, modulus, bound);
    denominator *= factor;
    // A factor prime to p makes this fraction reduced, and so d the least common denominator.
    if (denominator > bound || factor % BigInt(prime) === 0n) return undefined;
    numerators[k] = numerator;
    newFactors.set(k, factor);
  }
  for (let k = numerators.length - 1, missed = 1n; k >= 0; k--) {
    if (missed !== 1n) numerators[k] *= missed;
    missed *= newFactors.get(k) ?? 1n;
  }
  return { numerators, denominator };
}
