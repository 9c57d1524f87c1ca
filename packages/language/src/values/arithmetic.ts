import { divisionByZero, excerpt } from "@ringmat/basics";
import { cellOf, entryText, formulaAt, freshNames } from "@ringmat/course/internal";
import type { Expression } from "@ringmat/expression";
import { plainText, tree } from "@ringmat/expression";
import type { EliminationOptions, MatrixFunctionOptions } from "@ringmat/matrix";
import { inverse, kronecker, Matrix, matrixFunction, power } from "@ringmat/matrix";
import { holdsNumbers } from "@ringmat/matrix/internal";
import type { Ring } from "@ringmat/ring";
import { RingmatError, ZZ } from "@ringmat/ring";
import { layersOf } from "@ringmat/ring/internal";
import { asInteger, asMatrix, mainPartOf } from "./results.ts";
import type { Value } from "./value.ts";
import { describeValue, matrixValue } from "./value.ts";

// The operators, on scalars, matrices and the identity without a size.

type Operand = Value & { kind: "scalar" | "identity" | "matrix" };

export function operandOf(given: Value): Operand {
  const value = mainPartOf(given);
  if (value.kind === "scalar" || value.kind === "identity") return value;
  return { kind: "matrix", matrix: asMatrix(value, "An operand").withBar(undefined) };
}

/** Brings a number into a ring that rounds or reduces. Until then it stays exact, since it may be an exponent or an index. */
export function fitted(a: Matrix, ring: Ring): Matrix {
  const { constants } = layersOf(ring);
  const isForeign =
    a.ring.isExact && a.ring.characteristic === 0n && (!constants.isExact || constants.characteristic !== 0n);
  return isForeign && holdsNumbers(a.slice) ? a.over(constants) : a;
}

/** Fits each operand to the ring of the other. */
function together(a: Operand, b: Operand): [Matrix, Matrix] {
  return [fitted(a.matrix, b.matrix.ring), fitted(b.matrix, a.matrix.ring)];
}

/** Multiplies a matrix by the one entry of `factor`, over a ring that holds both. */
function scaled(factor: Matrix, a: Matrix): Matrix {
  return kronecker(factor, a);
}

/** Gives a scalar or the identity the shape of a matrix that it is added to or compared with. */
function shapedLike(value: Operand, cell: Matrix, { rows, cols }: Matrix): Matrix | undefined {
  if (value.kind === "matrix" || rows * cols === 1) return cell;
  if (cell.isZero()) return Matrix.zeros(cell.ring, rows, cols);
  if (value.kind === "scalar") return undefined;
  if (rows !== cols)
    throw new RingmatError("shape-mismatch", `I is square, and does not fit a ${rows}x${cols} matrix.`);
  return scaled(cell, Matrix.identity(ZZ, rows));
}

function numberPlusMatrix(cell: Matrix): RingmatError {
  const number = excerpt(plainText(tree.term(formulaAt(cell), [tree.symbolPower("I", 1)])));
  return new RingmatError(
    "ambiguous-input",
    `A matrix plus a number can be read two ways. For the diagonal write ${number}, and for each entry ${number.replace(/I(?=[^I]*$)/, "ones(rows, cols)")}.`,
  );
}

export function add(first: Value, second: Value): Value {
  const [a, b] = [first, second].map(operandOf);
  const [x, y] = together(a, b);
  if (a.kind !== "matrix" && b.kind !== "matrix") {
    const number = a.kind === b.kind ? undefined : a.kind === "scalar" ? x : y;
    if (number && !number.isZero()) throw numberPlusMatrix(number);
    return { kind: number ? "identity" : a.kind, matrix: x.add(y) };
  }
  const model = a.kind === "matrix" ? x : y;
  const [left, right] = [shapedLike(a, x, model), shapedLike(b, y, model)];
  if (!left || !right) throw numberPlusMatrix(left ? y : x);
  // `add` would spread a row or a column over a matrix.
  if (left.rows !== right.rows || left.cols !== right.cols)
    throw new RingmatError("shape-mismatch", `Cannot add ${describeValue(a)} and ${describeValue(b)}.`);
  return matrixValue(left.add(right));
}

