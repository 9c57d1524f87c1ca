// What the answers that lie in a field of functions have in common.

import { checkOptions } from "@ringmat/basics";
import { Elementary, QQbar } from "@ringmat/elementary";
import type { Ring } from "@ringmat/ring";
import { QQ, QQi } from "@ringmat/ring";
import { commonRing, hasFunctions, hasParameters, symbolsOf } from "@ringmat/ring/internal";
import type { EliminationOptions } from "../basics/options.ts";
import type { Matrix } from "../core/matrix.ts";
import { requireMatrix } from "../core/matrix.ts";
import type { DigitsOptions } from "../digits/options.ts";
import { digitsFor } from "../digits/options.ts";
import { holdsNumbers, holdsReals } from "../entrywise/numbers.ts";
import { reportDenominators, withoutRepeats } from "../generic/elimination/assumptions.ts";
import { requireElementary } from "./radicals.ts";

/** Takes a symbol `pi` as the number, as any input with a function does. */
export function withPiAsNumber(a: Matrix, onNote: ((note: string) => void) | undefined): Matrix {
  if (!symbolsOf(a.ring).includes("pi") || a.ring.characteristic !== 0n) return a;
  onNote?.("The answer has roots or functions, and takes pi as the number.");
  return a.over(Elementary);
}

/** Moves an answer to `QQbar` if all its entries are algebraic numbers, unless the question was asked over `Elementary`. */
export function inSmallestFunctionField(answer: Matrix, asked: Ring): Matrix {
  const { ring } = answer;
  const isAlgebraic = hasFunctions(ring) && !hasParameters(asked) && answer.all(ring.functions.numbers.isAlgebraic);
  return isAlgebraic ? answer.over(QQbar) : answer;
}

/** Reports, once each, what must not vanish for these matrices to have values. */
export function reportDefined(matrices: readonly Matrix[], { onAssumption }: EliminationOptions): void {
  if (!onAssumption) return;
  const { ring } = matrices[matrices.length - 1];
  const tellOnce = withoutRepeats(onAssumption);
  for (const matrix of matrices)
    if (hasParameters(matrix.ring))
      reportDenominators(matrix.over(commonRing(matrix.ring, ring)).slice, { onAssumption: tellOnce });
}

/** Like `digitsFor`, but takes symbols too. A matrix with some gets an exact answer, and so no digits. */
export function roundableOrSymbolic(
  given: Matrix,
  options: DigitsOptions,
  what: string,
): { a: Matrix; digits: number | undefined } {
  requireMatrix(given);
  checkOptions(options);
  if (!hasParameters(given.ring) || holdsNumbers(given.slice))
    return { a: given, digits: digitsFor(given, options, what) };
  const a = withPiAsNumber(given, options.onNote);
  requireElementary(a.ring, what);
  return { a, digits: holdsNumbers(a.slice) ? digitsFor(a, options, what) : undefined };
}

/** Converts a matrix over `RR` or `CC` to the exact values of its entries. */
export function exactValueOf(a: Matrix): Matrix {
  return a.ring.isExact ? a : a.over(holdsReals(a.slice) ? QQ : QQi);
}
