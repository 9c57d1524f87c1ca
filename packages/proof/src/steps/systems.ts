// Echelon forms, and what is read off them.

import { range } from "@ringmat/basics";
import { type Expression, tree } from "@ringmat/expression";
import type { Result } from "@ringmat/formats/internal";
import { resultOf } from "@ringmat/formats/internal";
import { type Echelon, hstack, inverse, Matrix, type Solutions } from "@ringmat/matrix";
import { requireSquare } from "@ringmat/matrix/internal";
import { isField, RingmatError } from "@ringmat/ring";
import { isResidueRing, toExpression } from "@ringmat/ring/internal";
import { eliminateBackward, eliminateForward, eliminateFully } from "./elimination.ts";
import { combination, equation, listed, numberedNames, product, symbol, table } from "./formulas.ts";
import type { Notebook } from "./notebook.ts";
import { Worksheet, worksheetOverFractions } from "./worksheet.ts";

/** Starts a worksheet on [A | B]. Residues stay as they are, since a composite modulus has no field of fractions. */
function augmentedWorksheet(notebook: Notebook, a: Matrix, b: Matrix, opening: string): Worksheet {
  const joined = hstack(a, b).withBar(a.cols > 0 && b.cols > 0 ? a.cols : undefined);
  if (isResidueRing(a.ring)) return new Worksheet(notebook, joined, [opening]);
  return worksheetOverFractions(notebook, joined, opening);
}

function freeColumns(pivots: readonly number[], unknowns: number): number[] {
  return range(unknowns).filter((column) => !pivots.includes(column));
}

export function explainEchelon(notebook: Notebook, a: Matrix, isReduced: boolean): Echelon {
  const sheet = worksheetOverFractions(notebook, a, "Start with the matrix.");
  const pivots = eliminateForward(sheet);
  if (isReduced) eliminateBackward(sheet, pivots);
  const { matrix } = sheet;
  const form = isReduced ? "This is the reduced row echelon form." : "This is one of its row echelon forms.";
  notebook.conclude([`${form} The rank is ${pivots.length}.`], resultOf(matrix));
  return { matrix, pivots, rank: pivots.length, assumptions: sheet.reportAssumptions() };
}

export function explainInverse(notebook: Notebook, a: Matrix, name = "A"): Matrix {
  requireSquare(a, "An inverse");
  const opening = `Write the identity beside ${name}, and reduce the left half.`;
  const sheet = augmentedWorksheet(notebook, a, Matrix.identity(a.ring, a.rows), opening);
  const pivots = eliminateForward(sheet, a.cols);
  if (pivots.length < a.rows) {
    const missing = isField(sheet.ring) ? "a row of zeros" : "a column in which no unit can be made";
    notebook.state([`The left half has ${missing}, so there is no inverse.`]);
    // This throws the error that explains it.
    return inverse(a);
  }
  eliminateBackward(sheet, pivots);
  const result = sheet.matrix.submatrix(undefined, { start: a.cols });
  notebook.conclude(["The left half is the identity, so the right half is the inverse."], resultOf(result));
  sheet.reportAssumptions();
  return result;
}

/** Reads a basis of the nullspace off the first `unknowns` columns of a reduced echelon form, one vector a free column. */
export function nullspaceBasis(reduced: Matrix, pivots: readonly number[], unknowns: number): Matrix {
  const { ring } = reduced;
  const free = freeColumns(pivots, unknowns);
  return Matrix.tabulate(ring, unknowns, free.length, (j, f) =>
    pivots.includes(j) ? ring.neg(reduced.at(pivots.indexOf(j), free[f])) : j === free[f] ? ring.one : ring.zero,
  );
}

/** Names the unknowns as given, or else as x1, x2 and so on. */
export function namesOfUnknowns(notebook: Notebook, names: readonly string[] | undefined): (j: number) => Expression {
  return names ? (j) => symbol(names[j]) : numberedNames(notebook.names, ["x", "y", "z", "u"]);
}

/** Says which unknowns are free, and writes the others in terms of them. */
function writeGeneralSolution(
  notebook: Notebook,
  pivots: readonly number[],
  basis: Matrix,
  particular?: Matrix,
  names?: readonly string[],
): void {
  const { ring, rows: unknowns } = basis;
  const nameOf = namesOfUnknowns(notebook, names);
  const free = freeColumns(pivots, unknowns).map(nameOf);
  const verb = free.length === 1 ? " is free, since its column has" : " are free, since their columns have";
  notebook.state([...listed(free), `${verb} no pivot.`]);
  if (particular && particular.cols !== 1) return;
  const equations = pivots.map((j) => {
    const parts = [
      toExpression(ring, particular?.at(j, 0) ?? ring.zero),
      combination(
        ring,
        free.map((name, f) => [basis.at(j, f), name]),
      ),
    ];
    return equation(nameOf(j), tree.sum(parts.filter((part) => !tree.isInteger(part, 0n))));
  });
  const vectors = free.map((name, f) => product([name, table(basis.column(f))]));
  const general = tree.sum([...(particular && !particular.isZero() ? [table(particular)] : []), ...vectors]);
  const opening = equations.length > 0 ? ["The rows say ", ...listed(equations), ". "] : [];
  notebook.state(
    [...opening, "As a vector:"],
    equation({ kind: "table", rows: range(unknowns).map((j) => [nameOf(j)]), isDeterminant: false }, general),
  );
}

