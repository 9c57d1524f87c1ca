import { range } from "@ringmat/basics";
import type { Expression } from "@ringmat/expression";
import { operandsOf, tooLargeToExpand, tree } from "@ringmat/expression";
import type { RingmatError } from "@ringmat/ring";

// Multiplies a formula out as a polynomial in some of its parts. The coefficients stay formulas, so no ring is needed yet.

/** A coefficient times a product of variables, which are sorted and may repeat. */
export interface Term {
  readonly variables: readonly string[];
  readonly coefficient: Expression;
}

export interface Expansion {
  /** Names the variable that a node is, if it is one. */
  variableOf(node: Expression): string | undefined;
  readonly maxDegree: number;
  /** Makes the error for a part that is no such polynomial. */
  refusal(part: Expression): RingmatError;
}

const ONE = /* @__PURE__ */ tree.integer(1n);
const MAX_TERMS = 2 ** 16;

export function keyOf(variables: readonly string[]): string {
  return variables.join("*");
}

function collected(terms: readonly Term[]): Term[] {
  const groups = new Map<string, Term[]>();
  for (const term of terms) groups.get(keyOf(term.variables))?.push(term) ?? groups.set(keyOf(term.variables), [term]);
  return [...groups.values()].map((group) =>
    group.length === 1
      ? group[0]
      : {
          variables: group[0].variables,
          coefficient: { kind: "sum", terms: group.map(({ coefficient }) => coefficient) },
        },
  );
}

function timesFormula(a: Expression, b: Expression): Expression {
  return a === ONE ? b : b === ONE ? a : { kind: "product", factors: [a, b] };
}

/** Gives the factors of a product, which may be written with · or ×. Any other formula gives `undefined`. */
export function factorsOf(formula: Expression): readonly Expression[] | undefined {
  return formula.kind === "product" ? formula.factors : (operandsOf(formula, "dot") ?? operandsOf(formula, "cross"));
}

/** Lists the terms of a formula, one for each product of variables. */
export function termsOf(formula: Expression, expansion: Expansion): Term[] {
  const { variableOf, maxDegree, refusal } = expansion;
  const hasVariable = (node: Expression): boolean => tree.someNode(node, (part) => variableOf(part) !== undefined);
  const variable = variableOf(formula);
  if (variable !== undefined) return [{ variables: [variable], coefficient: ONE }];
  if (!hasVariable(formula)) return [{ variables: [], coefficient: formula }];
  const scaled = (node: Expression, change: (coefficient: Expression) => Expression): Term[] =>
    termsOf(node, expansion).map((term) => ({ ...term, coefficient: change(term.coefficient) }));
  const multiplied = (left: readonly Term[], right: readonly Term[]): Term[] => {
    if (left.length * right.length > MAX_TERMS) throw tooLargeToExpand();
    const terms = left.flatMap((a) =>
      right.map((b) => ({
        variables: [...a.variables, ...b.variables].sort(),
        coefficient: timesFormula(a.coefficient, b.coefficient),
      })),
    );
    if (terms.some(({ variables }) => variables.length > maxDegree)) throw refusal(formula);
    return collected(terms);
  };
  const factors = factorsOf(formula);
  if (factors) return factors.map((factor) => termsOf(factor, expansion)).reduce(multiplied);
  if (formula.kind === "sum") return collected(formula.terms.flatMap((term) => termsOf(term, expansion)));
  if (formula.kind === "negation") return scaled(formula.operand, (operand) => ({ kind: "negation", operand }));
  if (formula.kind === "quotient" && !hasVariable(formula.denominator))
    return scaled(formula.numerator, (numerator) => ({ ...formula, numerator }));
  if (formula.kind !== "power" || formula.exponent.kind !== "number" || formula.exponent.denominator !== 1n)
    throw refusal(formula);
  if (formula.exponent.numerator > maxDegree) throw refusal(formula);
  const base = termsOf(formula.base, expansion);
  return range(Number(formula.exponent.numerator)).reduce((product) => multiplied(product, base), [
    { variables: [], coefficient: ONE },
  ] as Term[]);
}

export function coefficientOf(terms: readonly Term[], variables: readonly string[]): Expression {
  const key = keyOf(variables);
  return terms.find((term) => keyOf(term.variables) === key)?.coefficient ?? tree.integer(0n);
}

/** Makes the test for variables that are plain symbols. */
export function amongSymbols(names: readonly string[]): Expansion["variableOf"] {
  const wanted = new Set(names);
  return (node) => (node.kind === "symbol" && wanted.has(node.name) ? node.name : undefined);
}

export function difference(left: Expression, right: Expression): Expression {
  return { kind: "sum", terms: [left, { kind: "negation", operand: right }] };
}
