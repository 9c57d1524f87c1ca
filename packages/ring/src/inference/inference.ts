import { mapLocated } from "@ringmat/basics";
import type { Expression, SymbolTest } from "@ringmat/expression";
import {
  constantsAmong,
  type ReadingOfI,
  readScalar,
  symbolsAmongEntries,
  tree,
  withConstants,
  withConstantsSettled,
} from "@ringmat/expression";
import { Rational } from "@ringmat/integers";
import { hasSymbol } from "../conversion/aliases.ts";
import { converter, hasPrimitiveElements } from "../conversion/converter.ts";
import { asOwnElement, fromReading } from "../conversion/element-from.ts";
import { evaluate } from "../conversion/evaluate.ts";
import type { Ring } from "../interfaces/ring.ts";
import { asElementBeside, ringOfElement } from "../interfaces/ring-element.ts";
import { radicandsOf } from "../numbers/radical-field.ts";
import { ZZ } from "../scalars/integer-ring.ts";
import { QQ } from "../scalars/rational-field.ts";
import { commonRing } from "../towers/common-ring.ts";
import { layersOf } from "../towers/layers.ts";
import { functionFields, hasFunctions } from "../traits/functions.ts";
import { toExpression } from "../traits/spelling.ts";
import { towerOf } from "../traits/tower.ts";
import { ExpansionBudget } from "./budget.ts";
import { RingRequirements } from "./requirements.ts";

/** Finds the smallest ring above `base` that holds an expression without functions. */
function ringHolding(expression: Expression, base: Ring): Ring {
  const requirements = new RingRequirements();
  requirements.include(expression);
  requirements.decideLetterI(base);
  return requirements.ringOver(base);
}

/** Evaluates an expression without symbols, in the smallest ring of numbers that holds it. */
export function exactValue(expression: Expression): unknown {
  if (expression.kind === "number") return new Rational(expression.numerator, expression.denominator);
  return evaluate(
    tree.needsFunctions(expression) ? functionFields().holding([]) : ringHolding(expression, ZZ),
    expression,
  );
}

/** Formats an expression in the smallest ring above `base` that holds it. The expression has no functions, and no symbol i. */
export function inSmallestSpelling(expression: Expression, base: Ring): string {
  const ring = ringHolding(expression, base);
  return ring.format(evaluate(ring, expression));
}

export interface Elements {
  readonly readingOfI?: ReadingOfI;
  /** Whether the text has names, even if they cancel. */
  readonly hasNames?: boolean;
  readonly ring: Ring;
  readonly elements: unknown[];
}

/** Reads values into a given ring. */
export function readElements<T>(ring: Ring<T>, values: readonly unknown[], placeOf: (index: number) => string): T[] {
  const budget = new ExpansionBudget(values);
  const holdsConstants = !ring.isExact || towerOf(ring).some(hasFunctions);
  const settled = holdsConstants ? withConstantsSettled(values, (name) => hasSymbol(ring, name)) : values;
  return mapLocated(settled, placeOf, (value) => budget.charge(ring, ring.from(value), value));
}

/** Writes each sqrt(3)*i as sqrt(-3), which asks for a smaller ring. */
function withoutI(node: Expression): Expression {
  const inner = tree.mapChildren(node, withoutI);
  return inner.kind === "product" ? { ...inner, factors: tree.withImaginaryRoot(inner.factors, () => false) } : inner;
}

