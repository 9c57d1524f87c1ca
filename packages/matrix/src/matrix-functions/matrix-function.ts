import { notingDoubts } from "@ringmat/balls";
import { checkOptions, excerpt, range } from "@ringmat/basics";
import type { Expression } from "@ringmat/expression";
import { plainText, tree } from "@ringmat/expression";
import { type Rational, RingmatError } from "@ringmat/ring";
import type { FunctionField } from "@ringmat/ring/internal";
import { type Matrix, requireSquare } from "../core/matrix.ts";
import { symbolsOfMatrix } from "../core/symbols.ts";
import type { AssumingOptions, DigitsOptions } from "../digits/options.ts";
import { digitsFor } from "../digits/options.ts";
import { holdsNumbers, holdsReals, roundedRingOf } from "../entrywise/numbers.ts";
import { roundedMatrix } from "../proved-digits/enclosed-matrix.ts";
import { componentsOf } from "../spectral/components.ts";
import { exactValueOf, inSmallestFunctionField, reportDefined, withPiAsNumber } from "../spectral/exact-answers.ts";
import { withinExactLimit } from "../spectral/limits.ts";
import { overField } from "../spectral/polynomials.ts";
import { requireElementary } from "../spectral/radicals.ts";
import { isNeverNegative, isRealMatrix } from "../spectral/real-parts.ts";
import { hasRoot, momentsWithoutRadicals } from "./matrix-roots.ts";
import { isRationalFunction, rationalFunctionOf } from "./rational-function.ts";
import type { ScalarFunction } from "./scalar-function.ts";
import { exponentOfPower, rationalExponent, readScalarFunction } from "./scalar-function.ts";
import type { Taylor } from "./sylvester.ts";
import { enclosedSum, exactSum, keepsReal, momentsOf } from "./sylvester.ts";
import { taylorOf } from "./taylor.ts";

/** Options of `matrixFunction`, and of `power` with an exponent that is not whole. */
export interface MatrixFunctionOptions extends AssumingOptions {
  /** The name that stands for the matrix. The default is the formula's only symbol, and else `A`, `x` or `z`. */
  readonly variable?: string;
}

/** Refuses x^w at the eigenvalue 0, and tells whether another matrix would serve as the root. */
function noPrincipalPower(a: Matrix, exponent: Rational | undefined): RingmatError {
  if (!exponent || exponent.numerator < 0n)
    return new RingmatError("no-solution", "The matrix is singular, and this power has no value at its eigenvalue 0.");
  if (!hasRoot(a.pow(exponent.numerator), exponent.denominator))
    return new RingmatError(
      "no-solution",
      `The Jordan blocks of the eigenvalue 0 leave no matrix that is the power ${exponent}.`,
    );
  return new RingmatError(
    "unsupported",
    `There are matrices that are the power ${exponent}, but none is a polynomial in A, and so none is the principal one.`,
  );
}

/** Gives the coefficients of x^w at 0, which all vanish if w is large enough. For a symbol that is assumed, with a note. */
function powerAtZero(
  a: Matrix,
  field: FunctionField,
  w: Expression,
  count: number,
  { onNote }: DigitsOptions,
): unknown[] {
  const excess = field.sub(field.functions.evaluate(w), field.from(count - 1));
  if (field.functions.symbolsIn(excess).length > 0) onNote?.(`Assuming ${plainText(w)} > ${count - 1}.`);
  else if (field.isZero(excess) || !isNeverNegative(field, excess)) throw noPrincipalPower(a, rationalExponent(w));
  return range(count).map(() => field.zero);
}

/** Gives f's Taylor coefficients at A's eigenvalues, and says why there is no f(A) where one has no value. */
function taylorOnSpectrum(a: Matrix, field: FunctionField, f: ScalarFunction, options: DigitsOptions): Taylor {
  const [taylor, w] = [taylorOf(field, f, isRealMatrix(a)), exponentOfPower(f)];
  return (z, count) => {
    if (w && field.isZero(z)) return powerAtZero(a, field, w, count, options);
    try {
      return taylor(z, count);
    } catch (error) {
      if (!(error instanceof RingmatError) || error.code !== "division-by-zero") throw error;
      const subject = `${excerpt(plainText(f.expression))}${count > 1 ? ", or a derivative that a Jordan block needs," : ""}`;
      throw new RingmatError("no-solution", `${subject} has no value at the eigenvalue ${excerpt(field.format(z))}.`);
    }
  };
}

function bySpectrum(
  given: Matrix,
  f: ScalarFunction,
  digits: number | undefined,
  options: MatrixFunctionOptions,
): Matrix {
  const what = "A function of a matrix";
  const field = requireElementary(given.ring, what);
  const [a] = overField(given, { onProgress: options.onProgress }, what);
  const parts = componentsOf(a, options);
  const taylor = taylorOnSpectrum(a, field, f, options);
  const w = exponentOfPower(f);
  const exponent = w && rationalExponent(w);
  const exact = (): Matrix =>
    exactSum(
      a,
      field,
      parts,
      (part) => (exponent && momentsWithoutRadicals(field, part, exponent)) ?? momentsOf(field, part, taylor),
    );
  if (digits === undefined) return inSmallestFunctionField(withinExactLimit(a, exact), given.ring);
  const [ballsAt, isReal] = [
    enclosedSum(a.rows, field, parts, taylor),
    holdsReals(a.slice) && keepsReal(field, parts, taylor),
  ];
  return roundedMatrix({ rows: a.rows, cols: a.cols, isReal, ballsAt, exact }, digits, options);
}

/** Computes f(A) for a function that has been read. */
export function functionOfMatrix(given: Matrix, f: ScalarFunction, options: MatrixFunctionOptions): Matrix {
  const isRational = isRationalFunction(f);
  const a = isRational ? given : withPiAsNumber(given, options.onNote);
  const parameters = tree.symbolsIn(f.expression).filter((name) => ![f.variable, "i", "pi"].includes(name));
  const isNumeric = holdsNumbers(a.slice) && parameters.length === 0;
  const digits = isNumeric ? digitsFor(a, options, "A rounded function") : undefined;
  const result = notingDoubts(options.onNote, () =>
    isRational ? rationalFunctionOf(exactValueOf(a), f, options) : bySpectrum(exactValueOf(a), f, digits, options),
  );
  reportDefined([a, result], options);
  if (digits === undefined || !result.ring.isExact || !holdsNumbers(result.slice)) return result;
  return result.over(roundedRingOf(result.slice, digits));
}

/**
 * f(A), on the principal branches, for defective matrices too. f is a name such as `"log"`, or a formula in one variable. The
 * answer is exact, unless the entries are numbers and `digits` are asked for, or the ring is inexact.
 * @example matrixFunction(matrix([[0, 1], [-1, 0]]), "log") // [0 pi/2; -pi/2 0]
 * @example matrixFunction(matrix([[0, 1], [1, 0]]), "exp(-i*T*A)") // [cos(T) -i*sin(T); -i*sin(T) cos(T)]
 */
export function matrixFunction(a: Matrix, f: string, options: MatrixFunctionOptions = {}): Matrix {
  requireSquare(a, "A function of a matrix");
  checkOptions(options);
  return functionOfMatrix(a, readScalarFunction(f, symbolsOfMatrix(a), options), options);
}
