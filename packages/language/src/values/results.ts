import { asData, excerpt, range } from "@ringmat/basics";
import type { Item } from "@ringmat/course/internal";
import { entryText, formulaAt, matrixOfFormulas, withValues } from "@ringmat/course/internal";
import type { Expression } from "@ringmat/expression";
import { parseExpression, tree } from "@ringmat/expression";
import type { Result } from "@ringmat/formats/internal";
import { resultOf } from "@ringmat/formats/internal";
import { hstack, Matrix, matrix } from "@ringmat/matrix";
import { symbolsOfMatrix } from "@ringmat/matrix/internal";
import type { Ring } from "@ringmat/ring";
import { RingmatError, ZZ } from "@ringmat/ring";
import { toExpression, tryConvert } from "@ringmat/ring/internal";
import type { Value } from "./value.ts";
import { describeValue, matrixValue, plainValue, scalar } from "./value.ts";

// Converts values to and from the results of operations, their arguments, and the data of a program.

type Parts = Readonly<Record<string, Result>>;

/** Puts in what the other parts define, such as lambda_1, and drops the digits that stand beside a root. */
function selfContained(formula: Expression, siblings: Parts): Expression {
  const exact = (node: Expression): Expression => {
    if (node.kind === "approximation") return exact(node.exact);
    const inner = tree.mapChildren(node, exact);
    if (inner.kind !== "call" || !["re", "im"].includes(inner.name)) return inner;
    return withValues(
      parseExpression(inner.name === "re" ? "(z + conj(z))/2" : "(z - conj(z))/(2*sqrt(-1))"),
      () => inner.operands[0],
    );
  };
  return withValues(exact(formula), (name) => {
    const { [name]: part, ...others } = siblings;
    return Object.hasOwn(siblings, name) && part.kind === "expression"
      ? selfContained(part.spelled(toExpression), others)
      : undefined;
  });
}

/** Makes a value of a result, which may be one of several parts. */
export function valueOfResult(result: Result, siblings: Parts = {}): Value {
  const read = (rows: number, cols: number, at: (i: number, j: number) => Expression, ring?: Ring): Matrix => {
    const formulas = range(rows * cols).map((k) => selfContained(at(Math.floor(k / cols), k % cols), siblings));
    return matrixOfFormulas(rows, cols, formulas, ring);
  };
  switch (result.kind) {
    case "element":
      return scalar(Matrix.from(result.ring, [[result.value]]));
    case "matrix": {
      const { matrix } = result;
      const hasNames = symbolsOfMatrix(matrix).some(
        (name) => Object.hasOwn(siblings, name) && siblings[name].kind === "expression",
      );
      // In a prime characteristic a root has no spelling that reads back, so its name stays.
      const isSpelledOut = hasNames && matrix.ring.characteristic === 0n;
      return matrixValue(isSpelledOut ? read(matrix.rows, matrix.cols, (i, j) => formulaAt(matrix, i, j)) : matrix);
    }
    case "formulas":
      return matrixValue(read(result.rows, result.cols, (i, j) => result.spelled(i, j, toExpression)));
    case "expression":
      return scalar(read(1, 1, () => result.spelled(toExpression)));
    case "list":
      return { kind: "list", items: result.items.map((item) => valueOfResult(item)) };
    case "plain":
      return typeof result.value === "number" ? scalar(Matrix.from(ZZ, [[result.value]])) : { kind: "result", result };
    default:
      return { kind: "result", result };
  }
}

/** Gives the parts of a result. Those of steps and of a verdict are their data. */
function partsOf(value: Value): Parts | undefined {
  const result =
    value.kind === "result" ? (value.result.kind === "prose" ? value.result.data : value.result) : undefined;
  return result?.kind === "parts" ? result.parts : undefined;
}

export function partOf(value: Value, name: string): Value {
  const parts = partsOf(value);
  if (!parts)
    throw new RingmatError("invalid-argument", `There is no part ${excerpt(name)} of ${describeValue(value)}.`);
  const keys = Object.keys(parts);
  const simplified = (key: string): string => key.replace(/[ _]/g, "").toLowerCase();
  const key = keys.find((own) => own === name) ?? keys.find((own) => simplified(own) === simplified(name));
  if (key === undefined)
    throw new RingmatError("invalid-argument", `There is no part ${excerpt(name)}. The parts are ${keys.join(", ")}.`);
  return valueOfResult(parts[key], parts);
}

