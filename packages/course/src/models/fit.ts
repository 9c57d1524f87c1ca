import { checkOptions, describe, range } from "@ringmat/basics";
import { hstack, leastSquares, Matrix, rank } from "@ringmat/matrix";
import { polynomialsOver } from "@ringmat/matrix/internal";
import { RingmatError } from "@ringmat/ring";
import type { Polynomial } from "@ringmat/ring/internal";
import { forElimination } from "../reading/options.ts";
import type { VectorOptions } from "../vectors/space.ts";
import { coordinatesOf } from "../vectors/space.ts";
import type { Items, VectorList } from "../vectors/vector.ts";
import { readList } from "../vectors/vector.ts";

/** Puts the points into the rows of a matrix. A matrix has them in its rows if it has two columns, and else in its columns. */
export function pointsOf(items: Items): Matrix {
  const table =
    items instanceof Matrix && items.cols === 2 ? items : coordinatesOf([items], {}).matrices[0].transpose();
  if (table.cols === 2) return table;
  throw new RingmatError("shape-mismatch", "Each point needs two coordinates, as in (1, 2), (3, 4).");
}

/** Gives the powers of each point's x in a row, from the power 0 up to the degree. */
export function designMatrix(points: Matrix, options: VectorOptions): Matrix {
  const { degree = 1 } = options;
  if (!Number.isInteger(degree) || degree < 0)
    throw new RingmatError("invalid-argument", `The degree must be a whole number from 0, but is ${describe(degree)}.`);
  const tooFew = new RingmatError(
    "not-unique",
    `A polynomial of degree ${degree} needs ${degree + 1} points with different x.`,
  );
  if (points.rows <= degree) throw tooFew;
  const powers = hstack(
    range(degree + 1).map((k) => points.column(0).map((x) => points.ring.pow(x, k), { ring: points.ring })),
  );
  if (rank(powers, { onProgress: options.onProgress }) <= degree) throw tooFew;
  return powers;
}

/** Fits a polynomial to the points in the rows of a matrix. */
export function fitToRows(points: Matrix, options: VectorOptions): Polynomial {
  const weights = leastSquares(designMatrix(points, options), points.column(1), forElimination(options));
  return polynomialsOver(weights, options.variable).fromCoefficients(weights.toFlatArray());
}

/**
 * The polynomial of the given `degree`, 1 by default, that fits the points best by least squares.
 * @example fit("(0, 1), (1, 2), (2, 2)") // x/2 + 7/6
 */
export function fit(points: VectorList, options: VectorOptions = {}): Polynomial {
  checkOptions(options);
  return fitToRows(pointsOf(readList(points, options.ring)), options);
}
