// An entry in Python, without the modules' prefixes and the conversions that NumPy and SymPy print.

import { DOUBLE_STRUCK, functionNamed, symbolName } from "@ringmat/expression";

const PYTHON_TYPE = String.raw`(?:np|numpy)\.(?:u?int|float|complex|c?(?:long)?double|single|half|u?long|str_)\w*`;
/**
 * Matches a conversion such as np.float64(0.5) or Decimal('0.1'). Without quotes it needs a number, since S(n) is a
 * function.
 */
const PYTHON_NUMBER = /* @__PURE__ */ new RegExp(
  String.raw`\b(?:${PYTHON_TYPE}|Decimal|Fraction|Rational|Float|Integer|S|mpf|mpz)\((?:(['"])([-+\w./]+)\1|([-+]?[\d.][-+\d./ej]*))(?:, (?:precision=)?\d+)?\)`,
  "g",
);
const PYTHON_FRACTION = /\b(?:Fraction|Rational|mpq)\(([-\d]+), ?([-\d]+)\)/g;

export function fromPython(value: string): string {
  return value
    .replace(/\b(?:np|numpy|sp|sym|sympy|math)\.(\w+)/g, (whole, name) => {
      if (/^(?:pi|[eE])$/.test(name)) return DOUBLE_STRUCK[name === "pi" ? "pi" : "e"];
      return name === "Rational" || functionNamed(name) ? name : whole;
    })
    .replace(PYTHON_FRACTION, "($1/($2))")
    .replace(PYTHON_NUMBER, (whole, _, quoted, bare) =>
      /^(?:Fraction|Rational)\(.*,/.test(whole) ? whole : `(${quoted ?? bare})`,
    )
    .replace(/\bSymbol\((['"])([^"]{1,400}?)\1\)/g, (whole, _, name) =>
      symbolName.isValid(symbolName.tidy(name)) ? name : whole,
    );
}
