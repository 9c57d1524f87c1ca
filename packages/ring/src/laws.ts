import { RingmatError } from "@ringmat/basics";
import fc from "fast-check";
import { lawsOf } from "./axioms/axioms.ts";
import type { Laws } from "./axioms/law.ts";
import { conversionLaws } from "./axioms/trait-laws.ts";
import { type Ring, requireRing } from "./interfaces/ring.ts";

/** Options of `checkRingLaws`. */
export interface LawOptions {
  /** How many triples of elements each law is tried on. The default is 100. */
  readonly runs?: number;
  /** The same seed tries the same elements. The default is 1. */
  readonly seed?: number;
  /** Other rings, each with an arbitrary of its elements. The conversion from each is checked to be a homomorphism. */
  readonly sources?: readonly (readonly [Ring, fc.Arbitrary<unknown>])[];
}

/**
 * Checks a ring against the axioms of every interface that it claims, on elements drawn from a fast-check arbitrary.
 * It returns the laws that it checked, or throws an `invalid-argument` error that names a broken law and a small example.
 * @example checkRingLaws(ZZ, fc.bigInt())[0] // "equality is reflexive and symmetric"
 */
export function checkRingLaws<T>(ring: Ring<T>, elements: fc.Arbitrary<T>, options: LawOptions = {}): string[] {
  requireRing(ring);
  const { runs = 100, seed = 1, sources = [] } = options;
  if (!Number.isSafeInteger(runs) || runs < 1) throw new RingmatError("invalid-argument", "runs must be at least 1.");
  if (!Array.isArray(sources) || !sources.every(Array.isArray)) {
    throw new RingmatError("invalid-argument", "sources must be a list of pairs [ring, arbitrary].");
  }
  const check = <S>(source: Ring<S>, arbitrary: fc.Arbitrary<S>, laws: Laws<S>): string[] => {
    const special = fc.constantFrom(source.zero, source.one, source.neg(source.one));
    const any = fc.oneof({ arbitrary, weight: 9 }, { arbitrary: special, weight: 1 });
    for (const [name, law] of Object.entries(laws)) {
      const { failed, counterexample, errorInstance } = fc.check(fc.property(any, any, any, law), {
        numRuns: runs,
        seed,
      });
      if (!failed) continue;
      const example = (counterexample ?? []).map((element, k) => `${"abc"[k]} = ${source.format(element)}`).join(", ");
      const error = new RingmatError("invalid-argument", `${ring} breaks the law "${name}" at ${example}.`);
      throw Object.assign(error, { cause: errorInstance });
    }
    return Object.keys(laws);
  };
  return [
    ...check(ring, elements, lawsOf(ring)),
    ...sources.flatMap(([source, arbitrary]) => {
      requireRing(source);
      return check(source, arbitrary, conversionLaws(source, ring));
    }),
  ];
}
