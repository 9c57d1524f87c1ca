import type { Expression } from "./expression.ts";

const SUM = 0;
const PRODUCT = 1;
const POWER = 2;
const ATOM = 3;

function precedence(expression: Expression): number {
  switch (expression.kind) {
    case "sum":
    case "negation":
    case "verbatim":
      return SUM;
    case "product":
    case "quotient":
      return PRODUCT;
    case "power":
      return POWER;
    case "number":
      return expression.denominator === 1n ? ATOM : PRODUCT;
    default:
      return ATOM;
  }
}

function operand(expression: Expression, least: number): string {
  return precedence(expression) < least ? `(${plainText(expression)})` : plainText(expression);
}

function signedTerm(term: Expression, index: number): string {
  if (term.kind === "negation") return `${index === 0 ? "-" : " - "}${operand(term.operand, PRODUCT)}`;
  return `${index === 0 ? "" : " + "}${operand(term, PRODUCT)}`;
}

/** ASCII with explicit `*` and `^`. */
export function plainText(expression: Expression): string {
  switch (expression.kind) {
    case "number":
      return expression.denominator === 1n
        ? `${expression.numerator}`
        : `${expression.numerator}/${expression.denominator}`;
    case "symbol":
      return expression.name;
    case "sum":
      return expression.terms.map(signedTerm).join("");
    case "negation":
      return signedTerm(expression, 0);
    case "product":
      return expression.factors.map((factor) => operand(factor, POWER)).join("*");
    case "quotient":
      return `${operand(expression.numerator, PRODUCT)}/${operand(expression.denominator, POWER)}`;
    case "power":
      return `${operand(expression.base, ATOM)}^${operand(expression.exponent, ATOM)}`;
    case "root":
      return `sqrt(${plainText(expression.radicand)})`;
    case "imaginary":
      return "i";
    case "decimal":
    case "verbatim":
      return expression.text;
  }
}
