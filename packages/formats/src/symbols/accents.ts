// The accents and fonts that a symbol's name may have, as in hat(x).

import { kindOfWord } from "@ringmat/expression";

/** The accents that have a function of their own in the Wolfram Language. */
export const WOLFRAM_ACCENTS: Readonly<Record<string, string>> = {
  hat: "OverHat",
  bar: "OverBar",
  tilde: "OverTilde",
  vec: "OverVector",
  dot: "OverDot",
};

export function isAccentOrFont(word: string): boolean {
  const kind = kindOfWord(word);
  return kind === "accent" || kind === "font";
}