export function negate(value: Value): Value {
  const { kind, matrix } = operandOf(value);
  return { kind, matrix: matrix.neg() };
}

/** Multiplies in the order written. A 1×1 matrix, such as u'v, counts as a scalar. */
export function multiply(first: Value, second: Value): Value {
  const [a, b] = [first, second].map(operandOf);
  const [x, y] = together(a, b);
  const kind = (["matrix", "identity"] as const).find((own) => a.kind === own || b.kind === own) ?? "scalar";
  return { kind, matrix: x.size === 1 ? scaled(x, y) : y.size === 1 ? scaled(y, x) : x.mul(y) };
}

export function invert(value: Value, options: EliminationOptions): Value {
  const { kind, matrix } = operandOf(value);
  if (kind !== "matrix" && matrix.isZero()) throw divisionByZero();
  return { kind, matrix: inverse(matrix, options) };
}

/** Decides whether two values are equal. Matrices of different shapes are not. */
export function areEqual(first: Value, second: Value): boolean {
  const [p, q] = [first, second].map(mainPartOf);
  if (p.kind === "list" && q.kind === "list")
    return p.items.length === q.items.length && p.items.every((item, k) => areEqual(item, q.items[k]));
  if (p.kind === "result" && q.kind === "result" && p.result.kind === "plain" && q.result.kind === "plain")
    return p.result.value === q.result.value;
  const [a, b] = [p, q].map(operandOf);
  const [x, y] = together(a, b);
  const model = a.kind === "matrix" ? x : y;
  if (!model.isSquare() && [a, b].some(({ kind }) => kind === "identity")) return x.isZero() && y.isZero();
  const [left, right] = [shapedLike(a, x, model), shapedLike(b, y, model)];
  if (!left || !right)
    throw new RingmatError(
      "ambiguous-input",
      "A matrix is compared with a number. For a multiple of the identity, write I after the number.",
    );
  return left.equals(right);
}

/** Applies a formula in x to a scalar, or to a square matrix as a function of it. */
export function applied(formula: (x: Expression) => Expression, value: Value, options: MatrixFunctionOptions): Value {
  const { kind, matrix } = operandOf(value);
  if (matrix.size === 1) {
    if (matrix.ring.characteristic !== 0n)
      throw new RingmatError("undefined-over-ring", `The elements of ${matrix.ring} take no such function.`);
    return { kind, matrix: fitted(cellOf(formula(formulaAt(matrix))), matrix.ring) };
  }
  const taken = tree.symbolsIn(formula(tree.integer(0n)));
  const [variable] = freshNames("A", 1, taken);
  return matrixValue(
    matrixFunction(matrix, entryText(formula(tree.symbolPower(variable, 1))), { ...options, variable }),
  );
}

export function raise(base: Value, exponent: Value, options: MatrixFunctionOptions): Value {
  const [a, b, n] = [operandOf(base), operandOf(exponent), asInteger(exponent)];
  if (n !== undefined)
    return n < 0n
      ? raise(invert(a, options), negate(b), options)
      : { kind: a.kind, matrix: power(a.matrix, n, options) };
  if (b.matrix.ring.characteristic !== 0n)
    throw new RingmatError("invalid-argument", `An exponent must be a number, and no element of ${b.matrix.ring}.`);
  if (b.kind !== "identity" && b.matrix.size === 1)
    return applied((x) => ({ kind: "power", base: x, exponent: formulaAt(b.matrix) }), a, options);
  if (a.kind === "identity" || a.matrix.size !== 1)
    throw new RingmatError("unsupported", "A matrix to the power of a matrix has no agreed meaning.");
  return applied((x) => ({ kind: "power", base: formulaAt(a.matrix), exponent: x }), b, options);
}
