// Ends exact work on eigenvalues whose answer nobody could read.

import { unlessRefused, whenLonger } from "@ringmat/basics";
import type { Field } from "@ringmat/ring";
import { factor, RingmatError } from "@ringmat/ring";
import { hasFunctions, hasParameters, symbolsOf } from "@ringmat/ring/internal";
import { charpoly } from "../charpoly/charpoly.ts";
import type { Matrix } from "../core/matrix.ts";
import { holdsNumbers } from "../entrywise/numbers.ts";
import type { BlockFactor } from "./block-factors.ts";
import { startEntry } from "./generic-vector.ts";
import type { PrimaryFactor } from "./primary-factor.ts";

/** Some seconds. */
const MAX_EXACT_WORK = 2 ** 25;

/** Refuses an exact answer. `problem` begins the message. */
function exactAnswerTooLarge(a: Matrix, problem = "The exact answer is too long"): RingmatError {
  const remedy = holdsNumbers(a.slice) ? "Ask" : "Put values in for the symbols, as with substitute, and ask";
  return new RingmatError("too-large", `${problem}. ${remedy} for a rounded one, with --digits 20 or { digits: 20 }.`);
}

/** Runs exact work on a matrix, and refuses once it passes the limit. */
export function withinExactLimit<T>(a: Matrix, work: () => T): T {
  const refuse = (): never => {
    throw exactAnswerTooLarge(a);
  };
  return whenLonger(MAX_EXACT_WORK, refuse, work);
}

/** Chooses the spelling of each entry, which is kept for printing. That can take longer than finding them, and so has a limit too. */
export function spellWithinLimit(a: Matrix, answers: readonly Matrix[]): void {
  withinExactLimit(a, () => {
    for (const answer of answers) if (hasFunctions(answer.ring)) answer.toStrings();
  });
}

/** Past this degree, an answer that holds each root in each entry fills many pages. */
const MAX_SPELLED_DEGREE = 6;

/** Refuses a matrix whose eigenvalues are too long to be written into every entry of an answer. */
export function requireShortRoots(a: Matrix, factors: readonly PrimaryFactor[]): void {
  const degree = Math.max(0, ...factors.map(({ f }) => f.degree));
  if (degree > MAX_SPELLED_DEGREE)
    throw exactAnswerTooLarge(
      a,
      `The exact answer needs roots of degree ${degree}, and the limit is ${MAX_SPELLED_DEGREE}`,
    );
}

/** Tells whether putting numbers in for the symbols leaves a factor past degree 2, which proves that there is one. */
function hasHardFactor(a: Matrix<Field>): boolean {
  const values = Object.fromEntries(symbolsOf(a.ring).map((name, k) => [name, startEntry(k) + BigInt(k)]));
  // These values hit a pole, or the ring takes none.
  return unlessRefused(
    () => factor(charpoly(a.substitute(values))).factors.some((part) => part.factor.degree > 2),
    false,
  );
}

/** Limits the search for factors, unless the entries are plain numbers, or the eigenvalues may all be square roots. */
export function factoringWithinLimit<T>(a: Matrix<Field>, work: () => T): T {
  if (hasFunctions(a.ring)) return withinExactLimit(a, work);
  const check = (): void => {
    if (hasParameters(a.ring) && hasHardFactor(a)) throw exactAnswerTooLarge(a);
  };
  return whenLonger(MAX_EXACT_WORK / 2, check, work);
}

/** Limits the work on a spectrum with symbols or functions. Only one dense block whose eigenvalues are square roots is exempt. */
export function spectrumWithinLimit<T>(a: Matrix<Field>, factors: readonly BlockFactor[], work: () => T): T {
  const isEasy = factors.every(({ f, indices }) => f.degree <= 2 && indices.length === a.rows);
  return hasFunctions(a.ring) || (hasParameters(a.ring) && !isEasy) ? withinExactLimit(a, work) : work();
}
