// The values of a function and of its derivatives at an eigenvalue, on the principal branches.

import { divisionByZero, range, remembering } from "@ringmat/basics";
import type { Expression } from "@ringmat/expression";
import { parseExpression, tree } from "@ringmat/expression";
import type { FunctionField } from "@ringmat/ring/internal";
import { functionFields, toExpression } from "@ringmat/ring/internal";
import { factorial } from "../basics/factorial.ts";
import { requireElementary } from "../spectral/radicals.ts";
import type { PolarForm } from "../spectral/real-parts.ts";
import { polarOf } from "../spectral/real-parts.ts";
import type { ScalarFunction } from "./scalar-function.ts";
import { dependsOn, rationalExponent } from "./scalar-function.ts";
import type { Taylor } from "./sylvester.ts";

/** Takes the principal square root by its two parts, which needs no angle. */
function squareRootByParts(field: FunctionField, { re, im, modulus }: PolarForm<unknown>): unknown {
  const { evaluate, symbolsIn, numbers } = field.functions;
  const isNumber = symbolsIn(re).length + symbolsIn(im).length === 0;
  const formula = isNumber
    ? `sqrt((r + x)/2) + (${numbers.sign(im)})*i*sqrt((r - x)/2)`
    : "sqrt((r + x)/2) + i*y/sqrt(2*(r + x))";
  return evaluate(parseExpression(formula), new Map(Object.entries({ x: re, y: im, r: modulus })));
}

/** Evaluates a logarithm or a power of a value that is not real by its modulus and angle. Any other node gives `undefined`. */
function byPolarForm(field: FunctionField, node: Expression, evaluate: (node: Expression) => unknown): unknown {
  const exponent = node.kind === "root" ? tree.fraction(1n, 2n) : node.kind === "power" ? node.exponent : undefined;
  const fixed = exponent && rationalExponent(exponent);
  if (exponent ? fixed?.denominator === 1n : node.kind !== "call" || node.name !== "log") return undefined;
  const polar = polarOf(field, evaluate(tree.childrenOf(node)[0]));
  if (!polar) return undefined;
  if (fixed?.denominator === 2n) return field.pow(squareRootByParts(field, polar), fixed.numerator);
  const bindings = { r: polar.modulus, x: polar.angle(), w: exponent ? evaluate(exponent) : field.zero };
  return field.functions.evaluate(
    parseExpression(exponent ? "r^w*exp(i*x*w)" : "log(r) + i*x"),
    new Map(Object.entries(bindings)),
  );
}

/** Evaluates so that conjugate points give values in the same real terms, whose imaginary parts cancel in a sum. */
function valueInRealTerms(field: FunctionField, { expression, variable }: ScalarFunction, z: unknown): unknown {
  const bindings = new Map([[variable, z]]);
  const evaluate = (node: Expression): unknown => field.functions.evaluate(node, bindings);
  const settled = (node: Expression): Expression => {
    if (!dependsOn(node, variable)) return node;
    const inner = tree.mapChildren(node, settled);
    const value = byPolarForm(field, inner, evaluate);
    if (value === undefined) return inner;
    // No symbol can have this name.
    const name = `#${bindings.size}`;
    bindings.set(name, value);
    return tree.symbolPower(name, 1);
  };
  return evaluate(settled(expression));
}

/** Gives the coefficients by differentiating. The variable is complex there, so that no step holds for real values only. */
function byDerivatives(field: FunctionField, f: ScalarFunction, inRealTerms: boolean): Taylor {
  const { expression, variable } = f;
  const complex = requireElementary(
    functionFields().withComplexSymbols([...field.functions.complexSymbols, variable]),
    "A derivative",
  );
  const derivativeAt: (j: number) => unknown = remembering((j) =>
    j === 0 ? complex.functions.evaluate(expression) : complex.functions.derivative(derivativeAt(j - 1), variable),
  );
  return (z, count) =>
    range(count).map((j) => {
      const formula = j === 0 ? expression : toExpression(complex, derivativeAt(j));
      const value = inRealTerms
        ? valueInRealTerms(field, { expression: formula, variable }, z)
        : field.functions.evaluate(formula, new Map([[variable, z]]));
      return field.div(value, field.fromInteger(factorial(j)));
    });
}

/** The highest order of a common zero that is cancelled. */
const MAX_CANCELLED_ORDER = 8;

/** Divides the series of a quotient whose two sides may vanish together, as those of sin(x)/x do at 0. */
function quotientOfSeries(field: FunctionField, top: Taylor, bottom: Taylor): Taylor {
  return (z, count) => {
    const order = range(MAX_CANCELLED_ORDER + 1).find((k) => !field.isZero(bottom(z, k + 1)[k]));
    if (order === undefined) throw divisionByZero();
    const [above, below] = [top, bottom].map((series) => series(z, order + count));
    if (!above.slice(0, order).every((c) => field.isZero(c))) throw divisionByZero();
    const terms: unknown[] = [];
    for (let j = 0; j < count; j++) {
      const rest = terms.reduce(
        (left, term, k) => field.sub(left, field.mul(term, below[order + j - k])),
        above[order + j],
      );
      terms.push(field.div(rest, below[order]));
    }
    return terms;
  };
}

/** Gives f's Taylor coefficients. Where one has no value, the error is `division-by-zero`. */
export function taylorOf(field: FunctionField, f: ScalarFunction, inRealTerms: boolean): Taylor {
  const { expression, variable } = f;
  if (expression.kind !== "quotient" || !dependsOn(expression.denominator, variable))
    return byDerivatives(field, f, inRealTerms);
  const [top, bottom] = [expression.numerator, expression.denominator].map((side) =>
    taylorOf(field, { expression: side, variable }, inRealTerms),
  );
  return quotientOfSeries(field, top, bottom);
}
