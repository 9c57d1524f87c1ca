import type { ComplexBall, ComplexParts } from "@ringmat/balls";
import { RingmatError } from "@ringmat/basics";
import type { Expression } from "@ringmat/expression";
import type { Field, Ring } from "../interfaces/ring.ts";
import { attachedTo } from "./attach.ts";

/** What a field offers for an element without symbols. Each refuses one that has some. */
interface Numbers<T> {
  /** Tells whether the element is written with algebraic numbers alone. It takes any element. */
  isAlgebraic(a: T): boolean;
  isReal(a: T): boolean;
  /** Gives -1, 0 or 1, and refuses a number that is not real. */
  sign(a: T): number;
  enclose(a: T, bits: number): ComplexBall;
  parts(a: T): ComplexParts;
}

/** What `QQbar` and `Elementary` offer beyond a field. They list no symbols, and their `isZero` may be `unsupported`. */
interface Functions<T> {
  /** The symbols that are not taken to be real. */
  readonly complexSymbols: readonly string[];
  /** Whether the field holds only algebraic numbers. */
  readonly isAlgebraic: boolean;
  evaluate(expression: Expression, bindings?: ReadonlyMap<string, T>): T;
  symbolsIn(a: T): string[];
  /** Tells whether the element is stored as 0. Another may be zero too. */
  isPlainlyZero(a: T): boolean;
  /** Gives `undefined` where `isZero` would be `unsupported`. */
  decideZero(a: T): boolean | undefined;
  /** Gives a ring of the same elements that is no field, and whose `isZero` is `isPlainlyZero`. It serves methods without division. */
  withoutZeroTests(): Ring<T>;
  derivative(a: T, symbol: string): T;
  /** Lists the factors that must not vanish for these elements to be non-zero. */
  nonZeroConditions(elements: readonly T[]): T[];
  /** Lists the factors that must not vanish for these elements to have values. */
  denominatorConditions(elements: readonly T[]): T[];
  /** Splits a polynomial, given by its coefficients, as far as that is quick. The factors need not be irreducible or coprime. */
  evidentFactors(coefficients: readonly T[]): { readonly coefficients: T[]; readonly multiplicity: number }[];
  /** Tells whether balls prove that a monic polynomial has no repeated root, which is far quicker than a gcd. */
  hasSimpleRoots(coefficients: readonly T[]): boolean;
  /** Gives the real and the imaginary part, where each can be written without a conjugate. */
  realAndImaginary(a: T): [re: T, im: T] | undefined;
  factored(a: T): Expression;
  /** Writes an element with its numbers and coefficients rounded. */
  rounded(a: T, digits: number): Expression;
  /** Writes an element that polynomials, fractions and square roots of rationals can hold, and gives `undefined` for any other. */
  withoutFunctions(a: T): Expression | undefined;
  readonly numbers: Numbers<T>;
}

export interface FunctionField<T = unknown> extends Field<T> {
  readonly functions: Functions<T>;
}

export function hasFunctions<T>(ring: Ring<T>): ring is FunctionField<T> {
  return attachedTo(ring).functions !== undefined;
}

/** Gives a test for the zeros that an algorithm may skip. Unlike `isZero`, it never fails, and it may miss one. */
export function skippableZeroTest<T>(ring: Ring<T>): (a: T) => boolean {
  return hasFunctions(ring) ? ring.functions.isPlainlyZero : (a) => ring.isZero(a);
}

/** The fields of functions, as the readers of text need them. */
interface FunctionFields {
  readonly algebraic: Ring;
  withComplexSymbols(names: readonly string[]): Ring;
  /** Makes e Euler's number in all these expressions, if one raises it to a power that is no rational number. */
  withEulersNumber(expressions: readonly Expression[]): readonly Expression[];
  /** Gives the field in which the symbols that these expressions conjugate are complex. */
  holding(expressions: readonly Expression[]): FunctionField;
}

// The fields stand above this package, and hand themselves in. So a bundle that never reads text does not hold them.
let fields: FunctionFields | undefined;

export function setFunctionFields(given: FunctionFields): void {
  fields = given;
}

export function functionFields(): FunctionFields {
  if (fields) return fields;
  throw new RingmatError(
    "unsupported",
    "Functions need the ring Elementary, which this bundle does not hold. Make the matrix over it, or with matrix().",
  );
}
