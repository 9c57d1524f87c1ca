import { describe } from "@ringmat/basics";
import type { Expression } from "@ringmat/expression";
import { isUnknownFunction, operandsOf, statementsOf, tree } from "@ringmat/expression";
import { parseMatrix } from "@ringmat/formats";
import { Matrix, matrix } from "@ringmat/matrix";
import type { Ring } from "@ringmat/ring";
import { RingmatError } from "@ringmat/ring";
import type { Polynomial } from "@ringmat/ring/internal";
import { cellOf, matrixOfFormulas } from "../reading/cells.ts";
import { readItems, sidesOf } from "../reading/names.ts";

// Vectors as a course has them: tuples, matrices and polynomials.

/** A tuple as a list or a matrix of one row or column, a matrix, or a polynomial. Text may be any of these. */
export type Vector = Matrix | Polynomial | string | readonly unknown[];

/** Vectors in a list, the columns of a matrix, or text such as `"(1, 2), (3, 4)"` or `"1 + x, x^2"`. */
export type VectorList = Matrix | string | readonly Vector[];

/** One vector that has been read. A polynomial is the one entry of its matrix. */
export interface Item {
  readonly matrix: Matrix;
  readonly isPolynomial: boolean;
}

/** Listed vectors, or a matrix whose columns they are. */
export type Items = readonly Item[] | Matrix;

/** Tells whether a node has more than an entry can: a tuple, a matrix, an equation or an operation. */
export function hasStructure(node: Expression): boolean {
  return tree.someNode(
    node,
    (part) =>
      part.kind === "verbatim" ||
      part.kind === "relation" ||
      (part.kind === "call" && !/^[a-z]/.test(part.name)) ||
      (part.kind === "call" && isUnknownFunction(part.name)),
  );
}

/** Reads a tuple, a literal matrix or a polynomial. Anything that mixes them gives `undefined`. */
export function itemOf(node: Expression, ring: Ring | undefined): Item | undefined {
  const [entries, [literal] = []] = [operandsOf(node, "tuple"), operandsOf(node, "literal")];
  if (literal?.kind === "verbatim") return { matrix: parseMatrix(literal.text, { ring }), isPolynomial: false };
  if ((entries ?? [node]).some(hasStructure)) return undefined;
  return {
    matrix: entries ? matrixOfFormulas(entries.length, 1, entries, ring) : cellOf(node, ring),
    isPolynomial: !entries,
  };
}

/** Reads text that lists vectors with commas, or that is one polynomial. Other text, which may be a matrix, gives `undefined`. */
export function listedItems(text: string, ring: Ring | undefined): Item[] | undefined {
  try {
    const inside = text.replace(/^\s*(?:span|[A-Za-z]\w*\s*=)\s*(?=\{)/i, "");
    if (statementsOf(inside).length !== 1) return undefined;
    // Each vector may have a name, as in p = 1 + x.
    const nodes = readItems(inside).map((node) => {
      const sides = sidesOf(node);
      return sides?.length === 2 && sides[0].kind === "symbol" ? sides[1] : node;
    });
    if (
      nodes.every(tree.isRational) ||
      (nodes.length === 1 && operandsOf(nodes[0], "literal") && !inside.includes("{"))
    )
      return undefined;
    const items = nodes.map((node) => itemOf(node, ring));
    return items.every((item) => item !== undefined) ? items : undefined;
  } catch (error) {
    if (error instanceof RingmatError && error.code === "syntax") return undefined;
    throw error;
  }
}

export function readVector(given: Vector, ring: Ring | undefined): Item {
  if (given instanceof Matrix) return { matrix: given, isPolynomial: false };
  if (Array.isArray(given)) {
    const column = given.map((entry) => [entry]);
    return { matrix: ring ? Matrix.from(ring, column) : matrix(column), isPolynomial: false };
  }
  if (typeof given !== "string") return { matrix: matrix([[given]]), isPolynomial: true };
  return soleItem(listedItems(given, ring) ?? parseMatrix(given, { ring }));
}

/** Takes what was read as one vector. */
export function soleItem(items: Items): Item {
  if (items instanceof Matrix) return { matrix: items, isPolynomial: false };
  if (items.length === 1) return items[0];
  throw new RingmatError(
    "invalid-argument",
    `Expected one vector, but got a list of ${items.length}. Write a vector as (1, 2, 3).`,
  );
}

export function readList(given: VectorList, ring: Ring | undefined): Items {
  if (given instanceof Matrix) return given;
  if (typeof given === "string") return listedItems(given, ring) ?? parseMatrix(given, { ring });
  if (Array.isArray(given)) return given.map((vector) => readVector(vector, ring));
  throw new RingmatError("invalid-argument", `Expected a list of vectors, but got ${describe(given)}.`);
}
