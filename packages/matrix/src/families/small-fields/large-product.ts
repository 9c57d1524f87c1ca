// Over a finite field without tables, a product is one over the prime field for each pair of coefficients.

import { range } from "@ringmat/basics";
import type { Helper, Slice } from "@ringmat/entries";
import { tabulate } from "@ringmat/entries";
import { denseHelper, entriesOf } from "@ringmat/entries/internal";
import { fromSafeInteger } from "@ringmat/integers";
import { isKernelAvailable, MODULUS_LIMIT } from "@ringmat/kernel";
import type { Ring } from "@ringmat/ring";
import { isResidueRing, QuotientElement } from "@ringmat/ring/internal";
import { multiplyModulo } from "../kernel/calls.ts";
import { storageWithProduct } from "../kernel/product-storage.ts";
import { asQuotientRing } from "../kernel/quotients.ts";

const MIN_SIDE = 8;

function extensionProduct(a: Slice, b: Slice): Slice | undefined {
  const { one } = a.ring;
  if (!(one instanceof QuotientElement) || Math.min(a.rows, a.cols, b.cols) < MIN_SIDE) return undefined;
  const { modulus } = one.ring;
  const [prime, degree] = [Number(a.ring.characteristic), modulus.degree];
  if (!isResidueRing(modulus.ring.base) || prime >= MODULUS_LIMIT || !isKernelAvailable()) return undefined;
  const coefficientOf = (entry: unknown, k: number): number =>
    Number((entry instanceof QuotientElement && entry.coefficients[k]) || 0);
  const [left, right, size] = [entriesOf(a), entriesOf(b), b.rows * b.cols];
  const wide = new Int32Array(left.length * degree);
  for (const [place, entry] of left.entries())
    for (let k = 0; k < degree; k++)
      wide[(Math.floor(place / a.cols) * degree + k) * a.cols + (place % a.cols)] = coefficientOf(entry, k);
  // Row r of `shifted` has coefficient r of each entry of w^k·B. The companion matrix of the modulus raises k.
  const companion = new Int32Array(degree * degree).map((_, k) =>
    k % degree === degree - 1
      ? -Number(modulus.coefficients[Math.floor(k / degree)])
      : Number(k % (degree + 1) === degree),
  );
  let shifted: Int32Array = new Int32Array(degree * size).map((_, k) =>
    coefficientOf(right[k % size], Math.floor(k / size)),
  );
  const planes = range(degree).map(() => new Int32Array(degree * size));
  for (let k = 0; k < degree; k++) {
    for (const [r, plane] of planes.entries()) plane.set(shifted.subarray(r * size, (r + 1) * size), k * size);
    if (k === degree - 1) break;
    shifted = multiplyModulo(
      { rows: degree, cols: degree, words: companion },
      { rows: degree, cols: size, words: shifted },
      prime,
    ).words;
  }
  const depth = degree * a.cols;
  const products = planes.map(
    (words) =>
      multiplyModulo({ rows: a.rows, cols: depth, words: wide }, { rows: depth, cols: b.cols, words }, prime).words,
  );
  return tabulate(denseHelper(a.ring), a.rows, b.cols, (i, j) => {
    const coefficients = products.map((words) => fromSafeInteger(words[i * b.cols + j]));
    while (coefficients.at(-1) === 0n) coefficients.pop();
    return new QuotientElement(one.ring, coefficients);
  });
}

export function extensionStorage(ring: Ring): Helper | undefined {
  const base = asQuotientRing(ring)?.modulus.ring.base;
  return base && isResidueRing(base) ? storageWithProduct(ring, extensionProduct) : undefined;
}
