// Residues of primes below 2^24 in doubles.

import { range } from "@ringmat/basics";
import { fromSafeInteger, reduced } from "@ringmat/integers";

export function inverseOf(residue: number, prime: number): number {
  let a = prime | 0;
  let b = (residue < 0 ? residue + prime : residue) | 0;
  let s = 0;
  let t = 1;
  while (b > 1) {
    const quotient = (a / b) | 0;
    const rest = (a - Math.imul(quotient, b)) | 0;
    const next = (s - Math.imul(quotient, t)) | 0;
    a = b;
    b = rest;
    s = t;
    t = next;
  }
  return t;
}

/** Garner's algorithm, which finds an integer's digits in the mixed base of some primes. For few primes it is the quickest way. */
export class MixedRadix {
  readonly #primes: readonly number[];
  /** For each prime, the inverses of those before it. */
  readonly #inverses: number[][];
  readonly #pairs: bigint[];

  constructor(primes: readonly number[]) {
    this.#primes = primes;
    this.#inverses = primes.map((prime, k) => primes.slice(0, k).map((earlier) => inverseOf(earlier % prime, prime)));
    this.#pairs = range(primes.length >> 1).map((k) => BigInt(primes[2 * k] * primes[2 * k + 1]));
  }

  /** From `first` on, `values` has `length` residues for each prime in turn. They are overwritten. The integers are of least absolute value. */
  recover(values: Float64Array, first: number, length: number): bigint[] {
    const [primes, pairs, count] = [this.#primes, this.#pairs, this.#primes.length];
    for (let e = first; e < first + length; e++) values[e] = reduced(values[e], primes[0], 1 / primes[0]);
    for (let k = 1; k < count; k++) {
      const [prime, reciprocal, own] = [primes[k], 1 / primes[k], first + k * length];
      for (let j = 0; j < k; j++) {
        const [inverse, earlier] = [this.#inverses[k][j], first + j * length];
        for (let e = 0; e < length; e++)
          values[own + e] = reduced((values[own + e] - values[earlier + e]) * inverse, prime, reciprocal);
      }
    }
    const integers: bigint[] = new Array(length);
    const top = (count - 1) & ~1;
    for (let e = 0; e < length; e++) {
      let at = first + top * length + e;
      let value = fromSafeInteger(top + 1 < count ? values[at] + primes[top] * values[at + length] : values[at]);
      for (let k = top - 2; k >= 0; k -= 2) {
        at -= 2 * length;
        value = value * pairs[k >> 1] + fromSafeInteger(values[at] + primes[k] * values[at + length]);
      }
      integers[e] = value;
    }
    return integers;
  }
}
