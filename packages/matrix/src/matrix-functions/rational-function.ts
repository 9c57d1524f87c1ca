// A quotient of polynomials needs no eigenvalue, and so works over any ring.

import { excerpt, withProgress } from "@ringmat/basics";
import type { Expression } from "@ringmat/expression";
import { constantValue, plainText, tree } from "@ringmat/expression";
import { RingmatError } from "@ringmat/ring";
import type { EliminationOptions } from "../basics/options.ts";
import { Matrix } from "../core/matrix.ts";
import { inverse } from "../systems/inverse.ts";
import type { ScalarFunction } from "./scalar-function.ts";
import { dependsOn, rationalExponent } from "./scalar-function.ts";

/** Tells whether the variable stands only in sums, products, quotients and whole powers. */
export function isRationalFunction({ expression, variable }: ScalarFunction): boolean {
  return !tree.someNode(expression, (node) => {
    if (!dependsOn(node, variable)) return false;
    if (node.kind === "power") return rationalExponent(node.exponent)?.denominator !== 1n;
    return node.kind === "call" || node.kind === "root";
  });
}

export function rationalFunctionOf(
  a: Matrix,
  { expression, variable }: ScalarFunction,
  options: EliminationOptions,
): Matrix {
  const inverted = (m: Matrix): Matrix => {
    try {
      return inverse(m, options);
    } catch (error) {
      if (!(error instanceof RingmatError) || error.code !== "not-invertible") throw error;
      throw new RingmatError(
        "no-solution",
        `${excerpt(plainText(expression))} divides by a matrix that has no inverse.`,
      );
    }
  };
  const evaluate = (node: Expression): Matrix => {
    if (!dependsOn(node, variable)) return Matrix.identity(a.ring, a.rows).scale(plainText(node));
    if (node.kind === "sum") return node.terms.map(evaluate).reduce((x, y) => x.add(y));
    if (node.kind === "negation") return evaluate(node.operand).neg();
    if (node.kind === "product") return node.factors.map(evaluate).reduce((x, y) => x.mul(y));
    if (node.kind === "quotient") return evaluate(node.numerator).mul(inverted(evaluate(node.denominator)));
    if (node.kind !== "power") return a;
    const { numerator: n } = constantValue(node.exponent);
    return n < 0n ? inverted(evaluate(node.base)).pow(-n) : evaluate(node.base).pow(n);
  };
  return withProgress(options.onProgress, () => evaluate(expression));
}
