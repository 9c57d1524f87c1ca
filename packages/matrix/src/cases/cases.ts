import { checkOptions, type ProgressOptions } from "@ringmat/basics";
import { type ElementOf, fractionField, polynomialRing, type Ring, RingmatError } from "@ringmat/ring";
import {
  converter,
  type Fractions,
  fractionsOf,
  hasFunctions,
  hasParameters,
  Ideal,
  layersOf,
  type MultivariatePolynomial,
} from "@ringmat/ring/internal";
import { complement } from "../basics/indices.ts";
import type { FractionsOf } from "../basics/result-rings.ts";
import { type Matrix, requireMatrix } from "../core/matrix.ts";
import { reduce } from "../dispatch/reduction.ts";
import { type Echelon, reducedRows } from "../elimination/echelon.ts";
import type { Solutions } from "../elimination/solutions.ts";
import { holdsNumbers } from "../entrywise/numbers.ts";
import { helperFor } from "../families/helper-for.ts";
import { clearDenominators } from "../generic/elimination/denominators.ts";
import type { Reduction } from "../generic/elimination/reduction.ts";
import { requireElimination } from "../generic/elimination/requirements.ts";
import { hstack } from "../products/stacking.ts";
import { type RightSide, readSystem, solutions, solutionsOf } from "../systems/solve.ts";
import { merge, type Piece } from "./merge.ts";
import { distinct, factorsOf, Region } from "./region.ts";
import { split } from "./split.ts";

/** A case holds where every polynomial in `zero` vanishes, and none in `nonzero` does. */
export interface Conditions<R extends Ring = Ring> {
  readonly zero: ElementOf<R>[];
  readonly nonzero: ElementOf<R>[];
}

/**
 * Says from its pivots which cases a case may be merged with: those of the same `key`. Their entries must agree too, unless
 * `ignoresEntries` is set, as it is for a rank.
 */
type Classifier = (pivots: readonly number[]) => { readonly key: string; readonly ignoresEntries: boolean };

/** Clears the denominators, splits into cases, merges those with one answer, and maps the conditions back to A's ring. */
function reductionsByCase(a: Matrix, classify: Classifier, options: ProgressOptions): [Conditions, Reduction][] {
  const { ring } = a;
  const { constants, variables } = layersOf(ring);
  requireElimination(ring, "A split into cases", {});
  if (hasFunctions(constants) && !holdsNumbers(a.slice)) {
    const problem = `Cases need polynomials or rational functions of the symbols, and the matrix lies over ${ring}`;
    throw new RingmatError("unsupported", `${problem}. The plain answer names its assumptions.`);
  }
  if (hasParameters(constants) && !hasFunctions(constants)) {
    throw new RingmatError(
      "unsupported",
      `Cases need polynomials or rational functions, and ${ring} has a relation among its symbols.`,
    );
  }
  if (variables.length === 0) return [[{ zero: [], nonzero: [] }, reduce(a, "A split into cases", options)]];
  const field = fractionField(ring);
  const fractions = fractionsOf(field) as Fractions;
  const ideal = Ideal.zero(fractionField(constants), variables);
  const named = polynomialRing(ideal.ring.base, variables);
  const toSparse = converter(fractions.domain, ideal.ring);
  const toField = (p: MultivariatePolynomial): unknown =>
    field.from(converter<MultivariatePolynomial, unknown>(ideal.ring, named)(p));
  const cleared = clearDenominators(fractions, a.over(field).slice);
  const whole = new Region(ideal, distinct(cleared.denominators.map(toSparse).flatMap(factorsOf)));
  const rows = cleared.rows.map((row) => row.map(toSparse));
  const pieces = split(rows, whole, options).map(({ region, form: { pivots, numerators, denominator } }) => {
    const free = complement(pivots, a.cols);
    const entries = numerators.flat().map((numerator) => field.div(toField(numerator), toField(denominator)));
    const parts = entries.map((entry) => [
      toSparse(fractions.numerator(entry)),
      toSparse(fractions.denominator(entry)),
    ]);
    const block = helperFor(field).fromEntries(pivots.length, free.length, entries);
    return { region, answer: { ...classify(pivots), parts, reduction: { pivots, free, block } } };
  });
  type Answer = (typeof pieces)[number]["answer"];
  const holdsOn = ({ key, ignoresEntries, parts }: Answer, { region, answer }: Piece<Answer>): boolean =>
    key === answer.key &&
    (ignoresEntries ||
      parts.every(([top, bottom], k) => {
        const difference = ideal.ring.sub(
          ideal.multiply(top, answer.parts[k][1]),
          ideal.multiply(bottom, answer.parts[k][0]),
        );
        return region.vanishes(difference) && region.avoids(bottom);
      }));
  const inRing = (p: MultivariatePolynomial): unknown =>
    converter(fractions.domain, ring)(fractions.numerator(toField(p)));
  return merge(pieces, whole, holdsOn).map(({ region, answer }) => [
    {
      zero: region.equations().map((p) => inRing(factorsOf(p).reduce(ideal.ring.mul))),
      nonzero: region.nonzero.map(inRing),
    },
    answer.reduction,
  ]);
}

