import { excerpt, range } from "@ringmat/basics";
import { findCommand } from "@ringmat/commands";
import { freshNames, withoutPrimes } from "@ringmat/course/internal";
import type { Expression } from "@ringmat/expression";
import { operandsOf, plainText, tree } from "@ringmat/expression";
import { resultOf } from "@ringmat/formats/internal";
import type { Solutions } from "@ringmat/matrix";
import { hstack, Matrix, matrix, solutions, vstack } from "@ringmat/matrix";
import { isRealMatrix, symbolsOfMatrix } from "@ringmat/matrix/internal";
import { CC, RingmatError, ZZ } from "@ringmat/ring";
import { symbolsOf } from "@ringmat/ring/internal";
import { add, negate } from "../values/arithmetic.ts";
import { asMatrix, mainPartOf } from "../values/results.ts";
import type { Value } from "../values/value.ts";
import { matrixValue, plainValue } from "../values/value.ts";
import type { Context } from "./context.ts";

// Solves equations that are linear in unknown matrices. It evaluates them at 0 and at each standard matrix, which gives an ordinary
// linear system for the entries.

type Shape = readonly [rows: number, cols: number];

const MAX_UNKNOWN_ENTRIES = 2500;
const MAX_UNKNOWN_MATRICES = 3;
/** The operations that are linear in each of their arguments. */
const LINEAR_CALLS = ["transpose", "trace", "hadamard", "kronecker", "mul", "dot", "cross", "conjugate-transpose"];

function isNamed(node: Expression, names: readonly string[]): boolean {
  return node.kind === "symbol" && names.includes(withoutPrimes(node.name));
}

/** Gives the degree of a node in the unknowns, and refuses a term past degree 1. */
function degreeIn(node: Expression, unknowns: readonly string[], context: Context): number {
  if (isNamed(node, unknowns)) return 1;
  const [literal] = operandsOf(node, "literal") ?? [];
  const hidesUnknown = literal?.kind === "verbatim" && unknowns.some((name) => literal.text.includes(name));
  const degrees = tree.childrenOf(node).map((child) => degreeIn(child, unknowns, context));
  const total = degrees.reduce((a, b) => a + b, 0);
  if (total === 0 && !hidesUnknown) return 0;
  if (node.kind === "sum" || node.kind === "negation") return 1;
  const isLinear =
    node.kind === "product" ||
    (node.kind === "quotient" && degrees[1] === 0) ||
    (node.kind === "power" &&
      degrees[1] === 0 &&
      isNamed(node.exponent, ["T", "H"]) &&
      !context.lookUp(plainText(node.exponent))) ||
    (["adjoint", "index", "dot", "cross"] as const).some((name) => operandsOf(node, name)) ||
    (node.kind === "call" && LINEAR_CALLS.includes(findCommand(node.name)?.name ?? ""));
  if (isLinear && total === 1) return 1;
  throw new RingmatError(
    "unsupported",
    `The term ${excerpt(context.textOf(node))} is not linear in ${unknowns.join(", ")}.`,
  );
}

/** Lists the shapes that an unknown may have, the likeliest first: a column for a small letter, and else a square. */
function shapesFor(name: string, sizes: readonly number[]): Shape[] {
  const rank = ([rows, cols]: Shape): number => {
    if (rows * cols === 1) return 3;
    return (/^[a-z]/.test(name) ? cols === 1 : rows === cols) ? 0 : Math.min(rows, cols) > 1 ? 1 : 2;
  };
  return sizes.flatMap((rows) => sizes.map((cols): Shape => [rows, cols])).sort((a, b) => rank(a) - rank(b));
}

/** Lists the numbers of rows and columns of the known matrices in a node. */
function sizesIn(node: Expression, unknowns: readonly string[], context: Context): number[] {
  if (tree.someNode(node, (part) => isNamed(part, unknowns)))
    return tree.childrenOf(node).flatMap((child) => sizesIn(child, unknowns, context));
  const value = mainPartOf(context.evaluate(node));
  return value.kind === "matrix" ? [...value.matrix.shape] : [];
}

/** Writes the solutions as matrices whose entries hold the free parameters. */
function solutionValue(
  found: Solutions,
  unknowns: readonly string[],
  shapes: readonly Shape[],
  context: Context,
): Value {
  if (found.kind === "none") return plainValue("no solution");
  let entries = found.particular;
  if (found.kind === "many") {
    const free = freshNames("t", found.basis.cols, [...symbolsOfMatrix(entries), ...symbolsOfMatrix(found.basis)]);
    context.settings.onNote?.(`${excerpt(free.join(", "))} ${free.length === 1 ? "is" : "are"} free.`);
    entries = entries.add(found.basis.mul(matrix(free.map((name) => [name]))));
  }
  const matrices = splitInto(entries, shapes);
  if (matrices.length === 1) return matrixValue(matrices[0]);
  return { kind: "result", result: resultOf(Object.fromEntries(unknowns.map((name, k) => [name, matrices[k]]))) };
}

