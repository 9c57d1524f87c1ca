// Entrywise operations that need the size or the order of numbers.

import type { ElementaryFunction } from "@ringmat/balls";
import { excerpt } from "@ringmat/basics";
import { type Tensor, tensors } from "@ringmat/entries/internal";
import { floatAsText, parseExpression } from "@ringmat/expression";
import { QQ, type Ring, RingmatError, ZZ } from "@ringmat/ring";
import type { FunctionField } from "@ringmat/ring/internal";
import { commonRing, conjugate, hasFunctions, hasRounding, numberRings, tryConvert } from "@ringmat/ring/internal";
import { helperFor } from "../families/helper-for.ts";
import { largestSize } from "../generic/elimination/pivoting.ts";
import { replaceByText, tensorOver } from "./conversion.ts";
import { requireNumberEntries } from "./numbers.ts";

export function squaredModulus<T>(ring: Ring<T>, a: T): T {
  return ring.mul(a, conjugate(ring, a));
}

const FORMULAS: Readonly<Record<ElementaryFunction, string>> = {
  sqrt: "sqrt(x)",
  exp: "exp(x)",
  log: "log(x)",
  log2: "log(x)/log(2)",
  log10: "log(x)/log(10)",
  log1p: "log(1 + x)",
};

/** Evaluates a formula in x at an element of a field of functions. */
export function applyFormula<T>(ring: FunctionField<T>, formula: string, x: T): T {
  return ring.functions.evaluate(parseExpression(formula), new Map([["x", x]]));
}

function rootsOfRationals(tensor: Tensor): Tensor {
  const { ring } = tensor.slice;
  return replaceByText(tensor, (entry) => {
    const radicand = tryConvert(ring, QQ, entry);
    if (radicand) return `sqrt(${radicand})`;
    const problem = `The square root of ${excerpt(ring.format(entry))} has no exact form here`;
    throw new RingmatError("unsupported", `${problem}. Convert with over(RR(digits)) or over(CC(digits)).`);
  });
}

export function absolute(tensor: Tensor): Tensor {
  const {
    helper,
    slice: { ring },
  } = tensor;
  if (hasFunctions(ring)) return tensors.map(helper, tensor, (a) => applyFormula(ring, "abs(x)", a));
  numberRings.require(ring, "An absolute value");
  if (hasRounding(ring)) return tensors.map(helperFor(ring.rounding.reals), tensor, ring.rounding.abs);
  if (numberRings.isReal(ring))
    return tensors.map(helper, tensor, (a) => (numberRings.signOf(a) < 0 ? ring.neg(a) : a));
  return rootsOfRationals(tensors.map(helper, tensor, (a) => squaredModulus(ring, a)));
}

export function applyElementary(name: ElementaryFunction, tensor: Tensor): Tensor {
  const { ring } = tensor.slice;
  if (hasRounding(ring)) return tensors.map(tensor.helper, tensor, (a) => ring.rounding.apply(name, a));
  if (hasFunctions(ring) && (name === "sqrt" || !ring.functions.isAlgebraic))
    return tensors.map(tensor.helper, tensor, (a) => applyFormula(ring, FORMULAS[name], a));
  if (hasFunctions(ring))
    throw new RingmatError("undefined-over-ring", `${name} leads out of ${ring}. Convert with over(Elementary).`);
  numberRings.require(ring, name);
  if (name === "sqrt") return rootsOfRationals(tensor);
  throw new RingmatError(
    "undefined-over-ring",
    `${name} leads out of ${ring}. Convert with over(RR(digits)) or over(CC(digits)).`,
  );
}

/** Gives 1 where the test holds and 0 elsewhere, over `ZZ`. */
export function mask(a: Tensor, b: Tensor, test: (x: unknown, y: unknown) => boolean): Tensor {
  return tensors.zip(helperFor(ZZ), a, b, (x, y) => (test(x, y) ? 1n : 0n));
}

/** Makes a function that picks the larger of two numbers for `direction` 1, and the smaller for -1. */
export function extremeIn<T>(ring: Ring<T>, direction: number): (a: T, b: T) => T {
  const compare = numberRings.comparisonIn(ring);
  return (a, b) => (direction * compare(a, b) >= 0 ? a : b);
}

/** Allows for rounding in the last three digits of the largest entry, and for none in an exact ring. */
function defaultTolerance(a: Tensor): unknown {
  const { ring } = a.slice;
  if (!hasRounding(ring)) return 0n;
  const { rounding } = ring;
  const largest = largestSize(rounding, tensors.storedValuesAndZero(a));
  return largest.times(`1e${Math.min(3 - rounding.digits, -1)}`);
}

/** Tells whether no two matching entries are further apart than the tolerance. The tensors have one shape and one ring. */
export function areClose(first: Tensor, second: Tensor, given: unknown): boolean {
  for (const { slice } of [first, second]) requireNumberEntries(slice, "A tolerance");
  const ring = commonRing(first.slice.ring, QQ);
  const tolerance = ring.from(floatAsText(given ?? defaultTolerance(first)));
  if (numberRings.signOf(tolerance) < 0)
    throw new RingmatError("invalid-argument", "The tolerance must not be negative.");
  const [compare, bound] = [numberRings.comparisonIn(ring), ring.mul(tolerance, tolerance)];
  const isFar = (x: unknown, y: unknown): boolean => compare(squaredModulus(ring, ring.sub(x, y)), bound) > 0;
  return !tensors.storedValuesAndZero(mask(tensorOver(first, ring), tensorOver(second, ring), isFar)).includes(1n);
}
