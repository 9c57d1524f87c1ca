// Questions about spans, for vectors that stand in columns by their coordinates.

import { range } from "@ringmat/basics";
import { tree } from "@ringmat/expression";
import { resultOf } from "@ringmat/formats/internal";
import { hstack, leastSquares, Matrix } from "@ringmat/matrix";
import { RingmatError } from "@ringmat/ring";
import { workOutDeterminant } from "./determinants.ts";
import { eliminateForward, eliminateFully } from "./elimination.ts";
import { adjointOf, entryOf, equation, equationChain, listed, product, symbol, table } from "./formulas.ts";
import type { Notebook } from "./notebook.ts";
import { explainProduct } from "./products.ts";
import { explainNullspace, explainSolve, solutionResult } from "./systems.ts";
import { worksheetOverFractions } from "./worksheet.ts";

const IN_COLUMNS = "Write the coordinates of the vectors in columns";

function pivotsOf(notebook: Notebook, a: Matrix, opening: string): number[] {
  const sheet = worksheetOverFractions(notebook, a.withBar(undefined), opening);
  const pivots = eliminateForward(sheet);
  sheet.reportAssumptions();
  return pivots;
}

function columnsNamed(columns: readonly number[]): string[] {
  return [columns.length === 1 ? "column " : "columns ", ...listed(columns.map((j) => String(j + 1)))];
}

export function explainColumnSpace(notebook: Notebook, a: Matrix, opening = "Reduce A to find its pivots."): Matrix {
  const pivots = pivotsOf(notebook, a, opening);
  const basis = a.submatrix(undefined, pivots);
  const sentence =
    pivots.length === 0
      ? ["There is no pivot, so the space holds only the zero vector."]
      : [
          "The pivots are in ",
          ...columnsNamed(pivots),
          `. Those of the first matrix are a basis, so the dimension is ${pivots.length}.`,
        ];
  notebook.conclude(sentence, resultOf(basis));
  return basis;
}

export function explainRowSpace(notebook: Notebook, a: Matrix): Matrix {
  const sheet = worksheetOverFractions(notebook, a.withBar(undefined), "Reduce A, which keeps the span of its rows.");
  const pivots = eliminateFully(sheet);
  const basis = sheet.matrix.submatrix(range(pivots.length));
  const sentence =
    pivots.length === 0 ? "The space holds only the zero vector." : "The rows that are not zero are a basis.";
  notebook.conclude([sentence], resultOf(basis));
  sheet.reportAssumptions();
  return basis;
}

export function explainBasis(notebook: Notebook, a: Matrix, extend: boolean | undefined): Matrix {
  return extend
    ? explainColumnSpace(
        notebook,
        hstack(a, Matrix.identity(a.ring, a.rows)),
        `${IN_COLUMNS}, and the standard basis after them.`,
      )
    : explainColumnSpace(notebook, a, `${IN_COLUMNS}.`);
}

export function explainIndependence(notebook: Notebook, a: Matrix): boolean {
  const pivots = pivotsOf(notebook, a, `${IN_COLUMNS}.`);
  const free = range(a.cols).find((j) => !pivots.includes(j));
  notebook.state([
    free === undefined
      ? "Every column has a pivot, so the vectors are independent."
      : `Column ${free + 1} has no pivot, so its vector is ${free === 0 ? "zero" : "a combination of those before it"}. The vectors are dependent.`,
  ]);
  return free === undefined;
}

export function explainMembership(notebook: Notebook, v: Matrix, list: Matrix): boolean {
  const found = explainSolve(notebook, list, v, undefined, `${IN_COLUMNS}, with v as the right side.`);
  notebook.state([
    found.kind === "none"
      ? "So v is not in the span."
      : "A solution holds the weights of a combination, so v is in the span.",
  ]);
  return found.kind !== "none";
}