/** Takes a result for its main part, if it has just one: the matrix of a closed form, a basis, or an eigenvalue. */
export function mainPartOf(value: Value): Value {
  if (value.kind !== "result") return value;
  if (value.result.kind === "expression") return valueOfResult(value.result);
  const parts = partsOf(value) ?? {};
  if (Object.hasOwn(parts, "result")) return mainPartOf(valueOfResult(parts.result));
  if (Object.hasOwn(parts, "answer")) return valueOfResult(parts.answer);
  const [first, ...others] = Object.values(parts);
  const isMatrix = first?.kind === "matrix" || first?.kind === "formulas";
  const isMain = first && others.every(({ kind }) => kind === "plain" || (isMatrix && kind === "expression"));
  return isMain ? valueOfResult(first, parts) : value;
}

function isColumn(value: Value): value is Value & { kind: "matrix" } {
  return value.kind === "matrix" && value.matrix.cols === 1;
}

/** Takes a value as a matrix. A list of columns gives them side by side. `what` names its use in an error message. */
export function asMatrix(given: Value, what: string): Matrix {
  const value = mainPartOf(given);
  if (value.kind === "matrix" || value.kind === "scalar") return value.matrix;
  if (value.kind === "list" && value.items.length > 0 && value.items.every(isColumn))
    return hstack(value.items.map(({ matrix }) => matrix));
  const remedy =
    value.kind === "identity" ? " Write eye(2) for a 2x2 one." : partsOf(value) ? " Choose one, as in F.P." : "";
  throw new RingmatError(
    value.kind === "identity" ? "ambiguous-input" : "invalid-argument",
    `${what} must be a matrix, but is ${describeValue(value)}.${remedy}`,
  );
}

export function asInteger(given: Value): bigint | undefined {
  const value = mainPartOf(given);
  if (
    (value.kind !== "scalar" && value.kind !== "matrix") ||
    value.matrix.size !== 1 ||
    value.matrix.ring.characteristic !== 0n
  )
    return undefined;
  return tryConvert(value.matrix.ring, ZZ, value.matrix.at(0, 0));
}

export function requireInteger(value: Value, what: string): bigint {
  const n = asInteger(value);
  if (n === undefined) throw new RingmatError("invalid-argument", `${what} must be a whole number.`);
  return n;
}

/** Writes a value as text that reads back. */
export function literalOf(value: Value): string {
  if (value.kind === "list") return value.items.map(literalOf).join(", ");
  const a = asMatrix(value, "An option");
  return value.kind === "scalar"
    ? entryText(formulaAt(a))
    : `[${a
        .toStrings()
        .map((row) => row.join(", "))
        .join("; ")}]`;
}

/** Takes a list, or one polynomial, as vectors. Any other value gives `undefined`. */
export function itemsOfValue(given: Value): Item[] | undefined {
  const value = mainPartOf(given);
  if (value.kind === "scalar") return [{ matrix: value.matrix, isPolynomial: true }];
  if (value.kind !== "list") return undefined;
  return value.items
    .map(mainPartOf)
    .map((item) => ({ matrix: asMatrix(item, "A vector"), isPolynomial: item.kind === "scalar" }));
}

export function resultOfValue(value: Value): Result {
  if (value.kind === "result") return value.result;
  if (value.kind === "scalar") return { kind: "element", ring: value.matrix.ring, value: value.matrix.at(0, 0) };
  if (value.kind === "list" && !(value.items.length > 0 && value.items.every(isColumn)))
    return { kind: "list", items: value.items.map(resultOfValue) };
  return { kind: "matrix", matrix: asMatrix(value, "The answer") };
}

/** Gives a value as a program takes it: a matrix, an element, a truth value, text, an array, or an object of parts. */
export function dataOf(value: Value): unknown {
  if (value.kind === "list" && !value.items.every(isColumn)) return asData(value.items.map(dataOf));
  const result = resultOfValue(value);
  if (result.kind === "element" || result.kind === "plain" || result.kind === "json") return result.value;
  if (result.kind === "matrix") return result.matrix;
  const parts = partsOf(value);
  if (parts && !Object.hasOwn(parts, "answer"))
    return asData(
      Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, dataOf(valueOfResult(part, parts))])),
    );
  return dataOf(parts ? mainPartOf(value) : valueOfResult(result.kind === "prose" ? result.data : result));
}

/** Takes what a program puts into a scope. Text is one entry, and an array the rows of a matrix, or a column. */
export function valueOfData(data: unknown): Value {
  if (data instanceof Matrix) return matrixValue(data);
  if (Array.isArray(data)) {
    if (data.some((item) => item instanceof Matrix)) return { kind: "list", items: data.map(valueOfData) };
    return matrixValue(matrix(data.map((row) => (Array.isArray(row) ? row : [row]))));
  }
  if (typeof data === "boolean") return plainValue(data);
  const isRecord = typeof data === "object" && data !== null && Object.getPrototypeOf(data) === Object.prototype;
  return isRecord ? { kind: "result", result: resultOf(data) } : scalar(matrix([[data]]));
}
