import type { EliminationOptions, Matrix } from "@ringmat/matrix";
import type { Result } from "./result.ts";

/** What a front end collects for an operation, besides the matrices. */
export interface Settings extends EliminationOptions {
  readonly method?: string;
  readonly variable?: string;
  /** Takes what is worth telling but is no part of the answer. */
  readonly onNote?: (note: string) => void;
}

/** One argument of an operation. A front end gives it as text, and reads a matrix by `parseMatrix`. */
export interface Input {
  readonly name: string;
  readonly kind: "matrix" | "integer" | "text";
}

export interface Inputs {
  /** Each kind in the order of the operation's `inputs`. */
  readonly matrices: readonly Matrix[];
  readonly integers: readonly bigint[];
  readonly texts: readonly string[];
}

export interface Command {
  /** The function's name in kebab case. */
  readonly name: string;
  readonly alias?: string;
  readonly summary: string;
  readonly inputs: readonly Input[];
  /** The settings that it takes. */
  readonly settings?: readonly (keyof Settings)[];
  readonly methods?: readonly string[];
  /** Arguments that show it at work. */
  readonly example: readonly string[];
  run(inputs: Inputs, settings: Settings): Result;
}

export function matrixInput(name: string): Input {
  return { name, kind: "matrix" };
}

export function integerInput(name: string): Input {
  return { name, kind: "integer" };
}

export const ONE_MATRIX: readonly Input[] = [matrixInput("A")];
export const TWO_MATRICES: readonly Input[] = [matrixInput("A"), matrixInput("B")];