export function explainCoordinates(notebook: Notebook, vectors: Matrix, basis: Matrix): Matrix {
  const found = explainSolve(
    notebook,
    basis,
    vectors,
    undefined,
    "Write the basis in columns, and on the right what it is to express.",
  );
  if (found.kind === "unique") return found.particular;
  throw found.kind === "none"
    ? new RingmatError("no-solution", "A vector does not lie in the span of the basis.")
    : new RingmatError("not-unique", "The vectors of the basis are dependent, so coordinates are not unique.");
}

export function explainComplement(notebook: Notebook, a: Matrix): Matrix {
  const rows = a.conjugateTranspose();
  const written = rows.equals(a.transpose()) ? "vectors" : "conjugates of the vectors";
  return explainNullspace(notebook, rows, `Write the ${written} in rows. Their nullspace is the complement.`);
}

export function explainLeastSquares(notebook: Notebook, a: Matrix, b: Matrix, names?: readonly string[]): Matrix {
  const answer = leastSquares(a, b);
  const [adjoint, name] = [a.conjugateTranspose(), adjointOf("A", a)];
  const [left, right] = [adjoint.mul(a), adjoint.mul(b)];
  const [gram, projected] = ["A", "b"].map((factor) => product([name, symbol(factor)]));
  notebook.state(
    ["The normal equations are ", equation(product([name, symbol("A"), symbol("x")]), projected), ", with"],
    equation(gram, table(left)),
  );
  notebook.state(["and"], equation(projected, table(right)));
  const found = notebook.part(["Solve them."], () => explainSolve(notebook, left, right, names));
  const sentence =
    found.kind === "unique"
      ? "So the nearest is"
      : "All these are equally near. The shortest is the one that is orthogonal to the nullspace:";
  notebook.conclude([sentence], solutionResult(answer, names));
  return answer;
}

export function explainProjection(notebook: Notebook, vectors: Matrix, list: Matrix, what: string): Matrix {
  const weights = notebook.part(
    [`Let A have the vectors as its columns, and let b be ${what}. Bring Ax nearest to b.`],
    () => explainLeastSquares(notebook, list, vectors),
  );
  notebook.state(["The projection is A times that."]);
  return explainProduct(notebook, list, weights);
}

export function explainDot(notebook: Notebook, u: Matrix, v: Matrix): Matrix {
  const left = u.conjugateTranspose();
  const value = left.mul(v);
  const terms = range(u.rows).map((k) => product([entryOf(left, 0, k), entryOf(v, k, 0)]));
  const sentence = left.equals(u.transpose())
    ? "Multiply entry by entry, and add."
    : "Conjugate u, multiply entry by entry, and add.";
  notebook.state([sentence], equationChain(tree.sum(terms), entryOf(value, 0, 0)));
  return value;
}

/** The caller has checked that each vector has three entries. */
export function explainCross(notebook: Notebook, u: Matrix, v: Matrix): Matrix {
  const rows = hstack(u, v).transpose();
  notebook.write({ kind: "start", matrix: rows }, ["Write u above v."]);
  const entries = range(3).map((j) => {
    const columns = [(j + 1) % 3, (j + 2) % 3];
    const heading = `Entry ${j + 1} is the determinant of columns ${columns[0] + 1} and ${columns[1] + 1}.`;
    return notebook.part([heading], () => workOutDeterminant(notebook, rows.submatrix(undefined, columns)));
  });
  const result = Matrix.columnVector(rows.ring, entries);
  notebook.conclude(["So the cross product is"], resultOf(result));
  return result;
}

export function explainIntersection(notebook: Notebook, first: Matrix, second: Matrix): Matrix {
  const weights = notebook.part(
    ["A common vector is a combination of the first list that equals one of the second."],
    () =>
      explainNullspace(
        notebook,
        hstack(first, second.neg()),
        `${IN_COLUMNS}, those of the second list with their signs changed.`,
      ),
  );
  if (weights.cols === 0) {
    notebook.state(["So the spans share only the zero vector."]);
    return Matrix.zeros(weights.ring, first.rows, 0);
  }
  const common = first.mul(weights.submatrix({ end: first.cols }));
  return explainColumnSpace(
    notebook,
    common,
    "Combine the first list with the weights at the top of each column. These span the intersection.",
  );
}
