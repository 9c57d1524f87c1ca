// With the rows of A as those of N over their own denominators D, det(x·D − N) is det D times the characteristic polynomial. Its
// coefficients are integers, and up to n times shorter than those over one denominator for the whole matrix.

import type { Slice } from "@ringmat/entries";
import { isOver } from "@ringmat/entries/internal";
import { bitLength, foldBalanced, lcm, type Rational, ratio } from "@ringmat/integers";
import { QQ } from "@ringmat/ring";
import { RATIONALS } from "@ringmat/ring/internal";
import { clearDenominators } from "../../generic/elimination/denominators.ts";
import { fromResidues } from "../kernel/chinese-remainder.ts";
import { inverseOf } from "../kernel/doubles.ts";
import type { MethodOptions } from "../kernel/method.ts";
import { isModularChosen } from "../kernel/method.ts";
import { reducerOf } from "../kernel/reducer.ts";
import { isLargeEnoughForKernel } from "./cutoffs.ts";
import { pencilBound } from "./hadamard.ts";
import { charpolyImages } from "./images.ts";
import { IntegerMatrix } from "./integer-matrix.ts";

/** One denominator is kept unless the rows' own save this share of the primes, since they cost an inversion for each row. */
const LEAST_SAVING = 0.15;

/** The coefficients of det(x·D − N) modulo a prime, unless that divides a denominator. */
function pencilImage(numerators: IntegerMatrix, denominators: Int32Array, prime: number): Int32Array | undefined {
  if (denominators.includes(0)) return undefined;
  const { rows, cols, words: given } = numerators.modulo(prime);
  const times = (a: number, b: number): number => a * b - Math.floor((a * b) / prime) * prime;
  // One inversion serves all rows: each inverse is that of the product, times the other denominators.
  const products = [1];
  for (const denominator of denominators) products.push(times(products[products.length - 1], denominator));
  let rest = inverseOf(products[rows], prime);
  const words = new Int32Array(given.length);
  for (let i = rows - 1; i >= 0; rest = times(rest, denominators[i--])) {
    const inverse = times(rest, products[i]);
    for (let at = i * cols; at < (i + 1) * cols; at++) words[at] = times(given[at] % prime, inverse);
  }
  return charpolyImages({ rows, cols, words }, prime).map((c) => times(c, products[rows]));
}

export function rationalCharpoly(slice: Slice, options: MethodOptions): Rational[] | undefined {
  if (!isOver(QQ, slice) || !isModularChosen(options, isLargeEnoughForKernel(slice))) return undefined;
  const { rows, denominators } = clearDenominators(RATIONALS, slice);
  const scale = foldBalanced([1n, ...denominators], (a, b) => a * b);
  if (bitLength(scale) >= (1 - LEAST_SAVING) * slice.rows * bitLength(lcm(denominators))) return undefined;
  const [numerators, denominatorsModulo] = [IntegerMatrix.fromRows(rows), reducerOf(denominators)];
  const imageModulo = (prime: number): Int32Array | undefined =>
    pencilImage(numerators, denominatorsModulo(prime), prime);
  return fromResidues(pencilBound(numerators, denominators), imageModulo, options.onProgress).map((c) =>
    ratio(c, scale),
  );
}
