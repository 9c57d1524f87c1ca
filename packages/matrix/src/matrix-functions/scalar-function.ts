// Reads the f of f(A).

import { describe, excerpt } from "@ringmat/basics";
import type { Expression } from "@ringmat/expression";
import { constantValue, functionNamed, isUnknownFunction, parseExpression, plainText, tree } from "@ringmat/expression";
import { ratio } from "@ringmat/integers";
import { type Rational, RingmatError } from "@ringmat/ring";
import { functionFields } from "@ringmat/ring/internal";

/** An expression in one variable. Its other symbols are parameters. */
export interface ScalarFunction {
  readonly expression: Expression;
  readonly variable: string;
}

/** The usual names of the variable, the likeliest first. */
const VARIABLES = ["A", "x", "z"];

function chooseVariable(names: readonly string[], taken: readonly string[], text: string): string {
  if (names.length <= 1) return names[0] ?? "x";
  const usual = VARIABLES.filter((name) => names.includes(name));
  const fresh = (usual.length > 0 ? usual : names).filter((name) => !taken.includes(name));
  if (fresh.length === 1 || (usual.length > 0 && fresh.length > 0)) return fresh[0];
  throw new RingmatError(
    "ambiguous-input",
    `"${excerpt(text)}" has several symbols. Write the matrix as A, or name its variable with --variable or { variable }.`,
  );
}

/** Reads a function's bare name, which may end in m as MATLAB's expm does. Any other word is refused, and not taken for the variable. */
function readName(word: string): ScalarFunction {
  const call = functionNamed(word) ?? functionNamed(word.replace(/m$/, ""));
  if (call) return { expression: call(tree.symbolPower("x", 1)), variable: "x" };
  throw new RingmatError(
    "unsupported",
    `There is no function "${excerpt(word)}". Give one such as exp, or a formula in A.`,
  );
}

function isSymbol(node: Expression, name: string): boolean {
  return node.kind === "symbol" && node.name === name;
}

/** Refuses calls of unknown functions, and A^T and A^H, which mean transposes. */
function requireKnownMeaning({ expression, variable }: ScalarFunction): void {
  const isOpen = (node: Expression): boolean =>
    node.kind === "call"
      ? isUnknownFunction(node.name) && dependsOn(node, variable)
      : node.kind === "power" && variable === "A" && ["T", "H"].some((name) => isSymbol(node.exponent, name));
  if (tree.someNode(expression, isOpen))
    throw new RingmatError(
      "unsupported",
      `${excerpt(plainText(expression))} is no known function of ${variable}. For a product, write *, and for a transpose use transpose.`,
    );
}

/** Reads a function's name, or a formula in which I is the identity. `taken` lists the symbols of the matrix. */
export function readScalarFunction(
  text: unknown,
  taken: readonly string[],
  options: { readonly variable?: string; readonly onNote?: (note: string) => void },
): ScalarFunction {
  if (typeof text !== "string")
    throw new RingmatError(
      "invalid-argument",
      `Expected a function as text, such as "exp" or "cos(t*A)", but got ${describe(text)}.`,
    );
  const word = text.trim();
  if (/^[A-Za-z]{2}[A-Za-z\d]*$/.test(word) && word !== options.variable) return readName(word);
  const isKnown = (name: string): boolean => [...VARIABLES, ...taken, options.variable].includes(name);
  const [read] = functionFields().withEulersNumber([parseExpression(text, isKnown)]);
  const hasIdentity = !taken.includes("I") && options.variable !== "I";
  const expression = tree.mapLeaves(read, (leaf) => (hasIdentity && isSymbol(leaf, "I") ? tree.integer(1n) : leaf));
  const names = [...new Set(tree.symbolsIn(expression))].filter((name) => name !== "i" && name !== "pi");
  const variable = options.variable ?? chooseVariable(names, taken, text);
  if (options.variable !== undefined && !names.includes(variable))
    throw new RingmatError(
      "invalid-argument",
      `"${excerpt(text)}" does not have the variable ${excerpt(String(variable))}.`,
    );
  if (options.variable === undefined && names.length > 1 && variable !== "A")
    options.onNote?.(`${variable} stands for the matrix.`);
  requireKnownMeaning({ expression, variable });
  return { expression, variable };
}

export function dependsOn(node: Expression, variable: string): boolean {
  return tree.symbolsIn(node).includes(variable);
}

/** Gives the value of an exponent that is written as a rational number. */
export function rationalExponent(node: Expression): Rational | undefined {
  if (!tree.isRational(node)) return undefined;
  const { numerator, denominator } = constantValue(node);
  return ratio(numerator, denominator);
}

/** Gives w where the function is x^w, for a w without x. */
export function exponentOfPower({ expression, variable }: ScalarFunction): Expression | undefined {
  if (expression.kind === "root" && isSymbol(expression.radicand, variable)) return tree.fraction(1n, 2n);
  const isPower = expression.kind === "power" && isSymbol(expression.base, variable);
  return isPower && !dependsOn(expression.exponent, variable) ? expression.exponent : undefined;
}
