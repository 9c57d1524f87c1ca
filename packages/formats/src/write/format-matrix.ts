import type { Matrix } from "@ringmat/matrix";
import { checkOptions, type LayoutOptions, layOut, requireMatrix } from "@ringmat/matrix/internal";
import { factor, type Ring } from "@ringmat/ring";
import { decimalSpeller, layersOf, plainText, type Speller, toExpression } from "@ringmat/ring/internal";

/** Options of `formatMatrix`. */
export interface FormatOptions extends LayoutOptions {
  /** Numbers as correctly rounded decimals, with this many significant digits. */
  readonly digits?: number;
  /** Polynomials and rational functions as products of irreducibles. */
  readonly factor?: boolean;
}

export function spellerFor({ factor: factored, digits }: FormatOptions): Speller {
  const spell = digits === undefined ? toExpression : decimalSpeller(digits);
  if (!factored) return spell;
  return (ring, a) => (layersOf(ring).variables.length > 0 ? factor(a).toExpression(spell) : spell(ring, a));
}

export function elementWriter(ring: Ring, options: FormatOptions): (element: unknown) => string {
  const spell = spellerFor(options);
  return (element) => (spell === toExpression ? ring.format(element) : plainText(spell(ring, element)));
}

/**
 * A matrix as text.
 * @example formatMatrix(A, { digits: 4, brackets: "round" })
 */
export function formatMatrix(a: Matrix, options: FormatOptions = {}): string {
  requireMatrix(a);
  checkOptions(options as object);
  return layOut(a.slice, elementWriter(a.ring, options), options);
}
