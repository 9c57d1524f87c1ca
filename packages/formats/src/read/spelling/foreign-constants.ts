// Other systems' names for π and Euler's number. They are the numbers in an input with functions, and otherwise symbols.

import { DOUBLE_STRUCK } from "@ringmat/expression";
import type { Ring } from "@ringmat/ring";
import { hasSymbol } from "@ringmat/ring/internal";
import type { Dialect } from "../grid/grid.ts";
import { mapNames } from "./names.ts";

const PI = DOUBLE_STRUCK.pi;
const CONSTANTS: Partial<Record<Dialect, ReadonlyMap<string, string>>> = {
  sympy: new Map([
    ["E", DOUBLE_STRUCK.e],
    ["Pi", PI],
  ]),
  pari: new Map([["Pi", PI]]),
  wolfram: new Map([
    ["E", DOUBLE_STRUCK.e],
    ["Pi", PI],
    ["Degree", `(${PI}/180)`],
  ]),
};

export function mayHaveForeignConstant(value: string): boolean {
  return /%e|%pi|Pi|Degree|E(?![-+]?\d)|(?<![\d.])E/.test(value);
}

/** Rewrites each constant of the dialect, and Maxima's %e and %pi, as `spell` says. It gets the name and the number. */
export function withForeignConstants(
  value: string,
  dialect: Dialect | undefined,
  spell: (name: string, number: string) => string,
): string {
  const text = value.replace(/(?<![\w.])%(e|pi)(?!\w)/g, (whole, name) =>
    spell(whole, name === "e" ? DOUBLE_STRUCK.e : PI),
  );
  const constants = dialect && CONSTANTS[dialect];
  if (!constants) return text;
  return mapNames(text, (name, _, at) => {
    const number = constants.get(name);
    // A quote, a context or a script makes the name a user's symbol, and so does the Greek letter Π.
    const isSymbol =
      text[at] !== name[0] ||
      /(?:['"`]|\\\[|(?:script|Over[A-Za-z]+|Indexed)\[)$/.test(text.slice(Math.max(at - 12, 0), at));
    return number && !isSymbol ? spell(name, number) : undefined;
  });
}

/** Respells `e` and `pi` as the numbers, unless the ring lists them, or the text assigns to them. */
export function withNamesAsNumbers(text: string, ring: Ring | undefined): string {
  return mapNames(text, (name, _, at) => {
    if ((name !== "e" && name !== "pi") || (ring && hasSymbol(ring, name))) return undefined;
    return /^[eπpi]+\s*=/.test(text.slice(at, at + 20)) ? undefined : DOUBLE_STRUCK[name];
  });
}
