import { ARITHMETIC_COMMANDS } from "./arithmetic.ts";
import type { Command } from "./command.ts";
import { DETERMINANT_COMMANDS } from "./determinants.ts";
import { ELIMINATION_COMMANDS } from "./elimination.ts";

export type { Command, Input, Inputs, Settings } from "./command.ts";
export type { Result } from "./result.ts";
export { type Presentation, resultText } from "./result-text.ts";

/** Every operation that a front end offers, by topic. */
export const COMMANDS: Readonly<Record<string, readonly Command[]>> = {
  Determinants: DETERMINANT_COMMANDS,
  Elimination: ELIMINATION_COMMANDS,
  Arithmetic: ARITHMETIC_COMMANDS,
};
