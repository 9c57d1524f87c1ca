// The exponential and the n-th power of a matrix, through its Jordan form.

import { range } from "@ringmat/basics";
import { type Expression, tree } from "@ringmat/expression";
import { resultOf } from "@ringmat/formats/internal";
import { exponential, type Matrix, powerFormula } from "@ringmat/matrix";
import type { ClosedForm } from "@ringmat/matrix/internal";
import { factorial } from "@ringmat/matrix/internal";
import { entryOf, equation, product, raised, symbol } from "./formulas.ts";
import type { Notebook } from "./notebook.ts";
import { explainJordan } from "./similarity.ts";
import { explainInverse } from "./systems.ts";

/** Explains f(A) = P·f(J)·P⁻¹. `entry` writes the k-th derivative of f at an eigenvalue, divided by k!. */
function byJordanForm<F extends ClosedForm>(
  notebook: Notebook,
  a: Matrix,
  answer: F,
  applied: (name: Expression) => Expression,
  entry: (root: Expression, k: number) => Expression,
): F {
  const { blocks, matrix, p } = notebook.part(["Bring A to its Jordan form."], () => explainJordan(notebook, a));
  notebook.part(["Invert P."], () => explainInverse(notebook, p, "P"));
  const owners = blocks.flatMap(({ size }, k) => range(size).map(() => k));
  const rows = owners.map((owner, i) =>
    owners.map((other, j) => (owner === other && j >= i ? entry(entryOf(matrix, i, i), j - i) : tree.integer(0n))),
  );
  const inner = applied(symbol("J"));
  const from = blocks.filter(({ eigenvalue: { field, element } }) => field.isZero(element)).map(({ size }) => size);
  const validity = inner.kind === "power" && from.length > 0 ? `, from the power ${Math.max(...from)} on` : "";
  notebook.state(
    [`Take each block by itself${validity}.`],
    equation(inner, { kind: "table", rows, isDeterminant: false }),
  );
  notebook.conclude(
    ["Multiply out ", equation(applied(symbol("A")), product([symbol("P"), inner, raised(symbol("P"), -1)])), "."],
    resultOf(answer),
  );
  return answer;
}

function overFactorial(factors: readonly Expression[], k: number): Expression {
  return tree.quotient(factors.length > 0 ? product(factors) : tree.integer(1n), tree.integer(factorial(k)));
}

export function explainExponential(notebook: Notebook, a: Matrix): ReturnType<typeof exponential> {
  const answer = exponential(a, { onAssumption: notebook.onAssumption });
  const time = symbol(answer.formula().variable);
  const exp = (rate: Expression): Expression => ({ kind: "call", name: "exp", operands: [tree.term(rate, [time])] });
  return byJordanForm(notebook, a, answer, exp, (root, k) =>
    overFactorial([...(k > 0 ? [raised(time, k)] : []), ...(tree.isInteger(root, 0n) ? [] : [exp(root)])], k),
  );
}

export function explainPowerFormula(notebook: Notebook, a: Matrix): ReturnType<typeof powerFormula> {
  const answer = powerFormula(a, { onAssumption: notebook.onAssumption });
  const count = symbol(answer.formula().variable);
  const less = (k: number): Expression => (k === 0 ? count : tree.sum([count, tree.fraction(BigInt(-k), 1n)]));
  return byJordanForm(
    notebook,
    a,
    answer,
    (name) => raised(name, count),
    (root, k) =>
      tree.isInteger(root, 0n)
        ? root
        : overFactorial([...range(k).map(less), ...(tree.isInteger(root, 1n) ? [] : [raised(root, less(k))])], k),
  );
}
