/** The one tree that text is read into, and that elements are printed from. */
export type Expression =
  /** A non-negative number in lowest terms. Only a decimal that was read has a denominator other than 1. */
  | { readonly kind: "number"; readonly numerator: bigint; readonly denominator: bigint }
  | { readonly kind: "symbol"; readonly name: string }
  | { readonly kind: "sum"; readonly terms: readonly Expression[] }
  | { readonly kind: "negation"; readonly operand: Expression }
  | { readonly kind: "product"; readonly factors: readonly Expression[] }
  | { readonly kind: "quotient"; readonly numerator: Expression; readonly denominator: Expression }
  | { readonly kind: "power"; readonly base: Expression; readonly exponent: Expression }
  | { readonly kind: "root"; readonly radicand: Expression }
  /** An element of a user's ring, as that ring formats it. */
  | { readonly kind: "verbatim"; readonly text: string };

export function integer(n: bigint): Expression {
  return n < 0n ? { kind: "negation", operand: integer(-n) } : { kind: "number", numerator: n, denominator: 1n };
}

export function isInteger(expression: Expression, n: bigint): boolean {
  return expression.kind === "number" && expression.numerator === n && expression.denominator === 1n;
}

export function fraction(numerator: bigint, denominator: bigint): Expression {
  return quotient(integer(numerator), integer(denominator));
}

export function symbolPower(name: string, exponent: number): Expression {
  const base: Expression = { kind: "symbol", name };
  return exponent === 1 ? base : { kind: "power", base, exponent: integer(BigInt(exponent)) };
}

export function negation(operand: Expression): Expression {
  if (operand.kind === "sum") return { kind: "sum", terms: operand.terms.map(negation) };
  return operand.kind === "negation" ? operand.operand : { kind: "negation", operand };
}

function startsWithMinus(expression: Expression): boolean {
  return expression.kind === "negation" || (expression.kind === "sum" && startsWithMinus(expression.terms[0]));
}

export function sum(parts: readonly Expression[]): Expression {
  const terms = parts.flatMap((part) => (part.kind === "sum" ? part.terms : [part]));
  if (terms.length === 0) return integer(0n);
  return terms.length === 1 ? terms[0] : { kind: "sum", terms };
}

export function quotient(numerator: Expression, denominator: Expression): Expression {
  if (isInteger(denominator, 1n)) return numerator;
  if (numerator.kind === "negation") return negation(quotient(numerator.operand, denominator));
  return { kind: "quotient", numerator, denominator };
}

/** A coefficient times factors, with its sign in front and its denominator last: -(a + d)*x, 3*x/2. */
export function term(coefficient: Expression, factors: readonly Expression[]): Expression {
  if (factors.length === 0) return coefficient;
  if (startsWithMinus(coefficient)) return { kind: "negation", operand: term(negation(coefficient), factors) };
  if (coefficient.kind === "quotient") return quotient(term(coefficient.numerator, factors), coefficient.denominator);
  const leading =
    coefficient.kind === "product" ? coefficient.factors : isInteger(coefficient, 1n) ? [] : [coefficient];
  const all = [...leading, ...factors];
  return all.length === 1 ? all[0] : { kind: "product", factors: all };
}

export function childrenOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "sum":
      return expression.terms;
    case "negation":
      return [expression.operand];
    case "product":
      return expression.factors;
    case "quotient":
      return [expression.numerator, expression.denominator];
    case "power":
      return [expression.base, expression.exponent];
    case "root":
      return [expression.radicand];
    default:
      return [];
  }
}
