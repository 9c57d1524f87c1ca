// Other systems' spellings of an entry, turned into ringmat's.

import { mapLocated } from "@ringmat/basics";
import { DOUBLE_STRUCK_I, readableEntries, tree } from "@ringmat/expression";
import { isField, parseRing, polynomialRing, type Ring, RingmatError, ZZ } from "@ringmat/ring";
import { hasFunctions, hasSymbol, inferElements, symbolsOf } from "@ringmat/ring/internal";
import type { Dialect, Grid } from "../grid/grid.ts";
import type { ParseOptions } from "../input/options.ts";
import { withPlainExponents } from "./exponents.ts";
import { withOwnCalls } from "./foreign-calls.ts";
import { mayHaveForeignConstant, withForeignConstants, withNamesAsNumbers } from "./foreign-constants.ts";
import { withImaginaryUnit } from "./imaginary-unit.ts";
import { fromPython } from "./python.ts";
import { fromWolfram } from "./wolfram.ts";

/** Builds the ring of PARI's `Mod(1, 7)`, `Mod(1, w^2 - 2)`, or several such. */
export function ringOfModuli(moduli: readonly string[]): Ring {
  const [numbers, polynomials] = [true, false].map((wanted) =>
    moduli.filter((modulus) => /^\d+$/.test(modulus) === wanted),
  );
  if (numbers.length > 1)
    throw new RingmatError("ring-mismatch", `The entries are taken modulo both ${numbers[0]} and ${numbers[1]}.`);
  const residues = numbers.map((n) => (isField(parseRing(`Zmod(${n})`)) ? `GF(${n})` : `Zmod(${n})`));
  return polynomials.reduce(
    (ring, modulus) => {
      const variables = symbolsOf(inferElements([modulus], () => "The modulus").ring).filter(
        (name) => !symbolsOf(ring).includes(name),
      );
      return parseRing(`${ring}[${variables.join()}]/(${modulus})`);
    },
    parseRing(residues[0] ?? "QQ"),
  );
}

/** Rewrites Macaulay2's index x_(1,2) as x_{1,2}. */
function fromMacaulay(value: string): string {
  return value.replace(/_\(([^()]*)\)/g, "_{$1}");
}

const MAXIMA_CONSTANT = /(?<![\w.])%(i|e|pi|phi)(?!\w)/g;
const MAXIMA_VALUES: Readonly<Record<string, string>> = { i: DOUBLE_STRUCK_I, phi: "((1 + sqrt(5))/2)" };

/**
 * Rewrites Maxima's and Scilab's constants. %e and %pi become the symbols e and pi, which the matrix must not have as
 * well.
 */
function withMaximaConstants(values: readonly string[], { onNote }: ParseOptions): readonly string[] {
  if (!values.some((value) => /%[a-z]/.test(value))) return values;
  for (const name of ["e", "pi"]) {
    const [constant, symbol] = [new RegExp(`%${name}\\b`), new RegExp(`(?<![\\w.%])${name}\\b`)];
    if (!values.some((value) => constant.test(value))) continue;
    if (values.some((value) => symbol.test(value)))
      throw new RingmatError(
        "ambiguous-input",
        `Both %${name} and ${name} would be the symbol ${name}. Rename ${name}.`,
      );
    onNote?.(`%${name} is read as the symbol ${name}.`);
  }
  return values.map((value) => value.replace(MAXIMA_CONSTANT, (_, name) => MAXIMA_VALUES[name] ?? name));
}

