import type { ProgressOptions } from "@ringmat/basics";
import { describe, RingmatError } from "@ringmat/basics";
import type { Ring } from "@ringmat/ring";
import { ZZ } from "@ringmat/ring";
import { inSmallestRing } from "@ringmat/ring/internal";
import { matrix } from "../core/inference.ts";
import { Matrix, requireMatrix } from "../core/matrix.ts";
import { det } from "../determinant/det.ts";
import { converted, overSmallestRing } from "../entrywise/conversion.ts";
import { derivationOf, variableOf } from "./derivation.ts";

/** Functions as a list of texts or elements, or as one row or column. */
type FunctionList = Matrix | readonly unknown[];

function columnOf(functions: FunctionList): Matrix {
  if (Array.isArray(functions))
    return functions.length === 0 ? Matrix.zeros(ZZ, 0, 1) : matrix(functions.map((f) => [f]));
  if (!(functions instanceof Matrix))
    throw new RingmatError("invalid-argument", `Expected a list of functions, but got ${describe(functions)}.`);
  if (Math.min(functions.rows, functions.cols) <= 1) return functions.withBar(undefined).reshape(functions.size, 1);
  throw new RingmatError(
    "shape-mismatch",
    `The functions must stand in one row or one column, but the matrix is ${functions.rows}x${functions.cols}.`,
  );
}

function derivationsOf(a: Matrix, variables: readonly string[]): ((element: unknown) => unknown)[] {
  if (!Array.isArray(variables))
    throw new RingmatError(
      "invalid-argument",
      `Expected a list of variables, such as ["x", "y"], but got ${describe(variables)}.`,
    );
  const names = variables.map((variable) => variableOf(a, variable));
  const repeated = names.find((name, k) => names.indexOf(name) < k);
  if (repeated !== undefined) throw new RingmatError("invalid-argument", `The variable ${repeated} is given twice.`);
  return names.map((name) => derivationOf(a.ring, name));
}

function narrowed(a: Matrix): Matrix {
  return a.rebuilt(overSmallestRing(a.tensor));
}

/**
 * The derivative of each entry. Other symbols count as constants.
 * @example derivative(matrix([["cos(x)", "x^2"]]), "x") // [-sin(x) 2*x]
 */
export function derivative(a: Matrix, variable: string): Matrix {
  requireMatrix(a);
  const [derive] = derivationsOf(a, [variable]);
  return narrowed(a.rebuilt(converted(a.tensor, a.ring, derive)));
}

/**
 * The matrix of first derivatives, with a row for each function and a column for each variable.
 * @example jacobian(["r*cos(t)", "r*sin(t)"], ["r", "t"]) // [cos(t) -r*sin(t); sin(t) r*cos(t)]
 */
export function jacobian(functions: FunctionList, variables: readonly string[]): Matrix {
  const column = columnOf(functions);
  const derivations = derivationsOf(column, variables);
  return narrowed(
    Matrix.tabulate(column.ring, column.rows, variables.length, (i, j) => derivations[j](column.at(i, 0))),
  );
}

/**
 * The symmetric matrix of the second derivatives of one function, which is text, an element or a 1×1 matrix.
 * @example hessian("x^2*y", ["x", "y"]) // [2*y 2*x; 2*x 0]
 */
export function hessian(f: unknown, variables: readonly string[]): Matrix {
  const column = columnOf(f instanceof Matrix || Array.isArray(f) ? f : [f]);
  if (column.rows !== 1)
    throw new RingmatError("shape-mismatch", `A Hessian belongs to one function, but there are ${column.rows}.`);
  const derivations = derivationsOf(column, variables);
  const gradient = derivations.map((derive) => derive(column.at(0, 0)));
  const lower = gradient.map((slope, i) => derivations.slice(0, i + 1).map((derive) => derive(slope)));
  const size = variables.length;
  return narrowed(Matrix.tabulate(column.ring, size, size, (i, j) => lower[Math.max(i, j)][Math.min(i, j)]));
}

/** Computes the Wronskian, and gives the ring that it lies in too. */
export function wronskianWithRing(
  functions: FunctionList,
  variable: string,
  options: ProgressOptions,
): { ring: Ring; value: unknown } {
  const column = columnOf(functions);
  const [derive] = derivationsOf(column, [variable]);
  const rows = [column.toFlatArray()];
  while (rows.length < column.rows) rows.push(rows[rows.length - 1].map((f) => derive(f)));
  const value = det(Matrix.fromFlat(column.ring, column.rows, column.rows, rows.flat()), options);
  const { ring, elements } = inSmallestRing(column.ring, [value]);
  return { ring, value: elements[0] };
}

/**
 * The determinant whose rows are the n functions and their derivatives up to order n - 1. If it is not zero, the functions are
 * linearly independent.
 * @example wronskian(["exp(t)", "exp(2*t)"], "t") // exp(3*t)
 */
export function wronskian(functions: FunctionList, variable: string, options: ProgressOptions = {}): unknown {
  return wronskianWithRing(functions, variable, options).value;
}
