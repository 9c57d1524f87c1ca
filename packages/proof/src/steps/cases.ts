// A reduction with parameters: what holds for all their values once, and then a branch for each value that needs its own work.

import { range } from "@ringmat/basics";
import { tree } from "@ringmat/expression";
import { derivative, inverse, Matrix, matrix } from "@ringmat/matrix";
import { symbolsOfMatrix } from "@ringmat/matrix/internal";
import { isEuclideanDomain, isIntegralDomain, QQ } from "@ringmat/ring";
import { commonRing, isPolynomialRing, toExpression } from "@ringmat/ring/internal";
import { cheapest } from "./cheapest.ts";
import { reduceToGcd } from "./euclid.ts";
import { entryOf, equation, listed, notZero, symbol } from "./formulas.ts";
import { Notebook } from "./notebook.ts";
import { Worksheet } from "./worksheet.ts";

/** Finishes the work on one matrix, taking each pivot with symbols as non-zero. */
export type Finish = (notebook: Notebook, a: Matrix) => unknown;

/** Clears below the pivots of the first `width` columns, for as long as that needs no division by a symbol. */
function reduceForAllValues(sheet: Worksheet, width: number): void {
  const { ring } = sheet;
  if (!isIntegralDomain(ring)) return;
  let top = 0;
  for (const column of range(width)) {
    const rows = (): number[] => range(sheet.matrix.rows).filter((i) => i >= top && !sheet.isZero(i, column));
    if (rows().length === 0) continue;
    const dividing = rows().filter((i) =>
      rows().every((k) => ring.tryDivide(sheet.at(k, column), sheet.at(i, column)) !== undefined),
    );
    if (dividing.length > 0) {
      const lengthOf = (entries: readonly unknown[]): number => entries.map((x) => ring.format(x)).join("").length;
      const isPlusOrMinusOne = (i: number): boolean =>
        ring.equals(ring.mul(sheet.at(i, column), sheet.at(i, column)), ring.one);
      sheet.pivot = [top, column];
      sheet.setPurpose("Bring up the simplest pivot");
      sheet.swap(
        "row",
        top,
        cheapest(dividing, (i) => (isPlusOrMinusOne(i) ? 0 : 1000) + lengthOf(sheet.entries("row", i))),
      );
      sheet.setPurpose(`Clear column ${column + 1} below the pivot`);
      for (const i of rows().slice(1))
        sheet.add("row", i, top, ring.neg(ring.divideExact(sheet.at(i, column), sheet.at(top, column))));
    } else if (isEuclideanDomain(ring)) reduceToGcd(sheet, "row", top, column);
    else return;
    top++;
  }
}

/** Solves f = 0 for one symbol, where f has degree 1 or 2 in it, and the formula divides by no symbol. */
function zerosOf(f: Matrix): { name: string; values: Matrix[] } | undefined {
  const isConstant = (x: Matrix): boolean => tree.symbolsIn(entryOf(x, 0, 0)).length === 0;
  for (const name of tree.symbolsIn(entryOf(f, 0, 0))) {
    const slope = derivative(f, name);
    const [bend, atZero] = [derivative(slope, name), (x: Matrix): Matrix => x.substitute({ [name]: 0 })];
    const line =
      isConstant(slope) && !slope.isZero() ? atZero(f).add(slope.mul(Matrix.from(f.ring, [[name]]))) : undefined;
    if (line?.equals(f)) return { name, values: [atZero(f).neg().mul(inverse(slope))] };
    if (f.ring.characteristic === 0n && [bend, atZero(slope), atZero(f)].every(isConstant) && !bend.isZero()) {
      const [a, b, c] = [bend, atZero(slope), atZero(f)].map((x) => `(${x.toStrings()[0][0]})`);
      return { name, values: ["-", "+"].map((sign) => matrix([[`(-${b} ${sign} sqrt(${b}^2 - 2*${a}*${c}))/${a}`]])) };
    }
  }
  return undefined;
}

/** Works the general case, and then each value at which one of its pivots vanishes. */
function explainBranches(notebook: Notebook, a: Matrix, finish: Finish): void {
  const assumed = new Map<string, unknown>();
  const general = new Notebook(
    a.ring,
    (polynomial) => assumed.set(a.ring.format(polynomial), polynomial),
    notebook.names,
  );
  finish(general, a);
  const zero = toExpression(a.ring, a.ring.zero);
  const conditions = [...assumed.values()].map((polynomial) => notZero(a.ring, polynomial));
  if (conditions.length === 0) {
    notebook.include(general.paragraphs);
    return;
  }
  notebook.part(["Case ", ...listed(conditions), "."], () => notebook.include(general.paragraphs));
  for (const polynomial of assumed.values()) {
    const zeros = zerosOf(Matrix.from(a.ring, [[polynomial]]));
    if (!zeros) {
      notebook.state([
        "The case ",
        equation(toExpression(a.ring, polynomial), zero),
        " gives no value to put in. The summary below covers it.",
      ]);
      continue;
    }
    const { name, values } = zeros;
    for (const value of values) {
      const special = a.substitute({ [name]: value.at(0, 0) }).withBar(a.bar);
      notebook.part(["Case ", equation(symbol(name), entryOf(value, 0, 0)), ". Put that in."], () =>
        explainBranches(notebook, special, finish),
      );
    }
  }
}

/** Works a matrix with parameters case by case. The columns after a bar are right sides. */
export function explainCases(notebook: Notebook, a: Matrix, finish: Finish): void {
  if (symbolsOfMatrix(a).length === 0 || !isPolynomialRing(a.ring)) {
    finish(notebook, a);
    return;
  }
  const ring = a.ring.characteristic === 0n ? commonRing(QQ, a.ring) : a.ring;
  const sheet = new Worksheet(notebook, a.over(ring).withBar(a.bar), [
    "First take the steps that hold for all values.",
  ]);
  reduceForAllValues(sheet, a.bar ?? a.cols);
  explainBranches(notebook, sheet.matrix, finish);
}
