import { range } from "@ringmat/basics";
import type { Expression } from "@ringmat/expression";
import { operandsOf, tree } from "@ringmat/expression";
import { parseMatrix } from "@ringmat/formats";
import { RingmatError } from "@ringmat/ring";
import { formulaAt, withValues } from "../reading/cells.ts";
import { equationsAmong, sidesOf, withoutPrimes } from "../reading/names.ts";
import { MAX_STATES } from "./problem.ts";

// Writes equations of vectors, such as x' = A x, as one equation for each component.

type Grid = readonly (readonly Expression[])[];

function isWritten(node: Expression): boolean {
  return Boolean(operandsOf(node, "literal") ?? operandsOf(node, "tuple"));
}

function writtenGrid(node: Expression): Grid {
  const [literal] = operandsOf(node, "literal") ?? [];
  if (literal?.kind !== "verbatim") return (operandsOf(node, "tuple") ?? []).map((entry) => [entry]);
  const a = parseMatrix(literal.text);
  return range(a.rows).map((i) => range(a.cols).map((j) => formulaAt(a, i, j)));
}

function mismatch(): RingmatError {
  return new RingmatError("shape-mismatch", "The sizes of the matrices and vectors in an equation do not fit.");
}

function mapped(grid: Grid, change: (entry: Expression, i: number, j: number) => Expression): Grid {
  return grid.map((row, i) => row.map((entry, j) => change(entry, i, j)));
}

function isSingle(grid: Grid): boolean {
  return grid.length === 1 && grid[0].length === 1;
}

function paired(a: Grid, b: Grid, join: (x: Expression, y: Expression) => Expression): Grid {
  if (isSingle(b) && tree.isInteger(b[0][0], 0n)) return mapped(a, (x) => join(x, b[0][0]));
  if (a.length !== b.length || a[0].length !== b[0].length) throw mismatch();
  return mapped(a, (x, i, j) => join(x, b[i][j]));
}

function product(a: Grid, b: Grid): Grid {
  const times = (...factors: Expression[]): Expression => ({ kind: "product", factors });
  if (isSingle(a)) return mapped(b, (y) => times(a[0][0], y));
  if (isSingle(b)) return mapped(a, (x) => times(x, b[0][0]));
  if (a[0].length !== b.length) throw mismatch();
  return a.map((row) => b[0].map((_, j) => ({ kind: "sum", terms: row.map((x, k) => times(x, b[k][j])) })));
}

/** Puts the matrices that items such as A = [1 2; 3 4] define into the other items. */
function withoutDefinitions(items: readonly Expression[], isUnknown: (node: Expression) => boolean): Expression[] {
  const defined = new Map<string, Expression>();
  const others = items.filter((item) => {
    const [name, value, extra] = sidesOf(item) ?? [];
    return !(
      name?.kind === "symbol" &&
      !isUnknown(name) &&
      !extra &&
      isWritten(value) &&
      defined.set(name.name, value)
    );
  });
  return others.map((item) => withValues(item, (name) => defined.get(name)));
}

/** Gives the equations of the components. Beside matrices, a sole unknown x is the vector of x1, x2 and so on. */
export function inComponents(
  given: readonly Expression[],
  unknowns: readonly string[],
): { items: readonly Expression[]; unknowns: readonly string[] } {
  const stemOf = (node: Expression): string =>
    node.kind === "symbol" || node.kind === "call" ? withoutPrimes(node.name) : "";
  const isUnknown = (node: Expression): boolean => unknowns.includes(stemOf(node));
  const items = withoutDefinitions(given, isUnknown);
  const writtenIn = (node: Expression): Expression[] =>
    isWritten(node) ? [node] : tree.childrenOf(node).flatMap(writtenIn);
  const [first] = items.flatMap(writtenIn);
  if (!first) return { items, unknowns };
  const size = writtenGrid(first).length;
  if (size > MAX_STATES) throw new RingmatError("too-large", `The system passes the limit of ${MAX_STATES} unknowns.`);
  const [stem] = unknowns;
  const names = unknowns.length > 1 ? unknowns : range(size).map((k) => `${stem}${k + 1}`);
  const isVector = (node: Expression): boolean => isWritten(node) || (unknowns.length === 1 && isUnknown(node));
  const gridOf = (node: Expression): Grid => {
    if (!tree.someNode(node, isVector)) return [[node]];
    if (isWritten(node)) return writtenGrid(node);
    if ((node.kind === "symbol" || node.kind === "call") && isVector(node))
      return names.map((name) => [{ ...node, name: name + node.name.slice(stem.length) }]);
    if (node.kind === "product") return node.factors.map(gridOf).reduce(product);
    if (node.kind === "negation") return mapped(gridOf(node.operand), (operand) => ({ ...node, operand }));
    if (node.kind === "sum")
      return node.terms.map(gridOf).reduce((a, b) => paired(a, b, (...terms) => ({ kind: "sum", terms })));
    if (node.kind === "quotient" && !tree.someNode(node.denominator, isVector))
      return mapped(gridOf(node.numerator), (numerator) => ({ ...node, numerator }));
    throw new RingmatError("unsupported", "In these equations, matrices and vectors may only be added and multiplied.");
  };
  const equations = equationsAmong(items).flatMap(([left, right]) =>
    paired(gridOf(left), gridOf(right), (...sides) => ({ kind: "relation", relation: "=", sides })).flat(),
  );
  return { items: equations, unknowns: names };
}
