import { Interner } from "@ringmat/basics";
import type { Field, Ring } from "@ringmat/ring";
import type { FunctionField } from "@ringmat/ring/internal";
import { hasFunctions, numberRings, setFunctionFields } from "@ringmat/ring/internal";
import { withEulersNumber } from "../reading/constants.ts";
import type { ElementaryElement } from "./element.ts";
import { conjugatedSymbols, makeField } from "./make-field.ts";

const variants = /* @__PURE__ */ new Interner();

/** Gives the common ring of a field here and a ring without variables, which must hold exact numbers. */
function joined(own: Field<ElementaryElement>, other: Ring): Ring | undefined {
  if (!hasFunctions(own) || !hasFunctions(other)) return other.isExact && numberRings.includes(other) ? own : undefined;
  if (own.functions.isAlgebraic && other.functions.isAlgebraic) return own;
  return withComplexSymbols([...own.functions.complexSymbols, ...other.functions.complexSymbols]);
}

/**
 * The algebraic numbers. Equality and order are always decided.
 * @example QQbar.equals(QQbar.parse("sqrt(5 + 2*sqrt(6))"), QQbar.parse("sqrt(2) + sqrt(3)")) // true
 */
export const QQbar: Field<ElementaryElement> = makeField(
  { name: "QQbar", isAlgebraic: true, complexSymbols: [] },
  (other) => joined(QQbar, other),
);

/**
 * Rational functions of real symbols, algebraic numbers, `pi`, and the elementary functions of all these. A zero is always proved.
 * A test for zero that cannot be decided is `unsupported`.
 * @example Elementary.parse("cos(x)^2 + sin(x)^2") // 1
 */
export const Elementary: Field<ElementaryElement> = makeField(
  { name: "Elementary", isAlgebraic: false, complexSymbols: [] },
  (other) => joined(Elementary, other),
);

/** Gives the field like `Elementary` in which these symbols are complex. */
function withComplexSymbols(names: readonly string[]): Field<ElementaryElement> {
  const complexSymbols = [...new Set(names)].sort();
  if (complexSymbols.length === 0) return Elementary;
  const name = `Elementary[${complexSymbols.map((symbol) => `conj(${symbol})`).join(",")}]`;
  return variants.get(Elementary, name, () => {
    const field: Field<ElementaryElement> = makeField({ name, isAlgebraic: false, complexSymbols }, (other) =>
      joined(field, other),
    );
    return field;
  });
}

/** Lets the rings' own readers use these fields. Each module that reads text calls it as it is loaded. */
export function offerFunctionFields(): void {
  setFunctionFields({
    algebraic: QQbar,
    withComplexSymbols,
    withEulersNumber,
    holding: (expressions) =>
      withComplexSymbols(expressions.flatMap((expression) => conjugatedSymbols(expression))) as FunctionField,
  });
}

offerFunctionFields();
