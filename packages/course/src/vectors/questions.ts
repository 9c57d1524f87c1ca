import { checkOptions } from "@ringmat/basics";
import { Matrix } from "@ringmat/matrix";
import {
  angleBetween,
  basisAmong,
  combinationFor,
  complementOfSpan,
  coordinatesIn,
  crossProduct,
  innerProduct,
  intersectionOf,
  projectionTo,
  relationAmong,
  transitionMatrix,
} from "./columns.ts";
import type { Coordinates, VectorOptions } from "./space.ts";
import { coordinatesOf, listInKind, vectorInKind } from "./space.ts";
import type { Vector, VectorList } from "./vector.ts";
import { readList, readVector } from "./vector.ts";

// The questions about vectors, as a program asks them.

/** A list of vectors in an answer: tuples as the columns of a matrix, and matrices or polynomials in an array. */
export type Vectors = Matrix | unknown[];

function read(vectors: readonly Vector[], lists: readonly VectorList[], options: VectorOptions): Coordinates {
  checkOptions(options);
  const { ring } = options;
  return coordinatesOf(
    [...vectors.map((vector) => [readVector(vector, ring)]), ...lists.map((list) => readList(list, ring))],
    options,
  );
}

/**
 * Whether no vector of the list is a combination of the others.
 * @example isIndependent("1 + x, 1 - x, x") // false
 */
export function isIndependent(list: VectorList, options: VectorOptions = {}): boolean {
  return relationAmong(read([], [list], options).matrices[0], options) === undefined;
}

/** Whether v is a combination of the list's vectors. */
export function isInSpan(v: Vector, list: VectorList, options: VectorOptions = {}): boolean {
  const [column, columns] = read([v], [list], options).matrices;
  return combinationFor(column, columns, options) !== undefined;
}

/** A basis of the span, chosen from the list in its order. With `extend`, standard vectors complete it to one of the whole space. */
export function basis(list: VectorList, options: VectorOptions & { readonly extend?: boolean } = {}): Vectors {
  const { matrices, space } = read([], [list], options);
  return listInKind(space, basisAmong(matrices[0], options.extend, options));
}

/**
 * The column of v's coordinates in a basis.
 * @example coordinates([3, 1], [[1, 1], [1, -1]]) // [2; 1]
 */
export function coordinates(v: Vector, inBasis: VectorList, options: VectorOptions = {}): Matrix {
  const [column, columns] = read([v], [inBasis], options).matrices;
  return coordinatesIn(columns, column, "The vector", options);
}

/** The matrix that takes coordinates in the basis `from` to coordinates in the basis `to`. */
export function changeOfBasis(from: VectorList, to: VectorList, options: VectorOptions = {}): Matrix {
  const [source, target] = read([], [from, to], options).matrices;
  return transitionMatrix(source, target, options);
}

/** A basis of the vectors that lie in both spans. */
export function intersection(first: VectorList, second: VectorList, options: VectorOptions = {}): Vectors {
  const { matrices, space } = read([], [first, second], options);
  return listInKind(space, intersectionOf(matrices, options));
}

/** A basis of the vectors that are orthogonal to the list. Polynomials and matrices have the dot product of their coefficients. */
export function orthogonalComplement(list: VectorList, options: VectorOptions = {}): Vectors {
  const { matrices, space } = read([], [list], options);
  return listInKind(space, complementOfSpan(matrices[0], options));
}

/** The dot product, with u conjugated. */
export function dot(u: Vector, v: Vector, options: VectorOptions = {}): unknown {
  const [first, second] = read([u, v], [], options).matrices;
  return innerProduct(first, second, options).at(0, 0);
}

/** The cross product of two vectors of three entries, as a column. */
export function cross(u: Vector, v: Vector, options: VectorOptions = {}): Matrix {
  const [first, second] = read([u, v], [], options).matrices;
  return crossProduct(first, second);
}

/**
 * The exact angle between two vectors, from 0 to π.
 * @example angle([1, 0, 1], [0, 1, 1]) // pi/3
 */
export function angle(u: Vector, v: Vector, options: VectorOptions = {}): unknown {
  const [first, second] = read([u, v], [], options).matrices;
  return angleBetween(first, second, options).at(0, 0);
}

/** The matrix of the orthogonal projection to the span of the list. */
export function project(list: VectorList, options?: VectorOptions): Matrix;
/** The orthogonal projection of v to the span of the list, of v's own kind. */
export function project(v: Matrix | readonly unknown[], list: VectorList, options?: VectorOptions): Matrix;
export function project(v: Vector, list: VectorList, options?: VectorOptions): unknown;
export function project(
  first: Vector | VectorList,
  second?: VectorList | VectorOptions,
  last: VectorOptions = {},
): unknown {
  if (!isVectorList(second)) {
    const [columns] = read([], [isVectorList(first) ? first : [first]], second ?? {}).matrices;
    return projectionTo(columns, Matrix.identity(columns.ring, columns.rows), second ?? {});
  }
  const { matrices, space } = read([first], [second], last);
  return vectorInKind(space, projectionTo(matrices[1], matrices[0], last));
}

function isVectorList(value: unknown): value is VectorList {
  return value instanceof Matrix || typeof value === "string" || Array.isArray(value);
}
