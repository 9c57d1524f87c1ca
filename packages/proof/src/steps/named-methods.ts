// The ways to invert and to solve that an exercise may name in place of row reduction.

import { range } from "@ringmat/basics";
import { type Expression, tree } from "@ringmat/expression";
import { resultOf } from "@ringmat/formats/internal";
import { adjugate, hstack, inverse, type Matrix, type Solutions, solve } from "@ringmat/matrix";
import { reportDefined, requireSquare } from "@ringmat/matrix/internal";
import { RingmatError } from "@ringmat/ring";
import { toExpression } from "@ringmat/ring/internal";
import type { SOLVE_METHODS } from "../calls/methods.ts";
import { explainLu } from "./decompositions.ts";
import { workOutDeterminant } from "./determinants.ts";
import { determinantOf, entryOf, equation, equationChain, product, raised, symbol, table } from "./formulas.ts";
import { type Notebook, requireReadable } from "./notebook.ts";
import { explainProduct } from "./products.ts";
import { explainInverse, explainSolve, namesOfUnknowns, solutionResult } from "./systems.ts";

export function explainAdjugate(notebook: Notebook, a: Matrix): Matrix {
  requireSquare(a, "The adjugate");
  const result = adjugate(a);
  requireReadable(a.ring, result.toFlatArray());
  for (const i of range(a.rows))
    for (const j of range(a.cols)) {
      const minor = a.rows > 1 ? table(a.without(i, j), true) : tree.integer(1n);
      const signed: Expression = (i + j) % 2 === 1 ? { kind: "negation", operand: minor } : minor;
      notebook.state([`The cofactor of row ${i + 1}, column ${j + 1}:`], equationChain(signed, entryOf(result, j, i)));
    }
  notebook.conclude(["The adjugate is the transposed matrix of the cofactors."], resultOf(result));
  return result;
}

/** Works out det A, which the method divides by, and gives the inverse that shows that it may. */
function divisorOf(notebook: Notebook, a: Matrix): { divisor: Expression; inverted: Matrix } {
  const value = notebook.part(["Find ", determinantOf(symbol("A")), "."], () => workOutDeterminant(notebook, a));
  if (a.ring.isZero(value)) notebook.state(["The determinant is 0, and the method divides by it."]);
  // This throws where the determinant is no unit, and names what is assumed of it.
  return { divisor: toExpression(a.ring, value), inverted: inverse(a, { onAssumption: notebook.onAssumption }) };
}

export function explainInverseByAdjugate(notebook: Notebook, a: Matrix): Matrix {
  const { divisor, inverted } = divisorOf(notebook, a);
  const cofactors = notebook.part(["Find the adjugate."], () => explainAdjugate(notebook, a));
  notebook.state(
    ["Divide the adjugate by the determinant."],
    equation(
      raised(symbol("A"), -1),
      product([{ kind: "quotient", numerator: tree.integer(1n), denominator: divisor }, table(cofactors)]),
    ),
  );
  notebook.conclude(["So the inverse is"], resultOf(inverted));
  return inverted;
}

function byCramer(notebook: Notebook, a: Matrix, b: Matrix, names: readonly string[] | undefined): Matrix {
  if (b.cols !== 1) throw new RingmatError("unsupported", "Cramer's rule takes one right side at a time.");
  const { divisor } = divisorOf(notebook, a);
  const x = solve(a, b, { onAssumption: notebook.onAssumption });
  const nameOf = namesOfUnknowns(notebook, names);
  for (const j of range(a.cols)) {
    const replaced = hstack(range(a.cols).map((k) => (k === j ? b : a.column(k))));
    const value = notebook.part([`Put the right side into column ${j + 1}, and find that determinant.`], () =>
      workOutDeterminant(notebook, replaced),
    );
    const ratio: Expression = { kind: "quotient", numerator: toExpression(replaced.ring, value), denominator: divisor };
    notebook.state(
      ["Divide it by ", determinantOf(symbol("A")), "."],
      equationChain(nameOf(j), ratio, entryOf(x, j, 0)),
    );
  }
  return x;
}

function byInverse(notebook: Notebook, a: Matrix, b: Matrix): Matrix {
  const inverted = notebook.part(["Find the inverse of A."], () => explainInverse(notebook, a));
  reportDefined([b], notebook);
  return notebook.part(["Multiply it by the right side."], () => explainProduct(notebook, inverted, b));
}

function byLu(notebook: Notebook, a: Matrix, b: Matrix, names: readonly string[] | undefined): Solutions {
  const { p, l, u } = notebook.part(["Factor A."], () => explainLu(notebook, a));
  const forward = notebook.part(
    ["Solve ", equation(product(["L", "y"].map(symbol)), product(["P", "b"].map(symbol))), "."],
    () => explainSolve(notebook, l, p.mul(b)),
  );
  // L has ones on its diagonal, so there is always one y.
  return forward.kind === "none"
    ? forward
    : explainSolve(notebook, u, forward.particular, names, "Then solve with U, and y as the right side.");
}

export function explainSolveBy(
  notebook: Notebook,
  a: Matrix,
  b: Matrix,
  method: (typeof SOLVE_METHODS)[number],
  unknowns: readonly string[] | undefined,
): Solutions {
  const names = unknowns?.length === a.cols ? unknowns : undefined;
  if (method === "gauss") return explainSolve(notebook, a, b, names);
  if (method === "lu") return byLu(notebook, a, b, names);
  requireSquare(a, `The method ${method}`);
  const particular = method === "cramer" ? byCramer(notebook, a, b, names) : byInverse(notebook, a, b);
  notebook.conclude(["So the one solution is"], solutionResult(particular, names));
  return { kind: "unique", particular };
}
