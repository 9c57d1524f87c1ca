// Norms as elements of a field of functions, for entries with symbols and for numbers whose norm lies in no smaller ring.

import type { ProgressOptions } from "@ringmat/basics";
import { floatAsText } from "@ringmat/expression";
import { RingmatError } from "@ringmat/ring";
import type { FunctionField } from "@ringmat/ring/internal";
import { converter, hasParameters, type Polynomial } from "@ringmat/ring/internal";
import type { Matrix } from "../core/matrix.ts";
import { applyFormula, squaredModulus } from "../entrywise/magnitudes.ts";
import { holdsNumbers } from "../entrywise/numbers.ts";
import { smallerGram } from "../products/gram.ts";
import { primaryFactors } from "../spectral/block-factors.ts";
import { factoringWithinLimit, requireShortRoots, withinExactLimit } from "../spectral/limits.ts";
import { overField } from "../spectral/polynomials.ts";
import { compositionOf, functionFieldFor, indexedRoots, requireElementary } from "../spectral/radicals.ts";
import { isNeverNegative } from "../spectral/real-parts.ts";

/** Takes the largest of some real values. Of two that cannot be compared, that is (a + b + |a - b|)/2. */
function largest(field: FunctionField, values: readonly unknown[]): unknown {
  const isAtLeast = (a: unknown, b: unknown): boolean => isNeverNegative(field, field.sub(a, b));
  const open = values.reduce<unknown[]>(
    (kept, value) =>
      kept.some((other) => isAtLeast(other, value))
        ? kept
        : [...kept.filter((other) => !isAtLeast(value, other)), value],
    [],
  );
  if (open.length > 2)
    throw new RingmatError(
      "unsupported",
      `Which of ${open.length} values is largest depends on the symbols. Put values in for them.`,
    );
  const [a = field.zero, b = a] = open;
  return field.add(b, applyFormula(field, "(x + abs(x))/2", field.sub(a, b)));
}

export function vectorNormIn(field: FunctionField, entries: readonly unknown[], p: number | "frobenius"): unknown {
  const sum = (terms: readonly unknown[]): unknown => terms.reduce((x, y) => field.add(x, y), field.zero);
  if (p === "frobenius" || p === 2)
    return applyFormula(field, "sqrt(x)", sum(entries.map((entry) => squaredModulus(field, entry))));
  const sizes = entries.map((entry) => applyFormula(field, "abs(x)", entry));
  if (p === Number.POSITIVE_INFINITY) return largest(field, sizes);
  const exponent = floatAsText(p);
  return applyFormula(
    field,
    `x^(1/${exponent})`,
    sum(sizes.map((size) => applyFormula(field, `x^(${exponent})`, size))),
  );
}

/** Gives the largest root of a factor whose roots are all real. */
function largestRoot(field: FunctionField, f: Polynomial): unknown {
  const coefficients = f.coefficients.map(converter(f.ring.base, field));
  if (f.degree === 1) return field.neg(coefficients[0]);
  if (f.degree > 2) return indexedRoots(field, coefficients).at(-1);
  const { centre, inner } = compositionOf(field, coefficients);
  return field.add(centre, applyFormula(field, "sqrt(-x)", inner[0]));
}

/** Computes the 1-norm, the 2-norm or the maximum norm of a matrix. */
export function matrixNormIn(field: FunctionField, a: Matrix, p: number, options: ProgressOptions): unknown {
  if (p !== 2) {
    const lines = (p === 1 ? a.transpose() : a).over(field).toArray();
    return largest(
      field,
      lines.map((line) => vectorNormIn(field, line, 1)),
    );
  }
  const [gram] = overField(smallerGram(a), { onProgress: options.onProgress }, "An exact norm");
  const factors = factoringWithinLimit(gram, () => primaryFactors(gram, options));
  requireShortRoots(a, factors);
  return applyFormula(
    field,
    "sqrt(x)",
    largest(
      field,
      factors.map(({ f }) => largestRoot(field, f)),
    ),
  );
}

/** Tries `inOwnRing` for numbers. Where that would need digits, and for symbols, it gives `asFormula` instead. */
export function inOwnRingOr<T>(a: Matrix, inOwnRing: () => T, asFormula: (field: FunctionField) => T): T {
  try {
    if (holdsNumbers(a.slice)) return inOwnRing();
  } catch (error) {
    if (!(error instanceof RingmatError) || error.code !== "inexact-number") throw error;
  }
  const field = (hasParameters(a.ring) ? undefined : functionFieldFor(a.ring)) ?? requireElementary(a.ring, "A norm");
  return withinExactLimit(a, () => asFormula(field));
}