/** Reads values into the smallest ring that holds them and `over`. A value that knows its ring brings all of it. */
export function inferElements(
  values: readonly unknown[],
  placeOf: (index: number) => string,
  over: Ring = ZZ,
): Elements {
  let base = over;
  const budget = new ExpansionBudget(values);
  const isKnownSymbol = symbolsAmong(values, over);
  const ofText = new RingRequirements();
  const expressions: Expression[] = [];
  let needsFunctions = false;
  const takesPrimitives = hasPrimitiveElements(over);
  const readers = mapLocated(values, placeOf, (given): bigint | ((ring: Ring) => unknown) => {
    const value = asElementBeside(over, given);
    const mayBeOwn = takesPrimitives || typeof value === "object";
    const source = ringOfElement(value) ?? (mayBeOwn && asOwnElement(over, value) !== undefined ? over : undefined);
    if (source) {
      base = commonRing(base, source);
      const element = source.from(value);
      return (ring) => converter(source, ring)(element);
    }
    const reading = readScalar(value, isKnownSymbol);
    if (typeof reading === "bigint") return reading;
    if (reading instanceof Rational) {
      ofText.division ||= budget.charge(QQ, reading, value).denominator !== 1n;
      return (ring) => fromReading(ring, reading);
    }
    const place = expressions.push(reading) - 1;
    needsFunctions ||= tree.needsFunctions(reading);
    if (!needsFunctions) ofText.include(reading);
    return (ring) => budget.charge(ring, fromReading(ring, expressions[place]), value);
  });
  const readAll = (ring: Ring): unknown[] =>
    mapLocated(values, placeOf, (_, index) => {
      const read = readers[index];
      return typeof read === "bigint" ? ring.fromInteger(read) : read(ring);
    });
  if (needsFunctions || hasFunctions(base)) {
    const constants = constantsAmong(expressions, () => false);
    for (const [k, expression] of expressions.entries()) expressions[k] = withConstants(constants, expression);
    const wide = commonRing(base, functionFields().holding(expressions));
    return { ...inSmallestRing(wide, readAll(wide), base), hasNames: true };
  }
  const { hasNames } = ofText;
  const readingOfI = ofText.decideLetterI(base);
  const wide = ofText.ringOver(base);
  const elements = readAll(wide);
  if (wide === base) return { ring: wide, elements, readingOfI, hasNames };

  // The spelling may ask for more than the values need, as `4/2` and `x - x` do.
  const ofValues = new RingRequirements();
  const radicands = radicandsOf(layersOf(wide).constants) ?? [];
  const lacksI = !radicands.includes(-1n) && radicands.some((radicand) => radicand < 0n);
  for (const element of elements) {
    const spelled = toExpression(wide, element);
    ofValues.include(lacksI ? withoutI(spelled) : spelled);
  }
  const ring = ofValues.ringOver(base);
  return { ring, readingOfI, hasNames, elements: ring === wide ? elements : elements.map(converter(wide, ring)) };
}

/** Brings elements of a field of functions into the smallest ring that holds them and `base`. That may be one without functions. */
export function inSmallestRing(wide: Ring, elements: unknown[], base: Ring = ZZ): Pick<Elements, "ring" | "elements"> {
  if (!hasFunctions(wide) || wide === base) return { ring: wide, elements };
  const { withoutFunctions, numbers } = wide.functions;
  const requirements = new RingRequirements();
  const isPlain = (element: unknown): boolean => {
    const expression = withoutFunctions(element);
    if (expression) requirements.include(expression);
    return expression !== undefined;
  };
  let ring: Ring = wide;
  if (!hasFunctions(base) && elements.every(isPlain)) {
    requirements.decideLetterI(base);
    ring = requirements.ringOver(base);
  } else if (elements.every(numbers.isAlgebraic)) ring = commonRing(base, functionFields().algebraic);
  return { ring, elements: elements.map(converter(wide, ring)) };
}

/**
 * Makes a test for the symbols of a ring and of all the values. Few inputs ever ask, so the values are searched only
 * then.
 */
function symbolsAmong(values: readonly unknown[], over: Ring): SymbolTest {
  let names: Set<string> | undefined;
  let rings: Ring[] | undefined;
  return (name) => {
    names ??= symbolsAmongEntries(values);
    rings ??= [...new Set(values.map((value) => ringOfElement(value) ?? over)).add(over)];
    return names.has(name) || rings.some((ring) => hasSymbol(ring, name));
  };
}
