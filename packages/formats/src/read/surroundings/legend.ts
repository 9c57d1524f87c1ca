// The lines `name = formula` below a printed matrix, which say what the names in its entries stand for.

import { excerpt } from "@ringmat/basics";
import { parseExpression, tree } from "@ringmat/expression";
import type { Matrix } from "@ringmat/matrix";
import { symbolsOfMatrix } from "@ringmat/matrix/internal";
import { RingmatError } from "@ringmat/ring";

export interface WithLegend {
  /** The matrix alone. */
  readonly text: string;
  readonly legend: readonly (readonly [name: string, formula: string])[];
}

/** Matches a definition, with the digits that may follow it. */
const DEFINITION = /^([A-Za-z]\w*) = ([^=~[\]{};]+?)(?: ~ [-+\d.ei* ]+)?$/;

/** Splits off the definitions that stand below rows in square brackets, after an empty line. */
export function splitLegend(source: string): WithLegend {
  const end = source.lastIndexOf("]\n\n") + 1;
  const lines =
    end > 0
      ? source
          .slice(end)
          .trim()
          .split("\n")
          .map((line) => DEFINITION.exec(line.trim()))
      : [];
  const legend = lines.flatMap((line) => (line ? [[line[1], line[2]] as const] : []));
  return legend.length > 0 && legend.length === lines.length
    ? { text: source.slice(0, end), legend }
    : { text: source, legend: [] };
}

/** Puts each formula in for its name. A formula may use the names above it, so the last goes first. */
export function withLegend(a: Matrix, lines: WithLegend["legend"]): Matrix {
  // A basis is printed with its dimension, which defines nothing.
  const legend = lines.filter(([name, formula]) => name !== "dimension" || formula !== String(a.cols));
  const names = legend.map(([name]) => name);
  const formulas = legend.map(([, formula]) => tree.symbolsIn(parseExpression(formula)));
  const used = new Set([...symbolsOfMatrix(a), ...formulas.flat()]);
  for (const [k, name] of names.entries()) {
    const isInOrder = names.indexOf(name) === k && formulas.slice(0, k + 1).every((symbols) => !symbols.includes(name));
    if (!isInOrder || !used.has(name))
      throw new RingmatError(
        "syntax",
        `Below the matrix, ${excerpt(name)} must be defined once, be used, and stand above the definitions that use it.`,
      );
  }
  return legend.reduceRight((matrix, [name, formula]) => matrix.substitute({ [name]: formula }), a);
}
