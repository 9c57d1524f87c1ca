import type { Ring } from "./ring.ts";
import { traitsOf } from "./traits.ts";

/** Scattered choices for the randomised methods. Each run makes the same ones, and each result is verified. */
export class Sampler {
  #state: bigint;

  constructor(seed = 1n) {
    this.#state = seed;
  }

  /** An integer in [0, bound). */
  below(bound: bigint): bigint {
    let value = 0n;
    for (let range = 1n; range < bound << 8n; range <<= 32n) {
      this.#state = BigInt.asUintN(64, this.#state * 6364136223846793005n + 1442695040888963407n);
      value = (value << 32n) | (this.#state >> 32n);
    }
    return value % bound;
  }

  /** One of about `count` short elements, zero among them. */
  element<T>(ring: Ring<T>, count: bigint): T {
    const { order, elementAt } = traitsOf(ring);
    if (order && elementAt) return elementAt(this.below(count < order ? count : order));
    return ring.fromInteger(this.below(count) - count / 2n);
  }
}
