import { LIFTING_PRIME_LIMIT } from "@ringmat/kernel";
import { RingmatError } from "@ringmat/ring";

/** Ends the list of primes. Smaller ones would give too few bits for each step. */
const LEAST_PRIME = 2 ** 16;

const found: number[] = [];

export function isOddPrime(n: number): boolean {
  for (let divisor = 3; divisor * divisor <= n; divisor += 2) if (n % divisor === 0) return false;
  return true;
}

/** Counts through the primes below 2^24, descending. The kernel is quickest with those. */
export function wordPrimeAt(index: number): number {
  while (index >= found.length) {
    let candidate = (found.at(-1) ?? LIFTING_PRIME_LIMIT + 1) - 2;
    while (!isOddPrime(candidate)) candidate -= 2;
    if (candidate < LEAST_PRIME) {
      throw new RingmatError("too-large", "The answer has more digits than the modular method has primes for.");
    }
    found.push(candidate);
  }
  return found[index];
}

export function* wordPrimes(): Generator<number, never> {
  for (let index = 0; ; index++) yield wordPrimeAt(index);
}
