// The steps for a fitted polynomial, a steady state and an angle.

import type { Expression } from "@ringmat/expression";
import { tree } from "@ringmat/expression";
import { resultOf } from "@ringmat/formats/internal";
import { Matrix } from "@ringmat/matrix";
import {
  equation,
  explainDot,
  explainLeastSquares,
  explainNullspace,
  listed,
  type Notebook,
  product,
  symbol,
  table,
} from "@ringmat/proof/internal";
import { toExpression } from "@ringmat/ring/internal";
import { designMatrix } from "../models/fit.ts";
import { readChain, scaledToSumOne } from "../models/steady-state.ts";
import { cellOf, formulaAt } from "../reading/cells.ts";
import type { VectorOptions } from "../vectors/space.ts";

export function explainFit(notebook: Notebook, points: Matrix, options: VectorOptions): Matrix {
  const [a, b] = [designMatrix(points, options), points.column(1)];
  notebook.state(
    ["Each point gives A a row with the powers of its first coordinate, from the power 0 up."],
    equation(symbol("A"), table(a)),
  );
  notebook.state(["The second coordinates are the right side."], equation(symbol("b"), table(b)));
  return notebook.part(["Find the coefficients by least squares, the constant one first."], () =>
    explainLeastSquares(notebook, a, b),
  );
}

export function explainSteadyState(notebook: Notebook, chain: Matrix): Matrix {
  const { a, total, lines } = readChain(chain);
  if (lines === "rows")
    notebook.state([`The rows sum to ${total}, so let A be the transpose.`], equation(symbol("A"), table(a)));
  const shifted = total === 0 ? symbol("A") : tree.sum([symbol("A"), tree.negation(symbol("I"))]);
  const basis = notebook.part(["A steady state lies in the nullspace of ", shifted, "."], () =>
    explainNullspace(notebook, a.sub(Matrix.identity(a.ring, a.rows).scale(total)), "Reduce that matrix."),
  );
  const { states, sums } = scaledToSumOne(basis, { onAssumption: notebook.onAssumption });
  const answer = lines === "rows" ? states.transpose() : states;
  const divisors = listed(sums.map((sum) => toExpression(basis.ring, sum)));
  const opening =
    sums.length === 1
      ? "Divide the vector by the sum of its entries, "
      : "Divide the vectors by the sums of their entries, ";
  notebook.conclude([opening, ...divisors, lines === "rows" ? ", and transpose." : "."], resultOf(answer));
  return answer;
}

/** Works out the cosine of the angle. */
export function explainCosine(notebook: Notebook, u: Matrix, v: Matrix): void {
  const pairs = [
    ["u with v", u, v],
    ["u with itself", u, u],
    ["v with itself", v, v],
  ] as const;
  const [uv, uu, vv] = pairs.map(([words, left, right]) =>
    notebook.part([`Find the dot product of ${words}.`], () => explainDot(notebook, left, right)),
  );
  const isReal = uv.equals(uv.conjugate());
  const above = isReal
    ? formulaAt(uv)
    : formulaAt(cellOf(tree.quotient(formulaAt(uv.add(uv.conjugate())), tree.integer(2n))));
  const below = product([uu, vv].map((square): Expression => ({ kind: "root", radicand: formulaAt(square) })));
  notebook.state(
    [`The cosine of the angle is ${isReal ? "" : "the real part of "}the first, over the lengths of the vectors.`],
    { kind: "quotient", numerator: above, denominator: below },
  );
}
