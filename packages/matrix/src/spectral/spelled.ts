// Parts of an answer that are formulas, and no elements of a ring.

import type { Expression } from "@ringmat/expression";
import type { Speller } from "@ringmat/ring/internal";

export type Spelled = (spell: Speller) => Expression;

/** What a name in a formula stands for. With `digits`, a number is spelled as its decimal alone. */
export interface Definition {
  readonly name: string;
  meaning(spell: Speller, digits?: number): Expression;
}

export interface SpelledMatrix {
  readonly rows: number;
  readonly cols: number;
  spelled(i: number, j: number, spell: Speller): Expression;
}
