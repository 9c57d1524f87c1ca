// Matrices of polynomials with integer coefficients, as evaluation takes them.

import { MAX_TERMS, range } from "@ringmat/basics";
import type { Slice } from "@ringmat/entries";
import { entriesOf } from "@ringmat/entries/internal";
import { abs, ratio } from "@ringmat/integers";
import { QQ, ZZ } from "@ringmat/ring";
import type { AnyPolynomial, PolynomialRing } from "@ringmat/ring/internal";
import {
  isPolynomialRing,
  isResidueRing,
  overCommonDenominator,
  Polynomial,
  RATIONALS,
  termLists,
} from "@ringmat/ring/internal";
import type { Expansion, PointsModulo } from "../evaluation/evaluation.ts";
import type { Degrees } from "../evaluation/grid.ts";
import { countMonomials, type Grid, gridPoints } from "../evaluation/grid.ts";
import { IntegerMatrix } from "../integers/integer-matrix.ts";

export type Polynomials = Slice<AnyPolynomial> & { readonly ring: PolynomialRing };

/** Whether the entries are polynomials whose coefficients are integers, rationals or residues. */
export function hasIntegerImage(slice: Slice): slice is Polynomials {
  const { ring } = slice;
  return isPolynomialRing(ring) && (ring.base === ZZ || ring.base === QQ || isResidueRing(ring.base));
}

/** Keeps the points on a line of the grid distinct modulo each prime, after the move of its origin too. */
const MAX_DEGREE = 2 ** 15;

export function isWithinLimits(degrees: Degrees, width: number): boolean {
  return degrees.total <= MAX_DEGREE && countMonomials(degrees) * width <= MAX_TERMS;
}

/** Coefficient k belongs to monomial k. Coefficients may be zero, and there may be more monomials. */
interface Entry {
  readonly coefficients: readonly bigint[];
  readonly monomials: readonly (readonly number[])[];
}

/** The entries in row order, with integer coefficients. The matrix is these entries over `denominator`. */
export class IntegerTerms {
  readonly rows: number;
  readonly cols: number;
  readonly entries: Entry[];
  readonly denominator: bigint;
  readonly termCount: number;
  /**
   * The sum of the absolute coefficients of each entry. It bounds the entry wherever all variables have absolute value
   * 1, so Hadamard's bound on these sums bounds every coefficient of a minor.
   */
  readonly norms: IntegerMatrix;
  /** The largest absolute coefficient. */
  readonly height: bigint;
  /** Each entry's degree in each variable, and then its total degree. */
  readonly #degrees: Int32Array[];

  constructor(slice: Polynomials) {
    const [polynomials, variables] = [entriesOf(slice), slice.ring.variables.length];
    const powers =
      variables === 1
        ? range(polynomials.reduce((most, { degree }) => Math.max(most, degree + 1), 0)).map((k) => [k])
        : [];
    const given = polynomials.map((p) => {
      if (p instanceof Polynomial) return { coefficients: p.coefficients, monomials: powers };
      const { terms } = p;
      return {
        coefficients: terms.map(({ coefficient }) => coefficient),
        monomials: terms.map(({ exponents }) => exponents),
      };
    });
    const fractions =
      slice.ring.base === QQ ? given.flatMap(({ coefficients }) => coefficients.map((c) => QQ.from(c))) : [];
    const { numerators, denominator } = overCommonDenominator(RATIONALS, fractions);
    let [next, termCount, height] = [0, 0, 0n];
    this.entries = given.map(({ coefficients, monomials }) => ({
      coefficients: coefficients.map((c) => (typeof c === "bigint" ? c : numerators[next++])),
      monomials,
    }));
    this.#degrees = range(variables + 1).map(() => new Int32Array(given.length));
    const norms = this.entries.map(({ coefficients, monomials }, k) => {
      let norm = 0n;
      for (let t = 0; t < coefficients.length; t++) {
        if (coefficients[t] === 0n) continue;
        const size = abs(coefficients[t]);
        norm += size;
        if (size > height) height = size;
        termCount++;
        for (let v = 0; v < variables; v++) this.#degrees[v][k] = Math.max(this.#degrees[v][k], monomials[t][v]);
      }
      this.#degrees[variables][k] = Math.max(polynomials[k].degree, 0);
      return norm;
    });
    [this.rows, this.cols, this.denominator, this.termCount] = [slice.rows, slice.cols, denominator, termCount];
    this.height = height;
    this.norms = IntegerMatrix.fromEntries(slice.rows, slice.cols, norms);
  }