function splitInto(column: Matrix, shapes: readonly Shape[]): Matrix[] {
  let end = 0;
  return shapes.map(([rows, cols]) => {
    end += rows * cols;
    return column.submatrix({ start: end - rows * cols, end }).reshape(rows, cols);
  });
}

export function solveMatrixEquations(
  equations: readonly (readonly Expression[])[],
  unknowns: readonly string[],
  context: Context,
): Value {
  if (unknowns.length === 0 || unknowns.length > MAX_UNKNOWN_MATRICES)
    throw new RingmatError(
      "invalid-argument",
      `Name from 1 to ${MAX_UNKNOWN_MATRICES} unknown matrices, as in solve(A X = B, X).`,
    );
  const sides = equations.flat();
  if (sides.map((side) => degreeIn(side, unknowns, context)).every((degree) => degree === 0))
    throw new RingmatError("invalid-argument", `The equation does not have ${unknowns.join(" or ")}.`);
  const countOf = (shapes: readonly Shape[]): number => shapes.reduce((total, [rows, cols]) => total + rows * cols, 0);
  /** Stacks the entries of left - right for each equation, where the unknowns have the entries of one column. */
  const residualAt = (shapes: readonly Shape[], entries: Matrix): Matrix => {
    const bindings = new Map(splitInto(entries, shapes).map((value, k) => [unknowns[k], matrixValue(value)]));
    const gaps = equations.map(([left, right]) =>
      add(context.evaluateWith(left, bindings), negate(context.evaluateWith(right, bindings))),
    );
    return vstack(gaps.map((gap) => asMatrix(gap, "An equation")).map((gap) => gap.reshape(gap.size, 1)));
  };
  const fits = (shapes: readonly Shape[]): boolean => {
    try {
      return residualAt(shapes, Matrix.ones(ZZ, countOf(shapes), 1)).rows > 0;
    } catch (error) {
      if (
        error instanceof RingmatError &&
        ["shape-mismatch", "not-square", "ambiguous-input", "out-of-range"].includes(error.code)
      )
        return false;
      throw error;
    }
  };
  const sizes = [...new Set([...sides.flatMap((side) => sizesIn(side, unknowns, context)), 1])];
  const candidates = unknowns.reduce<Shape[][]>(
    (all, name) => all.flatMap((shapes) => shapesFor(name, sizes).map((shape) => [...shapes, shape])),
    [[]],
  );
  const shapes = candidates.find(fits);
  if (!shapes)
    throw new RingmatError(
      "shape-mismatch",
      `No shape of ${unknowns.join(" and ")} fits the equation. A matrix plus a number needs I.`,
    );
  const count = countOf(shapes);
  if (count > MAX_UNKNOWN_ENTRIES)
    throw new RingmatError("too-large", `The unknowns pass the limit of ${MAX_UNKNOWN_ENTRIES} entries.`);
  if (candidates.some((other) => other !== shapes && countOf(other) > other.length && fits(other)))
    context.settings.onNote?.(
      `Taking ${unknowns.map((name, k) => `${name} as ${shapes[k].join("x")}`).join(" and ")}.`,
    );
  const offset = residualAt(shapes, Matrix.zeros(ZZ, count, 1));
  const imageOf = (entries: Matrix): Matrix => residualAt(shapes, entries).sub(offset);
  const columns = range(count).map((k) => imageOf(Matrix.tabulate(ZZ, count, 1, (i) => BigInt(i === k))));
  const left = hstack(columns);
  requireLinearOverComplex(left, offset, imageOf, context);
  const { onAssumption, onProgress } = context.settings;
  return solutionValue(solutions(left, offset.neg(), { onAssumption, onProgress }), unknowns, shapes, context);
}

/** Conjugating an unknown is linear only over the reals. Real equations then get their real solutions, and others none. */
function requireLinearOverComplex(
  left: Matrix,
  offset: Matrix,
  imageOf: (entries: Matrix) => Matrix,
  context: Context,
): void {
  if (left.ring.characteristic !== 0n || symbolsOf(left.ring).includes("i")) return;
  const probe = Matrix.tabulate(ZZ, left.cols, 1, (i) => BigInt(i + 1) ** 3n).scale("sqrt(-1)");
  const [image, expected] = left.ring.isExact
    ? [imageOf(probe), left.mul(probe)]
    : [imageOf(probe.over(CC(20))), left.mul(probe.over(CC(20)))];
  if (left.ring.isExact ? image.equals(expected) : image.approxEquals(expected)) return;
  if (!isRealMatrix(hstack(left, offset)))
    throw new RingmatError(
      "unsupported",
      "An equation with the conjugate of an unknown is not linear over the complex numbers. For the transpose, write ^T.",
    );
  context.settings.onNote?.("The unknown is conjugated, so these are the real solutions.");
}
