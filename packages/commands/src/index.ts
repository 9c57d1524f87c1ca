import { ARITHMETIC_COMMANDS } from "./arithmetic.ts";
import type { Command } from "./command.ts";
import { DECOMPOSITION_COMMANDS } from "./decompositions.ts";
import { DETERMINANT_COMMANDS } from "./determinants.ts";
import { ELIMINATION_COMMANDS } from "./elimination.ts";
import { FORM_COMMANDS } from "./forms.ts";
import { MEASURE_COMMANDS } from "./measures.ts";
import { SPECTRAL_COMMANDS } from "./spectral.ts";

export { type Command, type Input, type Inputs, SETTINGS, type SettingName, type Settings } from "./command.ts";
export type { Result } from "./result.ts";

/** Every operation that a front end offers, by topic. */
export const COMMANDS: Readonly<Record<string, readonly Command[]>> = {
  Determinants: DETERMINANT_COMMANDS,
  Elimination: ELIMINATION_COMMANDS,
  Eigenvalues: SPECTRAL_COMMANDS,
  "Normal forms": FORM_COMMANDS,
  Decompositions: DECOMPOSITION_COMMANDS,
  Arithmetic: ARITHMETIC_COMMANDS,
  Measures: MEASURE_COMMANDS,
};
