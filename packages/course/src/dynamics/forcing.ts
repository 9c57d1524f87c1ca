import { excerpt, range } from "@ringmat/basics";
import { Elementary } from "@ringmat/elementary";
import type { Expression } from "@ringmat/expression";
import { plainText, tree } from "@ringmat/expression";
import { hstack, kronecker, Matrix, solutions } from "@ringmat/matrix";
import type { Field } from "@ringmat/ring";
import { RingmatError, ZZ } from "@ringmat/ring";
import { entryText } from "../reading/cells.ts";
import type { CourseOptions } from "../reading/options.ts";
import { amongSymbols, coefficientOf, factorsOf, termsOf } from "../reading/terms.ts";
import type { FirstOrder, Problem } from "./problem.ts";

// Right sides that are sums of polynomials times exponentials, and a particular solution for them by undetermined coefficients.

/** coefficient·t^degree·exp(rate·t). Sines and cosines are sums of two. */
interface Wave {
  readonly coefficient: unknown;
  readonly degree: number;
  readonly rate: unknown;
}

const field: Field = Elementary;
const MAX_WAVES = 200;
const MAX_FORCING_DEGREE = 20;

function elementOf(formula: Expression): unknown {
  return Elementary.parse(entryText(formula));
}

/** Evaluates a formula with the element x in the place of #. */
function applied(formula: string, x: unknown): unknown {
  return Elementary.parse(formula.replaceAll("#", `(${x})`));
}

/** Joins the waves of one degree and rate, and drops those that cancel. */
function merged(waves: readonly Wave[]): Wave[] {
  const kept: Wave[] = [];
  for (const wave of waves) {
    const place = kept.findIndex(({ degree, rate }) => degree === wave.degree && field.equals(rate, wave.rate));
    if (place < 0) kept.push(wave);
    else kept[place] = { ...wave, coefficient: field.add(kept[place].coefficient, wave.coefficient) };
    if (kept.length > MAX_WAVES || wave.degree > MAX_FORCING_DEGREE)
      throw new RingmatError(
        "too-large",
        `A right side passes the limit of ${MAX_WAVES} terms, or of degree ${MAX_FORCING_DEGREE}.`,
      );
  }
  return kept.filter(({ coefficient }) => !field.isZero(coefficient));
}

function multiplied(left: readonly Wave[], right: readonly Wave[]): Wave[] {
  return merged(
    left.flatMap((a) =>
      right.map((b) => ({
        coefficient: field.mul(a.coefficient, b.coefficient),
        degree: a.degree + b.degree,
        rate: field.add(a.rate, b.rate),
      })),
    ),
  );
}

/** Writes each function of x as up·exp(unit·x) + down·exp(−unit·x). */
const AS_EXPONENTIALS: Readonly<Record<string, readonly [unit: string, up: string, down?: string]>> = {
  exp: ["1", "1"],
  cos: ["i", "1/2", "1/2"],
  sin: ["i", "-i/2", "i/2"],
  cosh: ["1", "1/2", "1/2"],
  sinh: ["1", "1/2", "-1/2"],
};

function wavesOf(formula: Expression, variable: string): Wave[] {
  const depends = (node: Expression): boolean => tree.symbolsIn(node).includes(variable);
  const refusal = (): RingmatError =>
    new RingmatError(
      "unsupported",
      `${excerpt(plainText(formula))} is not made of polynomials, exponentials, sines and cosines in ${variable}.`,
    );
  const own = (node: Expression): Wave[] => wavesOf(node, variable);
  const constant = (coefficient: unknown): Wave[] => merged([{ coefficient, degree: 0, rate: field.zero }]);
  /** Gives weight·exp(factor·argument), for an argument that is linear in the variable. */
  const exponential = (argument: Expression, factor: unknown, weight: unknown): Wave[] => {
    const terms = termsOf(argument, { variableOf: amongSymbols([variable]), maxDegree: 1, refusal });
    const [start, rate] = [[], [variable]].map((monomial) =>
      field.mul(factor, elementOf(coefficientOf(terms, monomial))),
    );
    return [{ coefficient: field.mul(weight, applied("exp(#)", start)), degree: 0, rate }];
  };
  const inverted = ([wave, other]: readonly Wave[]): Wave[] => {
    if (!wave || other || wave.degree > 0) throw refusal();
    return [{ coefficient: field.inv(wave.coefficient), degree: 0, rate: field.neg(wave.rate) }];
  };
  if (!depends(formula)) return constant(elementOf(formula));
  if (formula.kind === "symbol") return [{ coefficient: field.one, degree: 1, rate: field.zero }];
  if (formula.kind === "sum") return merged(formula.terms.flatMap(own));
  if (formula.kind === "negation") return multiplied(constant(field.neg(field.one)), own(formula.operand));
  const factors = factorsOf(formula);
  if (factors) return factors.map(own).reduce(multiplied);
  if (formula.kind === "quotient") return multiplied(own(formula.numerator), inverted(own(formula.denominator)));
  if (formula.kind === "call" && Object.hasOwn(AS_EXPONENTIALS, formula.name)) {
    const [unit, ...weights] = AS_EXPONENTIALS[formula.name].flatMap((text) => (text ? [field.parse(text)] : []));
    return merged(
      weights.flatMap((weight, k) => exponential(formula.operands[0], k === 0 ? unit : field.neg(unit), weight)),
    );
  }
  if (formula.kind !== "power") throw refusal();
  if (!depends(formula.base))
    return exponential(formula.exponent, applied("log(#)", elementOf(formula.base)), field.one);
  const { exponent } = formula;
  if (exponent.kind !== "number" || exponent.denominator !== 1n || exponent.numerator > MAX_WAVES) throw refusal();
  const base = own(formula.base);
  return range(Number(exponent.numerator)).reduce((product) => multiplied(product, base), constant(field.one));
}

