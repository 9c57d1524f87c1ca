// The mathematics that stands in the sentences of a worked solution.

import { type Expression, plainText, type Relation, tree } from "@ringmat/expression";
import type { Matrix } from "@ringmat/matrix";
import type { Ring } from "@ringmat/ring";
import { isResidueRing, symbolsOf, toExpression } from "@ringmat/ring/internal";

export function symbol(name: string): Expression {
  return { kind: "symbol", name };
}

export function related(relation: Relation, ...sides: Expression[]): Expression {
  return { kind: "relation", relation, sides };
}

export function equation(...sides: Expression[]): Expression {
  return related("=", ...sides);
}

export function notZero(ring: Ring, value: unknown): Expression {
  return related("!=", toExpression(ring, value), toExpression(ring, ring.zero));
}

export function product(factors: readonly Expression[]): Expression {
  return factors.length === 1 ? factors[0] : { kind: "product", factors };
}

export function determinantOf(operand: Expression): Expression {
  return { kind: "call", name: "det", operands: [operand] };
}

export function table(a: Matrix, isDeterminant = false): Expression {
  return {
    kind: "table",
    rows: a.toArray().map((row) => row.map((entry) => toExpression(a.ring, entry))),
    isDeterminant,
  };
}

/** Writes a multiple with a fraction in front, as a textbook does: 3/2*R1, and not 3*R1/2. */
function multiple(coefficient: Expression, of: Expression): Expression {
  if (coefficient.kind === "negation") return { kind: "negation", operand: multiple(coefficient.operand, of) };
  if (coefficient.kind === "quotient" && !tree.startsWithMinus(coefficient.numerator))
    return product([coefficient, of]);
  return tree.term(coefficient, [of]);
}

/** Writes a linear combination, leaving out the terms whose coefficient is zero. */
export function combination(
  ring: Ring,
  terms: readonly (readonly [coefficient: unknown, of: Expression])[],
): Expression {
  const spelled = terms.map(([coefficient, of]) => [signed(ring, coefficient), of]);
  return tree.sum(
    spelled.flatMap(([coefficient, of]) => (tree.isInteger(coefficient, 0n) ? [] : [multiple(coefficient, of)])),
  );
}

/** Writes a residue above half the modulus as a negative number: -3, and not 23, modulo 26. */
function signed(ring: Ring, value: unknown): Expression {
  const isNegative = typeof value === "bigint" && isResidueRing(ring) && 2n * value > ring.characteristic;
  return isNegative ? { kind: "negation", operand: toExpression(ring, ring.neg(value)) } : toExpression(ring, value);
}

/** Makes names such as R1 and R2 from the first stem that clashes with no symbol: Row1 and Row2 if R1 is a symbol. */
export function numberedNames(ring: Ring, stems: readonly string[]): (index: number) => Expression {
  const taken = symbolsOf(ring).map((name) => name.replace(/_?\d+$/, "#"));
  let stem = stems.find((candidate) => !taken.includes(`${candidate}#`)) ?? stems[0];
  while (taken.includes(`${stem}#`)) stem += stems[0];
  return (index) => symbol(`${stem}${index + 1}`);
}

/** Puts commas and "and" between the items, as in "1, 2 and 3". */
export function listed<T>(items: readonly T[]): (T | string)[] {
  return items.flatMap((item, k) => (k === 0 ? [item] : [k === items.length - 1 ? " and " : ", ", item]));
}

/** Writes a = b = c, leaving out a side that repeats the one before. */
export function equationChain(...sides: Expression[]): Expression {
  return equation(...sides.filter((side, k) => k === 0 || plainText(side) !== plainText(sides[k - 1])));
}

export function raised(base: Expression, exponent: Expression | bigint | number): Expression {
  const written = typeof exponent === "object" ? exponent : tree.fraction(BigInt(exponent), 1n);
  return tree.isInteger(written, 1n) ? base : { kind: "power", base, exponent: written };
}

export function entryOf(a: Matrix, i: number, j: number): Expression {
  return toExpression(a.ring, a.at(i, j));
}

/** Writes A^T for a real matrix, and A^H for any other. */
export function adjointOf(name: string, a: Matrix): Expression {
  return raised(symbol(name), symbol(a.equals(a.conjugate()) ? "T" : "H"));
}
