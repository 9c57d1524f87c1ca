import { excerpt, RingmatError } from "@ringmat/basics";
import type { Helper } from "@ringmat/entries";
import { denseHelper } from "@ringmat/entries/internal";
import type { Ring } from "@ringmat/ring";
import { requireRing } from "@ringmat/ring/internal";
import type { LawOptions } from "@ringmat/ring/laws";
import fc from "fast-check";
import type { Answer, StorageLaw } from "./storage-laws.ts";
import { isSameAnswer, STORAGE_LAWS } from "./storage-laws.ts";

/** Options of `checkStorageLaws`. */
export interface StorageLawOptions extends LawOptions {
  /** The most rows or columns that are tried. The default is 6. Raise it past each cutoff that your storage has. */
  readonly size?: number;
}

/** The entries of the operands, in row order. */
interface Sample<T> {
  readonly rows: number;
  readonly cols: number;
  readonly lists: readonly T[][];
  readonly factor: T;
}

/** Mixes in zeros, ones and repeated rows, so that some samples are singular or need an exchange of rows. */
function samples<T>(ring: Ring<T>, elements: fc.Arbitrary<T>, size: number): fc.Arbitrary<Sample<T>> {
  const entry = fc.oneof(elements, elements, fc.constantFrom(ring.zero, ring.one, ring.neg(ring.one)));
  const list = (rows: number, cols: number): fc.Arbitrary<T[]> =>
    fc
      .tuple(fc.array(entry, { minLength: rows * cols, maxLength: rows * cols }), fc.nat(2))
      .map(([all, choice]) => (choice === 0 && rows > 1 ? [...all.slice(0, -cols), ...all.slice(0, cols)] : all));
  return fc
    .tuple(fc.nat(size), fc.nat(size))
    .chain(([rows, cols]) =>
      fc
        .tuple(list(rows, cols), list(rows, cols), list(rows, rows), entry)
        .map(([a, b, square, factor]) => ({ rows, cols, lists: [a, b, square], factor })),
    );
}

/** The law's answers and then the operands, which it must leave as they were. A refusal, as of `rref` modulo 6, is an answer too. */
function outcome<T>(
  law: StorageLaw,
  helper: Helper<T>,
  other: Helper<T>,
  { rows, cols, lists, factor }: Sample<T>,
): Answer[] {
  const a = helper.fromEntries(rows, cols, [...lists[0]]);
  const b = other.fromEntries(rows, cols, [...lists[1]]);
  const square = helper.fromEntries(rows, rows, [...lists[2]]);
  try {
    return [...law({ helper, a, b, square, factor }), a, b, square];
  } catch (error) {
    if (error instanceof RingmatError) return [error.code];
    throw error;
  }
}

/**
 * Checks a helper and its slices: each operation and each capability must give what it gives on plain storage, and leave its
 * operands alone. It returns the laws that it checked, or throws an `invalid-argument` error that names a broken one and a small example.
 * @example checkStorageLaws(helperFor(ZZ), fc.bigInt()).slice(0, 2) // ["fromEntries", "add"]
 */
export function checkStorageLaws<T>(
  helper: Helper<T>,
  elements: fc.Arbitrary<T>,
  options: StorageLawOptions = {},
): string[] {
  if (typeof helper?.fromEntries !== "function")
    throw new RingmatError(
      "invalid-argument",
      "A helper has a ring and a fromEntries method. For a ring's own, use helperFor(ring).",
    );
  const { ring } = helper;
  requireRing(ring);
  const { runs = 100, seed = 1, size = 6 } = options;
  if (![runs, size].every((count) => Number.isSafeInteger(count) && count >= 1))
    throw new RingmatError("invalid-argument", "runs and size must be at least 1.");
  const plain = denseHelper(ring);
  for (const [name, law] of Object.entries(STORAGE_LAWS)) {
    // The second operand also comes in another storage, which a capability must read or decline.
    const holds = (sample: Sample<T>): boolean => {
      const expected = outcome(law, plain, plain, sample);
      return [helper, plain].every((other) => {
        const found = outcome(law, helper, other, sample);
        return found.length === expected.length && found.every((answer, k) => isSameAnswer(expected[k], answer));
      });
    };
    const { failed, counterexample, errorInstance } = fc.check(fc.property(samples(ring, elements, size), holds), {
      numRuns: runs,
      seed,
    });
    if (!failed) continue;
    const problem = `The storage for ${ring} breaks the law of ${name}`;
    const example = counterexample ? ` at ${describeSample(ring, counterexample[0])}` : "";
    throw Object.assign(new RingmatError("invalid-argument", `${problem}${example}.`), { cause: errorInstance });
  }
  return Object.keys(STORAGE_LAWS);
}

function describeSample<T>(ring: Ring<T>, { rows, cols, lists, factor }: Sample<T>): string {
  const [a, b, square] = lists.map((list) => `[${excerpt(list.map((entry) => ring.format(entry)).join(", "))}]`);
  return `the ${rows}x${cols} slices ${a} and ${b}, the square one ${square}, and the factor ${ring.format(factor)}`;
}