/** Gives the matrix by which one step of time acts on the coefficients of q in q(t)·exp(rate·t). */
export type Step = (rate: unknown, size: number) => Matrix;

export const derivativeStep: Step = (rate, size) =>
  Matrix.tabulate(field, size, size, (i, j) => (i === j ? rate : i + 1 === j ? field.from(j) : field.zero));

export const shiftStep: Step = (rate, size) => {
  const choose = (n: number, k: number): bigint =>
    k > n ? 0n : range(k).reduce((c, m) => (c * BigInt(n - m)) / BigInt(m + 1), 1n);
  return Matrix.tabulate(ZZ, size, size, (i, j) => choose(j, i)).scale(applied("exp(#)", rate));
};

/** The terms of the right sides that have one rate. */
export interface Forcing {
  readonly rate: unknown;
  /** A row for each equation, and a column for each power of the variable, from the power 0 up. */
  readonly coefficients: Matrix;
}

export function forcingsOf({ variable, equations }: Problem): Forcing[] {
  const sides = equations.map(({ right }) => wavesOf(right, variable));
  return merged(sides.flat().map(({ rate }) => ({ rate, degree: 0, coefficient: field.one }))).map(({ rate }) => {
    const own = sides.map((waves) => waves.filter((wave) => field.equals(wave.rate, rate)));
    const size = Math.max(...own.flat().map(({ degree }) => degree)) + 1;
    const coefficientAt = (i: number, k: number): unknown =>
      own[i].find(({ degree }) => degree === k)?.coefficient ?? field.zero;
    return { rate, coefficients: Matrix.tabulate(field, own.length, size, coefficientAt) };
  });
}

/** Adds columns of zeros for the higher powers. */
export function padded(coefficients: Matrix, size: number): Matrix {
  return hstack(coefficients, Matrix.zeros(field, coefficients.rows, size - coefficients.cols));
}

/** Gives the column of t^k·exp(rate·t), for k below `size`. */
export function wavePowers(variable: string, rate: unknown, size: number): Matrix {
  return Matrix.tabulate(field, size, 1, (k) => applied(`${variable}^${k}*exp(#*${variable})`, rate));
}

/**
 * Finds a particular solution, one rate at a time. At resonance the polynomial needs a higher degree, by at most the size of the
 * state. So it raises the degree until the linear system for the coefficients has a solution.
 */
export function particularSolution(
  { a, input }: FirstOrder,
  problem: Problem,
  step: Step,
  options: CourseOptions,
): Matrix {
  const parts = forcingsOf(problem).map(({ rate, coefficients }) => {
    for (let size = coefficients.cols; ; size++) {
      const right = input.mul(padded(coefficients, size));
      const left = kronecker(Matrix.identity(ZZ, a.rows), step(rate, size)).sub(
        kronecker(a, Matrix.identity(ZZ, size)),
      );
      // The last unknowns are the ones left free, at 0. Reversed, those are the low powers, which solve the homogeneous equation.
      const found = solutions(left.submatrix(undefined, { step: -1 }), right.reshape(right.size, 1), {
        onProgress: options.onProgress,
      });
      const powers = wavePowers(problem.variable, rate, size);
      if (found.kind !== "none") return found.particular.submatrix({ step: -1 }).reshape(a.rows, size).mul(powers);
    }
  });
  return parts.reduce((sum, part) => sum.add(part), Matrix.zeros(field, a.rows, 1));
}