  /** Bounds the degrees of each minor of this order, by the rows or the columns of highest degree. */
  degreesOf(order: number): Degrees {
    const bounds = this.#degrees.map((degrees) => {
      const [ofRows, ofColumns] = [new Float64Array(this.rows), new Float64Array(this.cols)];
      for (let i = 0, k = 0; i < this.rows; i++) {
        for (let j = 0; j < this.cols; j++, k++) {
          ofRows[i] = Math.max(ofRows[i], degrees[k]);
          ofColumns[j] = Math.max(ofColumns[j], degrees[k]);
        }
      }
      return Math.min(
        ...[ofRows, ofColumns].map((line) =>
          line
            .sort()
            .reverse()
            .subarray(0, order)
            .reduce((sum, degree) => sum + degree, 0),
        ),
      );
    });
    return { each: bounds.slice(0, -1), total: bounds[bounds.length - 1] };
  }
}

const keyOf = (exponents: readonly number[]): number | string =>
  exponents.length === 1 ? exponents[0] : String(exponents);

/** The monomials that occur in some matrices. */
export class Monomials {
  readonly list: (readonly number[])[] = [];
  readonly #places = new Map<number | string, number>();

  constructor(matrices: readonly IntegerTerms[]) {
    for (const { coefficients, monomials } of matrices.flatMap(({ entries }) => entries))
      for (let t = 0; t < coefficients.length; t++)
        if (!this.#places.has(keyOf(monomials[t])) && coefficients[t] !== 0n)
          this.#places.set(keyOf(monomials[t]), this.list.push(monomials[t]) - 1);
  }

  expand({ rows, cols, entries }: IntegerTerms): Expansion {
    const table = new Array<bigint>(this.list.length * entries.length).fill(0n);
    for (const [k, { coefficients, monomials }] of entries.entries()) {
      for (let t = 0; t < coefficients.length; t++) {
        const place = this.#places.get(keyOf(monomials[t]));
        if (place !== undefined) table[place * entries.length + k] = coefficients[t];
      }
    }
    return { rows, cols, coordinates: IntegerMatrix.fromEntries(this.list.length, entries.length, table) };
  }

  pointsOn(grid: Grid): PointsModulo {
    return (prime) => gridPoints(grid, this.list, prime);
  }
}

/** Reads column `place` of interpolated coordinates as a polynomial, divided by `scale`. */
export function polynomialAt(
  ring: PolynomialRing,
  { points }: Grid,
  coordinates: readonly bigint[],
  place: number,
  scale = 1n,
): AnyPolynomial {
  const [width, { base }] = [coordinates.length / points.length, ring];
  const coefficientAt = (k: number): unknown => {
    const integer = coordinates[k * width + place];
    return base === QQ ? ratio(integer, scale) : base.fromInteger(integer);
  };
  const { zero } = ring;
  if (zero instanceof Polynomial) {
    const coefficients = points.map((_, k) => coefficientAt(k));
    while (coefficients.length > 0 && base.isZero(coefficients[coefficients.length - 1])) coefficients.pop();
    return new Polynomial(zero.ring, coefficients);
  }
  const terms = points.flatMap((exponents, k) =>
    coordinates[k * width + place] === 0n ? [] : [{ exponents, coefficient: coefficientAt(k) }],
  );
  return termLists.toPolynomial(ring, terms);
}
