import { alignedCells } from "@ringmat/matrix/internal";
import { factor, type Ring } from "@ringmat/ring";
import { decimalSpeller, layersOf, plainText, type Speller, toExpression } from "@ringmat/ring/internal";
import type { Result } from "./result.ts";

/** How the elements of an answer are shown. */
export interface Presentation {
  /** Polynomials and rational functions as products of irreducibles. */
  readonly factor?: boolean;
  /** Numbers as decimals with this many significant digits. */
  readonly digits?: number;
}

function spellerFor({ factor: factored, digits }: Presentation): Speller {
  const spell = digits === undefined ? toExpression : decimalSpeller(digits);
  if (!factored) return spell;
  return (ring, a) => (layersOf(ring).variables.length > 0 ? factor(a).toExpression(spell) : spell(ring, a));
}

export function resultText(result: Result, presentation: Presentation = {}): string {
  const spell = spellerFor(presentation);
  const show = (ring: Ring, a: unknown): string => plainText(spell(ring, a));
  switch (result.kind) {
    case "element":
      return show(result.ring, result.value);
    case "matrix": {
      const { matrix } = result;
      if (spell === toExpression || matrix.rows * matrix.cols === 0) return String(matrix);
      return alignedCells(matrix.toArray().map((row) => row.map((entry) => show(matrix.ring, entry))));
    }
    case "count":
      return String(result.value);
    case "statement":
      return result.text;
    case "parts":
      return Object.entries(result.parts)
        .map(([name, part]) => `${name} =${part.kind === "matrix" ? "\n" : " "}${resultText(part, presentation)}`)
        .join("\n\n");
  }
}
