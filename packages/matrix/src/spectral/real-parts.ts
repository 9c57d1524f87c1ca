// Real and imaginary parts, and polar forms, which let a real question have a real answer.

import { storedEntries } from "@ringmat/entries/internal";
import type { Expression } from "@ringmat/expression";
import { parseExpression, tree } from "@ringmat/expression";
import { QQi } from "@ringmat/ring";
import type { FunctionField } from "@ringmat/ring/internal";
import { commonRing, hasFunctions, layersOf, numberRings, toExpression } from "@ringmat/ring/internal";
import type { Matrix } from "../core/matrix.ts";
import { applyFormula } from "../entrywise/magnitudes.ts";
import { holdsNumbers, holdsReals } from "../entrywise/numbers.ts";
import { likelySign } from "./radicals.ts";

/** Splits each entry into its real and its imaginary part. Symbols count as real. */
export function realAndImaginary(given: Matrix): [Matrix, Matrix] {
  const z = given.over(commonRing(given.ring, QQi));
  return [z.add(z.conjugate()).divEntries(2), z.sub(z.conjugate()).divEntries(z.ring.parse("2*sqrt(-1)"))];
}

/** Tells whether all entries are real where the symbols are. Over a field of functions, `false` may only mean unknown. */
export function isRealMatrix(a: Matrix): boolean {
  const { ring } = a;
  if (!hasFunctions(ring)) return numberRings.includes(layersOf(ring).constants) && a.equals(a.conjugate());
  if (holdsNumbers(a.slice)) return holdsReals(a.slice);
  return storedEntries(a.slice).every((entry) => isKnownReal(ring, entry));
}

function isKnownReal<T>({ functions }: FunctionField<T>, z: T): boolean {
  const parts = functions.realAndImaginary(z);
  return parts !== undefined && functions.decideZero(parts[1]) === true;
}

/** Tells whether an element is proved to be real and not negative, at all values of its symbols. */
export function isNeverNegative<T>(field: FunctionField<T>, a: T): boolean {
  const { symbolsIn, numbers, isPlainlyZero } = field.functions;
  if (symbolsIn(a).length === 0) return numbers.isReal(a) && numbers.sign(a) >= 0;
  return isPlainlyZero(applyFormula(field, "abs(x) - x", a));
}

/** A value that is not real, as re + i·im and as modulus·exp(i·angle). */
export interface PolarForm<T> {
  readonly re: T;
  readonly im: T;
  readonly modulus: T;
  /** Gives the principal angle, between -π and π. */
  angle(): T;
}

function angleFormula<T>(field: FunctionField<T>, re: T, im: T): string {
  const { decideZero, symbolsIn, numbers } = field.functions;
  if (decideZero(re)) return "pi*y/(2*abs(y))";
  if (isNeverNegative(field, re)) return "atan(y/x)";
  const isNumber = symbolsIn(re).length + symbolsIn(im).length === 0;
  // The half angle needs no case for the left half-plane.
  return isNumber ? `atan(y/x) + (${numbers.sign(im)})*pi` : "2*atan(y/(r + x))";
}

/** Gives the polar form from the two parts of a value. */
export function polarOfParts<T>(field: FunctionField<T>, re: T, im: T): PolarForm<T> {
  const modulus = applyFormula(field, "sqrt(x)", field.add(field.mul(re, re), field.mul(im, im)));
  const bindings = new Map(Object.entries({ x: re, y: im, r: modulus }));
  return {
    re,
    im,
    modulus,
    angle: () => field.functions.evaluate(parseExpression(angleFormula(field, re, im)), bindings),
  };
}

/** Gives the polar form of a value that is not real, if its two parts can be written apart. */
export function polarOf<T>(field: FunctionField<T>, z: T): PolarForm<T> | undefined {
  const parts = field.functions.realAndImaginary(z);
  return parts && field.functions.decideZero(parts[1]) === false ? polarOfParts(field, ...parts) : undefined;
}

/** A value as a real size, of either sign, times exp(i·angle). That serves for whole powers. */
export interface SizeAndAngle<T> {
  readonly size: T;
  readonly angle: T;
  /** What must not vanish for the angle to have a value. */
  readonly nonZero?: T;
}

/** Writes a value that is not real by a size and an angle. It prefers a right angle, or one that the value shows in a cosine. */
export function sizeAndAngle<T>(field: FunctionField<T>, z: T): SizeAndAngle<T> | undefined {
  const polar = polarOf(field, z);
  if (!polar) return undefined;
  const anglesIn = (node: Expression): readonly Expression[] =>
    node.kind === "call" && node.name === "cos" ? node.operands : tree.childrenOf(node).flatMap(anglesIn);
  const candidates = [parseExpression("pi/2"), ...anglesIn(toExpression(field, polar.re))]
    .map((operand) => field.functions.evaluate(operand))
    .flatMap((angle) => [angle, field.neg(angle)])
    .map((angle) => ({ size: field.mul(z, applyFormula(field, "exp(-i*x)", angle)), angle }))
    .filter(({ size }) => isKnownReal(field, size));
  const plain = candidates.find(({ size }) => likelySign(field, size) > 0) ?? candidates[0];
  return plain ?? { size: polar.modulus, angle: polar.angle(), nonZero: polar.im };
}
