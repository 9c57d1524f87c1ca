import type { Matrix } from "@ringmat/matrix";
import { checkChoice, DET_METHODS, range, requireElimination, requireSquare } from "@ringmat/matrix/internal";
import { type Field, isIntegralDomain, RingmatError } from "@ringmat/ring";
import { converter, type Expression, hasParameters, integer, quotient, toExpression } from "@ringmat/ring/internal";
import { chain, expandByCofactors } from "./cofactors.ts";
import { eliminateForward } from "./elimination.ts";
import { determinantOf, product, symbol } from "./formulas.ts";
import type { Notebook } from "./notebook.ts";
import { overFractions } from "./systems.ts";
import { Worksheet } from "./worksheet.ts";

/** By hand, cofactors are the shorter way up to these sizes. */
const COFACTOR_SIZE = 3;
const SYMBOLIC_COFACTOR_SIZE = 6;

const DET_A = /* @__PURE__ */ determinantOf(symbol("A"));
const CHANGES_SIGN = ["which changes the determinant's sign"];

function byRowReduction(notebook: Notebook, a: Matrix): unknown {
  const sheet = overFractions(
    notebook,
    a.withBar(undefined),
    "Make the matrix triangular. Adding a multiple of another row keeps the determinant.",
  );
  const field = sheet.ring as Field;
  const spell = (value: unknown): Expression => toExpression(field, value);
  // The determinant of the worksheet is that of A times this.
  let gained = field.one;
  sheet.onOperation = (operation) => {
    const text = operation.kind === "swap" ? "-1" : operation.kind === "scale" ? operation.factor : operation.scale;
    if (text === undefined) return undefined;
    gained = field.mul(gained, field.parse(text));
    return operation.kind === "swap"
      ? CHANGES_SIGN
      : ["which multiplies the determinant by ", spell(field.parse(text))];
  };
  eliminateForward(sheet);
  const diagonal = sheet.matrix.diagonal().toFlatArray();
  const value = field.div(diagonal.reduce(field.mul, field.one), gained);
  const work = quotient(diagonal.length > 0 ? product(diagonal.map(spell)) : integer(1n), spell(gained));
  const undo = field.equals(gained, field.one)
    ? ["."]
    : [", and divide by the ", spell(gained), " that the operations brought in."];
  notebook.state(["Multiply the diagonal", ...undo], chain(DET_A, work, spell(value)));
  if (sheet.assumptions.size > 0)
    notebook.state(["The determinant is a polynomial in the entries, so this holds without the assumptions."]);
  return converter(field, a.ring)(value);
}

function byBareiss(notebook: Notebook, a: Matrix): unknown {
  const { ring, rows: size } = a;
  requireElimination(ring, "Bareiss's method", {});
  const sheet = new Worksheet(notebook, a.withBar(undefined), [
    "Multiply crosswise, and divide by the pivot before. No division leaves a remainder.",
  ]);
  let [isNegated, previous] = [false, ring.one];
  sheet.onOperation = ({ kind }) => {
    if (kind === "swap") isNegated = !isNegated;
    return kind === "swap" ? CHANGES_SIGN : undefined;
  };
  for (let top = 0; top < size; top++) {
    const found = range(size).find((i) => i >= top && !sheet.isZero(i, top));
    if (found === undefined) {
      notebook.state([`Column ${top + 1} has no pivot, so the determinant is 0.`]);
      return ring.zero;
    }
    sheet.pivot = [top, top];
    sheet.purpose("A pivot cannot be 0");
    sheet.swap("row", top, found);
    sheet.purpose(`Clear column ${top + 1} below the pivot`);
    for (let i = top + 1; i < size; i++)
      sheet.add("row", i, top, ring.neg(sheet.at(i, top)), { scale: sheet.at(top, top), divisor: previous });
    previous = sheet.at(top, top);
  }
  notebook.state([`The last pivot${isNegated ? ", with its sign changed," : ""} is the determinant.`]);
  return isNegated ? ring.neg(previous) : previous;
}

export function workOutDeterminant(notebook: Notebook, a: Matrix, given: string | undefined): unknown {
  requireSquare(a, "The determinant");
  checkChoice(given, DET_METHODS, "method");
  const hasSymbols = hasParameters(a.ring);
  const isSmall = a.rows <= (hasSymbols ? SYMBOLIC_COFACTOR_SIZE : COFACTOR_SIZE);
  const method = given ?? (isSmall || !isIntegralDomain(a.ring) ? "laplace" : hasSymbols ? "bareiss" : "gauss");
  if (method === "laplace") return expandByCofactors(notebook, a);
  if (method === "gauss") return byRowReduction(notebook, a);
  if (method === "bareiss") return byBareiss(notebook, a);
  throw new RingmatError("unsupported", `The method ${method} has no steps to show. Use laplace, gauss or bareiss.`);
}
