// Writes roots of polynomials as elements of a field of functions: in radicals where they are short, and else as root(f, k).

import { FIRST_BITS } from "@ringmat/balls";
import { once, range } from "@ringmat/basics";
import { Elementary, QQbar } from "@ringmat/elementary";
import type { Expression } from "@ringmat/expression";
import { tree } from "@ringmat/expression";
import type { Field, Ring } from "@ringmat/ring";
import { RingmatError } from "@ringmat/ring";
import type { FunctionField } from "@ringmat/ring/internal";
import {
  commonRing,
  denseLists,
  hasFunctions,
  layersOf,
  numberRings,
  symbolsOf,
  toExpression,
} from "@ringmat/ring/internal";
import { applyFormula } from "../entrywise/magnitudes.ts";

/** Finds a field of functions that holds a ring's elements. A symbol named i, or a prime characteristic, leaves none. */
export function functionFieldFor(ring: Ring): FunctionField | undefined {
  if (hasFunctions(ring)) return ring;
  const { constants, variables } = layersOf(ring);
  if (variables.includes("i") || variables.includes("pi") || !constants.isExact) return undefined;
  const plain = numberRings.includes(constants) ? (variables.length > 0 ? Elementary : QQbar) : undefined;
  const field: Ring | undefined = hasFunctions(constants) ? commonRing(constants, Elementary) : plain;
  return field && hasFunctions(field) ? field : undefined;
}

/** Like `functionFieldFor`, but the field holds every function and symbol, and not only algebraic numbers. */
export function elementaryFor(ring: Ring): FunctionField | undefined {
  const own = functionFieldFor(ring);
  const field: Ring | undefined = own && commonRing(own, Elementary);
  return field && hasFunctions(field) ? field : undefined;
}

/** Like `elementaryFor`, but refuses a ring that has none. `what` begins the message. */
export function requireElementary(ring: Ring, what: string): FunctionField {
  const field = elementaryFor(ring);
  if (field) return field;
  const name = symbolsOf(ring).find((symbol) => symbol === "i" || symbol === "pi");
  const remedy = name
    ? ` There ${name} is a symbol. Rename it, or convert with over(Elementary) or --ring Elementary.`
    : "";
  throw new RingmatError(
    "undefined-over-ring",
    `${what} needs roots and functions, which ${ring} does not take.${remedy}`,
  );
}

/** Gives the sign that a formula would have if its symbols were positive, and 0 where its terms disagree. */
function apparentSign(node: Expression): number {
  if (node.kind === "negation") return -apparentSign(node.operand);
  if (node.kind === "product" || node.kind === "quotient")
    return tree.childrenOf(node).reduce((sign, child) => sign * apparentSign(child), 1);
  if (node.kind === "sum") return node.terms.map(apparentSign).reduce((a, b) => (a === b ? a : 0));
  if (node.kind === "imaginary") return 0;
  const isOddPower = node.kind === "power" && node.exponent.kind === "number" && node.exponent.numerator % 2n === 1n;
  return isOddPower ? apparentSign(node.base) : 1;
}

/** Gives the sign of a real number, or the sign that an element with symbols seems to have. It only chooses a spelling. */
export function likelySign<T>(field: FunctionField<T>, a: T): number {
  const { symbolsIn, numbers } = field.functions;
  if (symbolsIn(a).length > 0) return apparentSign(toExpression(field, a));
  return numbers.enclose(a, FIRST_BITS).im.sign ? 0 : (numbers.enclose(a, 4 * FIRST_BITS).re.sign ?? 0);
}

/** Counts the square roots and other roots in an element's spelling, but for those of rational numbers. */
export function countRadicals<T>(field: FunctionField<T>, a: T): number {
  const count = (node: Expression): number => {
    const isFractional = node.kind === "power" && node.exponent.kind === "quotient";
    const isRadical =
      (node.kind === "call" && node.name === "root") ||
      ((node.kind === "root" || isFractional) && !tree.isRational(tree.childrenOf(node)[0]));
    return tree.childrenOf(node).reduce((total, child) => total + count(child), Number(isRadical));
  };
  return count(toExpression(field, a));
}

/** Takes one of the n-th roots. Where the branch does not matter, sin(x) is plainer than abs(sin(x)). */
export function someRoot<T>(field: FunctionField<T>, a: T, n: number): T {
  const withoutBars = (node: Expression): Expression =>
    node.kind === "call" && node.name === "abs" ? node.operands[0] : tree.mapChildren(node, withoutBars);
  const principal = applyFormula(field, `x^(1/${n})`, a);
  if (field.functions.symbolsIn(a).length === 0) return principal;
  const plain = field.functions.evaluate(withoutBars(toExpression(field, principal)));
  return field.functions.decideZero(field.sub(field.pow(plain, n), a)) ? plain : principal;
}

/** A square root, as `size` or as `size` times i. */
export interface SquareRoot<T> {
  readonly size: T;
  readonly isImaginary: boolean;
}