/** Where SymPy's Symbol('I') or Wolfram's Global`I makes I a symbol, a bare I is still the imaginary unit. */
const DECLARED_I = /Symbol\(['"]I['"]\)|Global`I\b/;

function respelledGrid(grid: Grid, placeOf: (index: number) => string, options: ParseOptions): Grid {
  const { dialect } = grid;
  const moduli = new Set<string>();
  const withoutModulus = (_: string, value: string, modulus: string): string =>
    moduli.add(modulus) ? `(${value})` : value;
  const declaresI = grid.values.some((value) => DECLARED_I.test(value));
  const respell = (given: string): string => {
    const value = declaresI ? given.replace(/(?<![\w'"`])I(?![\w'"])/g, DOUBLE_STRUCK_I) : given;
    if (dialect === "wolfram") return fromWolfram(value);
    if (!value.includes("(") && !/[a-z]\./.test(value)) return value;
    if (dialect === "macaulay2") return fromMacaulay(value);
    return withOwnCalls(fromPython(value), dialect).replace(/\bMod\(([^(),]+), ?([^(),]+)\)/g, withoutModulus);
  };
  const numbers = withPlainExponents(withMaximaConstants(grid.values, options), dialect, options);
  const respelled = mapLocated(numbers, placeOf, respell);
  const named = grid.ring ?? (moduli.size > 0 ? ringOfModuli([...moduli]) : undefined);
  const known = [options.ring ?? named].flatMap((ring) => (ring ? symbolsOf(ring) : []));
  const { values, hasSymbolI } = withImaginaryUnit(respelled, dialect, declaresI ? [...known, "I"] : known, options);
  if (!hasSymbolI || dialect === undefined || options.ring || known.includes("i"))
    return { ...grid, ring: named, values };
  options.onNote?.("i is read as a symbol, since the imaginary unit is spelled in another way here.");
  return { ...grid, ring: polynomialRing(named ?? ZZ, "i"), values };
}

/** Tells a system by the functions in the entries, where the brackets of the matrix name none for sure. */
function dialectOfEntries({ dialect, values }: Grid): Dialect | undefined {
  if (dialect !== undefined && dialect !== "python" && dialect !== "pari") return dialect;
  if (values.some((value) => /\b(?:(?:Arc)?(?:Sin|Cos|Tan)h?|Exp|Log)\[/.test(value))) return "wolfram";
  const isSympy = values.some((value) => /\bE\*\*[-(\d*]*[A-Za-z]|\bexp\(-?(?:\d+\*)?I\*/.test(value));
  return isSympy ? "sympy" : dialect;
}

/** Makes the constants of the grid's system numbers, where the input has functions or the options ask for it. */
function withConstantsOfSystem(grid: Grid, placeOf: (index: number) => string, options: ParseOptions): Grid {
  const { dialect, values } = grid;
  const { ring, constants, onNote } = options;
  if (!values.some(mayHaveForeignConstant)) return grid;
  const isListed = (name: string): boolean => ring !== undefined && hasSymbol(ring, name);
  const names = new Set<string>();
  const spelled = (spell: (number: string) => string): string[] =>
    values.map((value) =>
      withForeignConstants(value, dialect, (name, number) =>
        isListed(name.replace("%", "")) || !names.add(name) ? name : spell(number),
      ),
    );
  const withSymbols = { ...grid, values: spelled(() => "(c)") };
  if (names.size === 0) return grid;
  const hasAny = (): boolean =>
    readableEntries(respelledGrid(withSymbols, placeOf, { ring }).values, isListed).some(tree.needsFunctions);
  if (!constants && !(ring && hasFunctions(ring)) && !hasAny()) return grid;
  if (names.has("E")) onNote?.("E is read as Euler's number. For a symbol, give it another name.");
  if (names.has("Pi") && dialect !== "wolfram") onNote?.("Pi is read as the number. For a symbol, write Π.");
  return { ...grid, values: spelled((number) => number) };
}

/** Rewrites each entry in ringmat's spelling, and sets the ring that the old spellings imply, as `Mod(1, 7)` does. */
export function inPlainSpelling(given: Grid, placeOf: (index: number) => string, options: ParseOptions): Grid {
  const { ring, constants } = options;
  const takesConstants = constants || (ring !== undefined && hasFunctions(ring));
  if (!takesConstants && !given.values.some((value) => /[A-DF-Za-df-z`*%^]|\d[-+]\d/.test(value))) return given;
  const settled = withConstantsOfSystem({ ...given, dialect: dialectOfEntries(given) }, placeOf, options);
  const grid = respelledGrid(settled, placeOf, options);
  return constants
    ? { ...grid, values: grid.values.map((value) => withNamesAsNumbers(value, ring ?? grid.ring)) }
    : grid;
}
