import { floatAsText } from "@ringmat/expression";
import { type Ring, RingmatError } from "@ringmat/ring";
import { elementSize, hasFunctions, hasRounding, type Rounding } from "@ringmat/ring/internal";
import type { Decimal } from "decimal.js";

export interface PivotOptions {
  /** Tells which non-zero entries count as zero, and so cannot be pivots. */
  vanishes?(entry: unknown): boolean;
  /** In exact rings, exchange rows only to avoid a zero, as a course does. Otherwise the simplest polynomial is the pivot. */
  readonly firstPivot?: boolean;
  readonly tolerance?: unknown;
  /** Replaces `tolerance` for a block of a larger matrix, with a value for each column from the whole matrix. */
  readonly columnTolerances?: readonly Decimal[];
  /** False forbids any exchange of rows. */
  readonly pivoting?: boolean;
}

/** Finds the row, from `top` down, that holds a column's pivot, if it has one. */
export type FindPivot = (top: number, column: number) => number | undefined;

/** Estimates the relative rounding error of elimination, in a matrix with this many rows or columns. */
export function noiseLevel({ reals, digits }: Rounding<unknown>, lines: number): Decimal {
  const noise = reals.from(`${lines}e${2 - digits}`);
  return noise.greaterThan("0.01") ? reals.from("0.01") : noise;
}

/** Gives the largest absolute value among the entries, or 0 if there is none. */
export function largestSize<T>({ abs, reals }: Rounding<T>, entries: readonly T[]): Decimal {
  return entries.map(abs).reduce((a, b) => (a.greaterThan(b) ? a : b), reals.zero);
}

/** Reads the caller's tolerance as a number, if there is one. */
export function readTolerance({ reals }: Rounding<unknown>, given: unknown): Decimal | undefined {
  const tolerance = given === undefined ? undefined : reals.from(floatAsText(given));
  if (tolerance?.lessThan(0))
    throw new RingmatError("invalid-argument", `The tolerance must not be negative, but is ${tolerance}.`);
  return tolerance;
}

/** Takes the largest entry of a column as its pivot. A column with nothing above its tolerance is set to zero. */
function bySize<T>(ring: Ring<T>, rounding: Rounding<T>, rows: T[][], options: PivotOptions): FindPivot {
  const { abs } = rounding;
  const largestRow = (top: number, column: number): number => {
    const sizes = rows.slice(top).map((row) => abs(row[column]));
    return top + sizes.reduce((best, size, i) => (size.greaterThan(sizes[best]) ? i : best), 0);
  };
  const fixed = readTolerance(rounding, options.tolerance);
  // With multipliers of at most 1, the rounding errors in a column follow the size of that column.
  const relative = noiseLevel(rounding, Math.max(rows.length, rows[0]?.length ?? 0));
  const tolerances =
    options.columnTolerances ?? rows[0]?.map((_, j) => fixed ?? abs(rows[largestRow(0, j)][j]).times(relative));
  return (top, column) => {
    const best = largestRow(top, column);
    if (abs(rows[best][column]).greaterThan(tolerances[column])) return best;
    for (let i = top; i < rows.length; i++) rows[i][column] = ring.zero;
    return undefined;
  };
}

function withoutExchange<T>(ring: Ring<T>, rows: T[][], find: FindPivot): FindPivot {
  return (top, column) => {
    if (find(top, column) === undefined) return undefined;
    if (!ring.isZero(rows[top][column])) return top;
    throw new RingmatError("not-invertible", `Pivot ${top + 1} is zero, so rows must be exchanged. Allow pivoting.`);
  };
}

/** Chooses the rule for pivots: the largest entry where the ring rounds, and otherwise the simplest. */
export function pivotFinder<T>(ring: Ring<T>, rows: T[][], options: PivotOptions): FindPivot {
  if (options.pivoting === false)
    return withoutExchange(ring, rows, pivotFinder(ring, rows, { ...options, pivoting: true }));
  const { firstPivot } = options;
  if (hasRounding(ring)) return bySize(ring, ring.rounding, rows, options);
  const complexity = elementSize.complexityIn(ring);
  const decideZero = hasFunctions(ring) ? ring.functions.decideZero : undefined;
  return (top, column) => {
    let best: number | undefined;
    for (let i = top; i < rows.length; i++) {
      // An entry that cannot be told from zero matters only where the column has no other pivot.
      const isZero = decideZero ? decideZero(rows[i][column]) !== false : ring.isZero(rows[i][column]);
      if (isZero || options.vanishes?.(rows[i][column])) continue;
      if (firstPivot || !complexity) return i;
      if (best === undefined || complexity(rows[i][column]) < complexity(rows[best][column])) best = i;
    }
    // Test those entries strictly, which refuses one that cannot be decided.
    if (decideZero && best === undefined) for (const row of rows.slice(top)) ring.isZero(row[column]);
    return best;
  };
}
