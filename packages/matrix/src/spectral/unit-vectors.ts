// Orthonormal eigenvectors of a normal matrix. Its projections P are Hermitian, so column k of P has the squared length
// P[k][k], and one step of elimination on that pivot leaves the projection to the vectors orthogonal to it. Nothing is
// conjugated, so the work is done once for all roots of a factor.

import type { Stem } from "@ringmat/algebraic";
import { range } from "@ringmat/basics";
import { RingmatError } from "@ringmat/ring";
import type { FunctionField } from "@ringmat/ring/internal";
import { hasFunctions } from "@ringmat/ring/internal";
import type { Matrix } from "../core/matrix.ts";
import { spreadRows } from "./chains.ts";
import type { Components } from "./components.ts";
import { eigenvaluesIn } from "./eigenvalues.ts";
import type { FunctionStandIn } from "./naming.ts";
import { atStandIn, valueAt } from "./naming.ts";
import { likelySign, someRoot } from "./radicals.ts";

/** An eigenvector over a stem field, with its squared length at each root. */
export interface Axis {
  readonly vector: Matrix;
  readonly square: unknown;
}

function isNonZeroAtEachRoot({ stem, f }: Components, element: unknown): boolean {
  if (stem.field.isZero(element)) return false;
  // Only over functions may a factor be reducible.
  return !hasFunctions(f.ring.base) || f.degree === 1 || stem.tryInvert(element) !== undefined;
}

/** Finds orthogonal eigenvectors for one factor. Where an eigenvalue is not real, `square` is right up to a phase, which cancels. */
function axesOf(size: number, part: Components): Axis[] {
  const { stem, rows, multiplicity } = part;
  const { field } = stem;
  const { numerators, divisor } = part.overDivisor();
  let [rest] = numerators;
  return range(multiplicity).map((found) => {
    const k = range(rest.rows).find((i) => isNonZeroAtEachRoot(part, rest.at(i, i)));
    if (k === undefined)
      throw new RingmatError("unsupported", "No eigenvector has one formula for all roots of its factor.");
    const [column, pivot] = [rest.column(k), rest.at(k, k)];
    if (found + 1 < multiplicity) rest = rest.sub(column.mul(rest.row(k)).scale(stem.invert(pivot)));
    return { vector: spreadRows(column, rows, size), square: field.mul(pivot, divisor) };
  });
}

/** Adds to each part its eigenvectors of `size` entries, and its eigenvalues as elements of `field`. */
export function withAxes(
  field: FunctionField,
  size: number,
  parts: readonly Components[],
): (Components & { axes: Axis[]; roots: unknown[] })[] {
  return parts.map((part) => ({ ...part, axes: axesOf(size, part), roots: eigenvaluesIn(field, part.values) }));
}

/** Puts a root into a vector, and divides by the square root of `square`. */
export function unitAt(stem: Stem, { vector, square }: Axis, standIn: FunctionStandIn): Matrix {
  const { ring } = standIn;
  const length = someRoot(ring, valueAt(stem.f.ring.base, stem.coefficientsOf(square), standIn), 2);
  return atStandIn(stem, vector, standIn).scale(ring.inv(length));
}

/** Gives 1 or -1, whichever makes the first entry that is not zero look positive. */
export function leadingSign(field: FunctionField, column: Matrix): number {
  const first = column.toFlatArray().find((entry) => field.functions.decideZero(entry) !== true);
  return first !== undefined && likelySign(field, first) < 0 ? -1 : 1;
}
