// Products and whole powers.

import { range } from "@ringmat/basics";
import { type Expression, tree } from "@ringmat/expression";
import { resultOf } from "@ringmat/formats/internal";
import { Matrix, power } from "@ringmat/matrix";
import { requireSquare } from "@ringmat/matrix/internal";
import { entryOf, equation, equationChain, product, raised, symbol, table } from "./formulas.ts";
import { type Notebook, requireReadable } from "./notebook.ts";
import { explainInverse } from "./systems.ts";

export function explainProduct(notebook: Notebook, a: Matrix, b: Matrix): Matrix {
  const result = a.mul(b);
  requireReadable(result.ring, result.toFlatArray());
  for (const i of range(result.rows))
    for (const j of range(result.cols)) {
      const terms = range(a.cols).map((k) => product([entryOf(a, i, k), entryOf(b, k, j)]));
      notebook.state([`Row ${i + 1} times column ${j + 1}: `, equationChain(tree.sum(terms), entryOf(result, i, j))]);
    }
  notebook.conclude(["So the product is"], resultOf(result));
  return result;
}

/** Squares and multiplies, by the binary digits of the exponent from the left. */
export function explainPower(notebook: Notebook, a: Matrix, exponent: bigint): Matrix {
  requireSquare(a, "A power");
  if (exponent === 0n) {
    notebook.conclude(
      ["The power 0 of each square matrix is the identity."],
      resultOf(Matrix.identity(a.ring, a.rows)),
    );
    return power(a, 0n);
  }
  const sign = exponent < 0n ? -1n : 1n;
  const base = sign > 0n ? a : notebook.part(["Find the inverse."], () => explainInverse(notebook, a));
  const name = (count: bigint): Expression => raised(symbol("A"), sign * count);
  let [value, count] = [base, 1n];
  const multiplyBy = (sentence: string, factor: Matrix, itsCount: bigint): void => {
    const next = value.mul(factor);
    requireReadable(next.ring, next.toFlatArray());
    notebook.state([sentence], equation(name(count + itsCount), product([name(count), name(itsCount)]), table(next)));
    [value, count] = [next, count + itsCount];
  };
  for (const digit of (sign * exponent).toString(2).slice(1)) {
    multiplyBy("Square.", value, count);
    if (digit === "1") multiplyBy("Multiply once more.", base, 1n);
  }
  notebook.conclude(["So the power is"], resultOf(value));
  return value;
}
