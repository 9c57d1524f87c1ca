// Looks at the names in all entries together, since the meaning of one can depend on the others.

import { unlessRefused } from "@ringmat/basics";
import { DOUBLE_STRUCK } from "./characters.ts";
import type { Expression } from "./expression.ts";
import type { ChoiceListener, SymbolTest } from "./parse.ts";
import { parseExpression } from "./parse.ts";
import { symbolsAmongTokens, type Token, tokenize } from "./tokens.ts";

/** Splits a value into tokens. Unreadable text gives none, since reading it reports the error later. */
function tokensIfNamed(value: unknown): Token[] {
  return unlessRefused(() => (typeof value === "string" && /\p{L}/u.test(value) ? tokenize(value) : []), []);
}

/** Two forms of one Greek letter, and the name that the second gets where both occur. */
const LETTER_FORMS = [
  ["ϕ", "φ", "varphi"],
  ["ϵ", "ε", "varepsilon"],
  ["θ", "ϑ", "vartheta"],
];

/** Renames φ to `varphi` where the values also have ϕ, so that they stay two symbols. Alone, either form is `phi`. */
export function withLetterFormsApart<T>(values: readonly T[]): readonly (T | string)[] {
  const has = (letter: string): boolean => values.some((value) => typeof value === "string" && value.includes(letter));
  return LETTER_FORMS.filter(([first, second]) => has(first) && has(second)).reduce<readonly (T | string)[]>(
    (result, [, letter, name]) => {
      // The name takes several letters, so it needs spaces to keep it apart from its neighbours.
      const seams = new RegExp(String.raw`(?=${letter})(?<=[\w${letter}])|(?=[A-Za-z])(?<=${letter}\d*)`, "g");
      return result.map((value) =>
        typeof value === "string" ? value.replace(seams, " ").replaceAll(letter, name) : value,
      );
    },
    values,
  );
}

/** Collects the names that stand alone in some entry, and so are symbols. */
export function symbolsAmongEntries(values: readonly unknown[]): Set<string> {
  return new Set(values.flatMap((value) => symbolsAmongTokens(tokensIfNamed(value))));
}

/** Respells `e` and `pi` in an entry so that they are surely the numbers. `names` says which of the two. */
export function withNumbersFor(names: readonly ("e" | "pi")[], text: string): string {
  if (!/e|pi|π/.test(text)) return text;
  return tokensIfNamed(text).reduceRight((result, { kind, text: written, offset }) => {
    const name = kind === "name" ? names.find((candidate) => candidate === written) : undefined;
    if (!name) return result;
    return (
      result.slice(0, offset) + DOUBLE_STRUCK[name] + result.slice(offset + (text[offset] === "π" ? 1 : name.length))
    );
  }, text);
}

/**
 * Parses the entries that are expressions. Others are left out, since reading them
 * reports the error later, or a user's ring reads them in its own way.
 */
export function readableEntries(
  values: readonly unknown[],
  isListed: SymbolTest,
  onChoice?: ChoiceListener,
): Expression[] {
  let alone: Set<string> | undefined;
  const isSymbol = (name: string): boolean => {
    alone ??= symbolsAmongEntries(values);
    return alone.has(name) || isListed(name);
  };
  return values.flatMap((value) => {
    return unlessRefused(
      () => (typeof value === "string" && /[^-\d]/.test(value) ? parseExpression(value, isSymbol, onChoice) : []),
      [],
    );
  });
}