/** Takes a square root, with i outside where the square is `likelyNegative`, or where that saves a radical. */
export function squareRootOf<T>(field: FunctionField<T>, square: T, likelyNegative = false): SquareRoot<T> {
  const [real, imaginary] = [false, true].map((isImaginary) =>
    once(() => ({ size: someRoot(field, isImaginary ? field.neg(square) : square, 2), isImaginary })),
  );
  const sign = likelySign(field, square);
  if (sign < 0 || (sign === 0 && likelyNegative)) return imaginary();
  return sign === 0 && countRadicals(field, imaginary().size) < countRadicals(field, real().size)
    ? imaginary()
    : real();
}

function bothSigns<T>(field: FunctionField<T>, centre: T, { size, isImaginary }: SquareRoot<T>): T[] {
  const offset = isImaginary ? field.mul(size, field.parse("i")) : size;
  return [field.sub(centre, offset), field.add(centre, offset)];
}

/** A monic polynomial f, as inner((x - centre)^step) with the largest step. */
export interface Composition<T> {
  readonly centre: T;
  readonly step: number;
  readonly inner: readonly T[];
}

export function compositionOf<T>(field: Field<T>, f: readonly T[]): Composition<T> {
  const centre = field.div(f[f.length - 2], field.fromInteger(BigInt(1 - f.length)));
  const shifted = denseLists.shift(field, f, centre);
  const powers = range(f.length).filter((k) => !field.isZero(shifted[k]));
  const step = range(f.length).findLast((k) => powers.every((power) => power % k === 0)) ?? 1;
  return { centre, step, inner: shifted.filter((_, k) => k % step === 0) };
}

/** Takes a square root of each root of `inner`. If its coefficients are all positive, it has no positive root. */
export function squareRootsOfRoots<T>(
  field: FunctionField<T>,
  inner: readonly T[],
  roots: readonly T[],
): SquareRoot<T>[] {
  const likelyNegative = inner.every((c) => likelySign(field, c) > 0);
  const hasSymbols = inner.some((c) => field.functions.symbolsIn(c).length > 0);
  return roots.map((root) => squareRootOf(field, root, hasSymbols && likelyNegative));
}

/** Lists all x with (x - centre)^step among the given roots. */
function rootsThrough<T>(field: FunctionField<T>, { centre, step, inner }: Composition<T>, roots: readonly T[]): T[] {
  if (step === 2) return squareRootsOfRoots(field, inner, roots).flatMap((root) => bothSigns(field, centre, root));
  return roots.flatMap((power) => {
    const isNegative = likelySign(field, power) < 0;
    const size = someRoot(field, isNegative ? field.neg(power) : power, step);
    const turns = range(step).map((k) =>
      field.parse(`(-1)^(${2 * k + (isNegative ? (step % 2 === 1 ? step : 1) : 0)}/${step})`),
    );
    return turns.map((turn) => field.add(centre, field.mul(size, turn)));
  });
}

/** Solves x⁴ + a·x³ + b·x² + a·m·x + m², in which y = x + m/x satisfies y² + a·y + b - 2m = 0. */
function palindromicRoots<T>(field: FunctionField<T>, [constant, linear, b, a]: readonly T[]): T[] | undefined {
  if (field.isZero(a)) return undefined;
  const m = field.div(linear, a);
  if (!field.equals(field.mul(m, m), constant)) return undefined;
  const solve = (c: T, slope: T): T[] => rootsInRadicals(field, [c, slope, field.one]) ?? [];
  return solve(field.sub(b, field.add(m, m)), a).flatMap((y) => solve(m, field.neg(y)));
}

/** Past this degree, the roots of unity are longer than root(f, k). */
const MAX_DEGREE_IN_RADICALS = 12;

/**
 * Solves a monic polynomial without repeated roots, if it is a quadratic or a palindromic quartic, or one of these or a linear
 * polynomial in a power of x - c. The formulas for other cubics and quartics are too long to help.
 */
export function rootsInRadicals<T>(field: FunctionField<T>, f: readonly T[]): T[] | undefined {
  if (f.length === 2) return [field.neg(f[0])];
  if (f.length - 1 > MAX_DEGREE_IN_RADICALS) return undefined;
  const composition = compositionOf(field, f);
  if (composition.step === 1) return f.length === 5 ? palindromicRoots(field, f) : undefined;
  const roots = rootsInRadicals(field, composition.inner);
  return roots && rootsThrough(field, composition, roots);
}

/** Lists root(f, k) for each k. */
export function indexedRoots<T>(field: FunctionField<T>, f: readonly T[]): T[] {
  const names = f.map((_, k) => `c${k}`);
  const terms = names.map((name, k) => tree.term(tree.symbolPower(name, 1), k === 0 ? [] : [tree.symbolPower("x", k)]));
  const bindings = new Map(names.map((name, k) => [name, f[k]]));
  return range(f.length - 1).map((k) =>
    field.functions.evaluate(tree.indexedRoot(tree.sum(terms), k + 1, "x"), bindings),
  );
}

/** Lists the roots in any order. Those of an even polynomial come as ±√root(g, k), so that they cancel by themselves. */
export function rootsAsElements<T>(field: FunctionField<T>, f: readonly T[]): T[] {
  const radicals = rootsInRadicals(field, f);
  if (radicals) return radicals;
  const { centre, step, inner } = compositionOf(field, f);
  return step === 2
    ? rootsThrough(field, { centre, step, inner }, rootsAsElements(field, inner))
    : indexedRoots(field, f);
}