export function explainNullspace(
  notebook: Notebook,
  a: Matrix,
  opening = "Reduce A, which keeps its nullspace.",
): Matrix {
  const sheet = worksheetOverFractions(notebook, a.withBar(undefined), opening);
  const pivots = eliminateFully(sheet);
  const basis = nullspaceBasis(sheet.matrix, pivots, a.cols);
  if (basis.cols === 0) notebook.state(["Every column has a pivot, so the nullspace holds only the zero vector."]);
  else {
    writeGeneralSolution(notebook, pivots, basis);
    notebook.conclude(["These columns are a basis of the nullspace."], resultOf(basis));
  }
  sheet.reportAssumptions();
  return basis;
}

export function explainLeftNullspace(notebook: Notebook, a: Matrix): Matrix {
  const rows = notebook
    .part(["The left nullspace is the nullspace of the transpose."], () =>
      explainNullspace(notebook, a.transpose(), "Reduce the transpose."),
    )
    .transpose();
  if (rows.rows > 0) notebook.conclude(["Write them as rows."], resultOf(rows));
  return rows;
}

export function explainNullity(notebook: Notebook, a: Matrix): number {
  const { rank } = explainEchelon(notebook, a.withBar(undefined), false);
  notebook.state([`The nullity is the number of columns less the rank: ${a.cols} - ${rank} = ${a.cols - rank}.`]);
  return a.cols - rank;
}

/** Reduces an augmented matrix whose first `unknowns` columns are the coefficients, and reads off its solutions. */
function solveAugmented(sheet: Worksheet, unknowns: number, names: readonly string[] | undefined): Solutions {
  const { notebook, ring } = sheet;
  const pivots = eliminateForward(sheet, unknowns);
  if (!isField(ring) && pivots.length < unknowns) {
    throw new RingmatError(
      "unsupported",
      `Over ${ring}, steps need a unit as the pivot of each column. Ask for the answer alone.`,
    );
  }
  const [contradiction] = sheet.matrix.toTriples().filter(([i]) => i >= pivots.length);
  if (contradiction) {
    const [i, , value] = contradiction;
    sheet.assumeNonZero(value);
    const claim = equation(toExpression(ring, ring.zero), toExpression(ring, value));
    notebook.state([`Row ${i + 1} says `, claim, ", so there is no solution."]);
    return { kind: "none" };
  }
  eliminateBackward(sheet, pivots);
  const particular = Matrix.tabulate(ring, unknowns, sheet.matrix.cols - unknowns, (j, k) =>
    pivots.includes(j) ? sheet.at(pivots.indexOf(j), unknowns + k) : ring.zero,
  );
  if (pivots.length === unknowns) {
    notebook.conclude(["Every unknown has a pivot, so this is the one solution."], solutionResult(particular, names));
    return { kind: "unique", particular };
  }
  const basis = nullspaceBasis(sheet.matrix, pivots, unknowns);
  writeGeneralSolution(notebook, pivots, basis, particular, names);
  if (!names)
    notebook.conclude(
      ["There are many solutions: particular, plus any combination of the columns of basis."],
      resultOf({ particular, basis }),
    );
  return { kind: "many", particular, basis };
}

/** Lays out the one solution, under the names of its unknowns where it has them. */
export function solutionResult(particular: Matrix, names: readonly string[] | undefined): Result {
  if (names?.length !== particular.size) return resultOf(particular);
  const { ring } = particular;
  const named = names.map((name, j) => [name, { kind: "element", ring, value: particular.at(j, 0) }]);
  return { kind: "parts", parts: Object.fromEntries(named) };
}

export function explainSolve(
  notebook: Notebook,
  a: Matrix,
  b: Matrix,
  names?: readonly string[],
  opening = "Start with the augmented matrix.",
): Solutions {
  const sheet = augmentedWorksheet(notebook, a, b, opening);
  const result = solveAugmented(sheet, a.cols, names?.length === a.cols && b.cols === 1 ? names : undefined);
  sheet.reportAssumptions();
  return result;
}
