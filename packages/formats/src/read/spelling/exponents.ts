// Exponents with another letter than e: Fortran's 2.5D-01 and 1.0Q+00, Julia's 2.5f0, and Maxima's 2.5b0.
// The same characters may be a product with a symbol, as 2d-1 is, so each letter is decided for the whole matrix.
import { excerpt } from "@ringmat/basics";
import { symbolsOf } from "@ringmat/ring/internal";
import type { Dialect } from "../grid/grid.ts";
import type { ParseOptions } from "../input/options.ts";

/** Matches a mantissa, a letter and an exponent. The exponent may be missing, as in C's 1.0f. */
const LETTERED = /(?<![\w.])(\d+(?:\.\d*)?|\.\d+)([bdDfqQ])([-+]?\d+|(?<=\.\d*f))(?=im\b|[^\w.[']|$)/g;
/** Fortran drops the letter before an exponent of three digits. */
const LETTERLESS = /^([-+]?\d?\.\d+)([-+]\d{3})$/;
const OWN_LETTERS: Partial<Record<Dialect, string>> = { julia: "f", maxima: "b" };

interface Spelling {
  readonly whole: string;
  readonly mantissa: string;
  readonly exponent: string;
}

/** Whether the exponent has a sign and a leading zero, as in D+00. Nobody writes a sum like that. */
function isPadded({ exponent }: Spelling): boolean {
  return /^[-+]0\d/.test(exponent);
}

/**
 * Guesses whether this is a float, and not a coefficient with a symbol. A mantissa such as 1.0 is enough. Otherwise the
 * hints are a decimal point and an exponent 0: one suffices among numbers, and both are needed beside other symbols.
 */
function looksLikeFloat({ mantissa, exponent }: Spelling, hasOtherSymbols: boolean): boolean {
  if (mantissa.endsWith(".0") || exponent === "") return mantissa.endsWith(".0");
  const hints = [mantissa.includes("."), exponent === "0"];
  return hasOtherSymbols ? !hints.includes(false) : hints.includes(true);
}

/** Groups the numbers by their exponent's letter, and collects the names that occur outside such numbers. */
function survey(values: readonly string[]): { spellings: Map<string, Spelling[]>; names: Set<string> } {
  const [spellings, names] = [new Map<string, Spelling[]>(), new Set<string>()];
  for (const value of values) {
    const rest = value.replace(LETTERED, (whole, mantissa, letter, exponent) => {
      if (!spellings.has(letter)) spellings.set(letter, []);
      spellings.get(letter)?.push({ whole, mantissa, exponent });
      return "0";
    });
    for (const name of rest.replace(/(?<=[\d.])[eE][-+]?\d/g, "").match(/\p{L}\w*/gu) ?? []) names.add(name);
  }
  for (const name of ["sqrt", "i", "im"]) names.delete(name);
  return { spellings, names };
}

function withLettersReplaced(
  values: readonly string[],
  dialect: Dialect | undefined,
  { ring, onNote }: ParseOptions,
): readonly string[] {
  const { spellings, names } = survey(values);
  const letters = new Set<string>();
  for (const [letter, numbers] of spellings) {
    const isAmong = (symbols: Iterable<string>): boolean =>
      [...symbols].some((name) => name.replace(/_?\d+$/, "") === letter);
    if (ring && isAmong(symbolsOf(ring))) continue;
    const isOwn = dialect !== undefined && OWN_LETTERS[dialect] === letter;
    const mayBeFloat = "dDf".includes(letter) && !isAmong(names);
    const example =
      numbers.find(isPadded) ??
      numbers.find((number) => isOwn || (mayBeFloat && looksLikeFloat(number, names.size > 0)));
    const { whole, mantissa, exponent } = example ?? numbers[0];
    const asFloat = excerpt(exponent === "" ? mantissa : `${mantissa}e${exponent}`);
    if (example) {
      letters.add(letter);
      onNote?.(`Read "${excerpt(whole)}" as ${asFloat}, and other numbers alike. For a product, write a *.`);
    } else if (mayBeFloat && (names.size === 0 || mantissa.includes(".")) && exponent !== "")
      onNote?.(`"${excerpt(whole)}" is read with a symbol. For a power of ten, write ${asFloat}.`);
  }
  const respell = (whole: string, mantissa: string, letter: string, exponent: string): string =>
    letters.has(letter) ? `${mantissa}e${exponent || 0}` : whole;
  return letters.size === 0 ? values : values.map((value) => value.replace(LETTERED, respell));
}

/** Rewrites each exponent with an e. */
export function withPlainExponents(
  values: readonly string[],
  dialect: Dialect | undefined,
  options: ParseOptions,
): readonly string[] {
  const lettered = values.some((value) => /[\d.][bdDfqQ]/.test(value))
    ? withLettersReplaced(values, dialect, options)
    : values;
  const letterless = lettered.find((value) => LETTERLESS.test(value));
  if (!letterless || !lettered.some((value) => /^[-+]?\d?\.\d+[eE][-+]\d\d$/.test(value))) return lettered;
  options.onNote?.(`Read "${excerpt(letterless)}" as ${excerpt(letterless.replace(LETTERLESS, "$1e$2"))}.`);
  return lettered.map((value) => value.replace(LETTERLESS, "$1e$2"));
}
