import { range } from "@ringmat/basics";
import { type Expression, tree } from "@ringmat/expression";
import { resultOf } from "@ringmat/formats/internal";
import { gramSchmidt, type LU, Matrix, type QR } from "@ringmat/matrix";
import { toExpression } from "@ringmat/ring/internal";
import { equationChain } from "./formulas.ts";
import type { Notebook } from "./notebook.ts";
import { worksheetOverFractions } from "./worksheet.ts";

/** Exchanges rows only to avoid a zero pivot and scales none, so that the factors are those of `lu`. */
export function explainLu(notebook: Notebook, a: Matrix): LU {
  const sheet = worksheetOverFractions(
    notebook,
    a.withBar(undefined),
    "Reduce A to U, and keep each multiplier for L.",
  );
  const field = sheet.ring;
  // Each row carries its place in A and its entries of L through the exchanges.
  const lines: { origin: number; multipliers: unknown[] }[] = range(a.rows).map((origin) => ({
    origin,
    multipliers: [],
  }));
  for (let column = 0, top = 0; column < a.cols; column++) {
    const found = range(a.rows).find((i) => i >= top && !sheet.isZero(i, column));
    if (found === undefined) continue;
    sheet.pivot = [top, column];
    sheet.onOperation = () => ["in P too, and in the multipliers so far"];
    sheet.setPurpose("A pivot cannot be 0");
    sheet.swap("row", top, found);
    [lines[top], lines[found]] = [lines[found], lines[top]];
    sheet.assumeNonZero(sheet.at(top, column));
    sheet.setPurpose(`Clear column ${column + 1} below the pivot`);
    for (let i = top + 1; i < a.rows; i++) {
      const multiplier = field.div(sheet.at(i, column), sheet.at(top, column));
      lines[i].multipliers.push(multiplier);
      sheet.onOperation = () => ["so L gets ", toExpression(field, multiplier), ` in row ${i + 1}, column ${top + 1}`];
      sheet.add("row", i, top, field.neg(multiplier));
    }
    top++;
  }
  const p = Matrix.tabulate(field, a.rows, a.rows, (i, j) => (lines[i].origin === j ? field.one : field.zero));
  const l = Matrix.tabulate(
    field,
    a.rows,
    a.rows,
    (i, j) => lines[i].multipliers[j] ?? (i === j ? field.one : field.zero),
  );
  notebook.conclude(["P times A is L times U."], resultOf({ P: p, L: l, U: sheet.matrix }));
  sheet.reportAssumptions();
  return { p, l, u: sheet.matrix };
}

/** Makes the columns orthogonal. With `isPart` it shows only those columns, and leaves the names Q and R to the caller. */
export function explainGramSchmidt(notebook: Notebook, a: Matrix, isPart = false): QR {
  const sheet = worksheetOverFractions(
    notebook,
    a.withBar(undefined),
    "Take from each column its projections on the columns before it.",
  );
  const field = sheet.ring;
  const dot = (k: number, j: number): unknown =>
    sheet.matrix.column(k).conjugateTranspose().mul(sheet.matrix.column(j)).at(0, 0);
  const dotFormula = (k: number, j: number): Expression => ({
    kind: "call",
    name: "dot",
    operands: [k, j].map((index) => sheet.name("column", index)),
  });
  const basis: number[] = [];
  const columnsOfR = range(a.cols).map((j) => {
    const coefficients = basis.map((k) => {
      const [along, square] = [dot(k, j), dot(k, k)];
      const coefficient = field.div(along, square);
      const values = tree.quotient(toExpression(field, along), toExpression(field, square));
      sheet.setPurpose(
        "With ",
        equationChain(tree.quotient(dotFormula(k, j), dotFormula(k, k)), values, toExpression(field, coefficient)),
      );
      if (field.isZero(coefficient)) notebook.state([`Column ${j + 1} is orthogonal to column ${k + 1} already.`]);
      sheet.add("column", j, k, field.neg(coefficient));
      return coefficient;
    });
    if (sheet.entries("column", j).every(field.isZero)) {
      notebook.state([`Nothing is left of column ${j + 1}, so it is dropped.`]);
      return coefficients;
    }
    // A non-zero vector is orthogonal to itself, and `gramSchmidt` throws the error that explains it.
    if (field.isZero(dot(j, j))) gramSchmidt(a);
    sheet.assumeNonZero(dot(j, j));
    basis.push(j);
    return [...coefficients, field.one];
  });
  const q = sheet.matrix.submatrix(undefined, basis);
  const r = Matrix.tabulate(field, basis.length, a.cols, (k, j) => columnsOfR[j][k] ?? field.zero);
  if (isPart) notebook.conclude(["These columns are orthogonal."], resultOf(q));
  else
    notebook.conclude(
      ["The columns of Q are orthogonal, R holds the multiples, and A is Q times R."],
      resultOf({ Q: q, R: r }),
    );
  sheet.reportAssumptions();
  return { q, r };
}
