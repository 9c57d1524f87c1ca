// The imaginary unit is I in SymPy, j in Python, im in Julia, %i in Maxima and ii in Macaulay2. Elsewhere these are symbols.
import { DOUBLE_STRUCK_I } from "@ringmat/expression";
import type { Dialect } from "../grid/grid.ts";
import type { ParseOptions } from "../input/options.ts";
import { mapNames } from "./names.ts";

/** Matches a complex number as Python prints it, `(1+2j)`, or as pandas does, `1.0+2.0j`. */
const PYTHON_COMPLEX = /^\(.*\dj\)$|^-?\d+\.\d+(?:e[-+]\d+)?[-+]\d+\.\d+(?:e[-+]\d+)?j$/;

/** Finds the names in values that may have an imaginary unit, and tells for each whether it only ever follows a digit. */
function namesIn(values: readonly string[]): Map<string, boolean> {
  const names = new Map<string, boolean>();
  for (const value of values) {
    if (/[HIJij]/.test(value))
      mapNames(value, (name, followsDigit) => void names.set(name, followsDigit && (names.get(name) ?? true)));
  }
  return names;
}

/**
 * Rewrites each system's imaginary unit as ⅈ, but keeps the names in `known` as symbols. Beside another spelling of the
 * unit, the letter i is a symbol, and `hasSymbolI` says so.
 */
export function withImaginaryUnit(
  values: readonly string[],
  dialect: Dialect | undefined,
  known: readonly string[],
  { onNote }: ParseOptions,
): { values: readonly string[]; hasSymbolI: boolean } {
  const names = namesIn(values);
  const isUnit: Record<string, () => boolean> = {
    I: () => (dialect === "sympy" || dialect === "pari" || dialect === "wolfram") && !names.has("H") && !names.has("J"),
    j: () => names.get("j") === true && (dialect === "python" || values.some((value) => PYTHON_COMPLEX.test(value))),
    im: () => true,
    ii: () => dialect === "macaulay2",
  };
  const candidates = Object.keys(isUnit).filter((name) => names.has(name) && !known.includes(name));
  const units = candidates.filter((name) => isUnit[name]());
  for (const name of candidates) {
    if (units.includes(name))
      onNote?.(`${name} is read as the imaginary unit. For a symbol, give a ring that has it, such as ZZ[${name}].`);
    else if (name === "I" || (name === "j" && names.get(name)))
      onNote?.(`${name} is read as a symbol. For the imaginary unit, write i or sqrt(-1).`);
  }
  const respell = (name: string): string | undefined => (units.includes(name) ? DOUBLE_STRUCK_I : undefined);
  const spelled = units.length === 0 ? values : values.map((value) => mapNames(value, respell));
  const hasSymbolI = names.has("i") && spelled.some((value) => value.includes(DOUBLE_STRUCK_I));
  return { values: spelled, hasSymbolI };
}