/**
 * The reduced echelon form at every value of the symbols. Exactly one case holds wherever the matrix is defined.
 * @example rrefCases(matrix([[1, 1], [1, "k"]])).map(({ zero, rank }) => [zero, rank]) // [[[], 2], [[k - 1], 1]]
 */
export function rrefCases<R extends Ring>(a: Matrix<R>, options?: ProgressOptions): (Conditions<R> & Echelon<R>)[];
export function rrefCases(a: Matrix, options: ProgressOptions = {}): (Conditions & Echelon)[] {
  requireMatrix(a);
  checkOptions(options);
  const classify: Classifier = (pivots) => ({ key: String(pivots), ignoresEntries: false });
  return reductionsByCase(a, classify, options).map(([conditions, reduction]) => ({
    ...conditions,
    matrix: reducedRows<Echelon["matrix"]["ring"]>(reduction, a.rows).withBar(a.bar),
    pivots: reduction.pivots,
    rank: reduction.pivots.length,
    assumptions: [],
  }));
}

/** Finds the rank at every value of the symbols. Unlike `rrefCases`, it merges cases that differ only in their entries. */
export function rankCases(a: Matrix, options: ProgressOptions): (Conditions & { readonly rank: number })[] {
  const classify: Classifier = (pivots) => ({ key: String(pivots.length), ignoresEntries: true });
  return reductionsByCase(a, classify, options).map(([conditions, { pivots }]) => ({
    ...conditions,
    rank: pivots.length,
  }));
}

/**
 * The solutions of A·x = b at every value of the symbols. Exactly one case holds wherever the system is defined.
 * @example solveCases(matrix([["k"]]), [1]).map(({ kind }) => kind) // ["unique", "none"]
 */
export function solveCases<R extends Ring>(
  a: Matrix<R>,
  b?: ArrayLike<number | bigint>,
  options?: ProgressOptions,
): (Conditions<R> & Solutions<FractionsOf<R>>)[];
export function solveCases(a: Matrix, b?: RightSide, options?: ProgressOptions): (Conditions & Solutions)[];
export function solveCases(a: Matrix, b?: RightSide, options: ProgressOptions = {}): (Conditions & Solutions)[] {
  checkOptions(options);
  const [left, right] = readSystem(a, b);
  if (!hasParameters(left.ring) || [left, right].every(({ slice }) => holdsNumbers(slice)))
    return [{ zero: [], nonzero: [], ...solutions(left, right, options) }];
  const classify: Classifier = (pivots) =>
    pivots.some((column) => column >= left.cols)
      ? { key: "none", ignoresEntries: true }
      : { key: String(pivots), ignoresEntries: false };
  return reductionsByCase(hstack(left, right), classify, options).map(([conditions, reduction]) => ({
    ...conditions,
    ...solutionsOf(reduction, left.cols, right),
  }));
}
