import { requireDigits } from "@ringmat/balls";
import { excerpt } from "@ringmat/basics";
import type { Item, Space } from "@ringmat/course/internal";
import { resultOf } from "@ringmat/formats/internal";
import type { EliminationOptions, Matrix } from "@ringmat/matrix";
import { symbolsOfMatrix } from "@ringmat/matrix/internal";
import { type Ring, RingmatError } from "@ringmat/ring";
import { hasFunctions, hasParameters } from "@ringmat/ring/internal";
import type { Result } from "./result.ts";

/** What a front end collects for an operation, besides the matrices. */
export interface Settings extends EliminationOptions {
  readonly method?: string;
  readonly variable?: string;
  readonly digits?: number;
  readonly factor?: boolean;
  readonly p?: string;
  readonly pivoting?: boolean;
  readonly transform?: boolean;
  readonly real?: boolean;
  readonly orthogonal?: boolean;
  readonly fullMatrices?: boolean;
  readonly for?: string;
  /** The unknowns of the equations that the matrix was read from. */
  readonly unknowns?: readonly string[];
  readonly extend?: boolean;
  readonly from?: string;
  readonly to?: string;
  readonly degree?: string;
  readonly delta?: string;
  readonly at?: string;
  readonly along?: string;
  readonly steps?: boolean;
  readonly cases?: boolean;
  readonly certificate?: boolean;
  readonly topic?: string;
  readonly count?: string;
  readonly solutions?: string;
  readonly rows?: string;
  readonly cols?: string;
  readonly rank?: string;
  readonly determinant?: string;
  readonly eigenvalues?: string;
  readonly blocks?: string;
  readonly seed?: string;
  /** Whether the format is one that programs read. Long entries are then written out, and not named. */
  readonly isForPrograms?: boolean;
  /** Is called where the answer is a negative verdict that should fail a script, as for an invalid certificate. */
  readonly onRefusal?: () => void;
  /** Gets each remark that is no part of the answer. */
  readonly onNote?: (note: string) => void;
}

/** The settings that only some operations take. Each has a `value`, or is a switch with a `flag`. */
export const SETTINGS = {
  variable: { value: "name", summary: "the variable of the polynomial or function" },
  tolerance: { value: "size", summary: "over RR and CC, what counts as zero" },
  p: { value: "norm", summary: "which norm: 1, 2, inf, frobenius (the default), or any p for a vector" },
  pivoting: { flag: "no-pivoting", summary: "never exchange rows" },
  transform: { flag: "transform", summary: "also give the matrices that lead to the form" },
  real: { flag: "real", summary: "the real form, with a rotation block for each complex pair" },
  orthogonal: { flag: "orthogonal", summary: "with an orthogonal or unitary P" },
  fullMatrices: { flag: "full-matrices", summary: "with square U and V" },
  for: { value: "names", summary: "the unknowns of equations, as in x,y; other letters are parameters" },
  extend: { flag: "extend", summary: "complete it to a basis of the whole space" },
  from: { value: "basis", summary: "the basis of the domain (default: the standard one)" },
  to: { value: "basis", summary: "the basis of the codomain (default: the standard one)" },
  degree: { value: "count", summary: "the degree of the polynomials" },
  at: { value: "value", summary: "the matrix at this value, in place of the formula" },
  delta: { value: "fraction", summary: "Lovasz's constant, above 1/4 and at most 1 (default: 3/4)" },
  steps: { flag: "steps", summary: "show the work" },
  along: { value: "line", summary: 'in the steps, expand along this line, as in "row 2"' },
  cases: { flag: "cases", summary: "split into cases by the values of the symbols" },
  certificate: { flag: "certificate", summary: "give the answer with its proof, as JSON or with --format coq" },
  topic: {
    value: "name",
    summary: "solve, parameter, rref, nullspace, det, inverse, eigen, diagonalize, orthogonal, qr, svd or jordan",
  },
  count: { value: "count", summary: "a sheet of this many exercises, with worked solutions" },
  solutions: { value: "kind", summary: "a system with none, one or many" },
  rows: { value: "count", summary: "the number of rows (default: 3)" },
  cols: { value: "count", summary: "the number of columns (default: as many as rows)" },
  rank: { value: "count", summary: "with this rank" },
  determinant: { value: "integer", summary: "with this determinant" },
  eigenvalues: { value: "list", summary: "diagonalisable, with these eigenvalues, as in 1,2,2" },
  blocks: { value: "list", summary: "with these Jordan blocks, each as eigenvalue:size" },
  seed: { value: "integer", summary: "the same seed gives the same matrix" },
} as const satisfies Partial<
  Record<keyof Settings, { readonly value?: string; readonly flag?: string; readonly summary: string }>
>;

export type SettingName = keyof typeof SETTINGS;

/** One argument of an operation. A front end gives it as text, and reads a matrix by `parseMatrix`. */
export interface Input {
  readonly name: string;
  /** A document is JSON, and a problem is text such as equations. Both may come from a file, and arrive in `Inputs.texts`. */
  readonly kind: "matrix" | "integer" | "text" | "document" | "problem";
  /** Whether a matrix stands for one vector or for a list of them, which may also be polynomials or matrices. */
  readonly holds?: "vector" | "list";
  /** Whether a lone formula is a 1×1 matrix even if it is a quadratic form. */
  readonly keepsFormula?: boolean;
  /** Whether F(x, y) = (xy, x^2) gives its values, with its variables in `Inputs.unknowns`, and is not taken as a linear map. */
  readonly mayBeFunction?: boolean;
  /** Whether this input, which comes last, may be left out. Text then arrives empty. */
  readonly isOptional?: boolean;
}

/** The arguments as a front end has read them. Each list is in the order of the operation's `inputs`. */
export interface Inputs {
  readonly matrices: readonly Matrix[];
  readonly integers: readonly bigint[];
  readonly texts: readonly string[];
  /** For each matrix that was given as a list of vectors, those vectors. */
  readonly items?: readonly (readonly Item[] | undefined)[];
  /** The unknowns of the equations that the first matrix was read from. */
  readonly unknowns?: readonly string[];
  /** Evaluates an expression of matrices, for text that an operation reads itself. */
  readonly evaluate?: (text: string) => Matrix;
  /** The space of the vectors whose coordinates the matrices hold. */
  readonly space?: Space;
  /** The ring that was asked for. The matrices lie over it already. */
  readonly ring?: Ring;
}

/** One row of the table of operations. */
export interface Command {
  /** The function's name in kebab case. */
  readonly name: string;
  /** Other familiar names. */
  readonly aliases?: readonly string[];
  readonly summary: string;
  readonly inputs: readonly Input[];
  /** Whether one augmented matrix [A | b] may stand for the two inputs A and b. */
  readonly takesAugmented?: boolean;
  /** Whether further matrices may follow its inputs. */
  readonly takesMore?: boolean;
  /** The keys of `SETTINGS` that the operation takes. */
  readonly settings?: readonly SettingName[];
  readonly methods?: readonly string[];
  /** The arguments of an example, for the help and the page. */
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

/** Makes an operation on one matrix that lays out its own result. */
export function resultCommand(
  name: string,
  summary: string,
  example: string | readonly string[],
  compute: (a: Matrix, settings: Settings) => Result,
  settings: readonly SettingName[] = [],
): Command {
  return {
    name,
    summary,
    inputs: ONE_MATRIX,
    settings,
    example: [example].flat(),
    run: ({ matrices: [a] }, given) => compute(a, given),
  };
}

/** Makes an operation on one matrix. `compute` may return any value of the library, or an object of such values. */
export function unaryCommand(
  name: string,
  summary: string,
  example: string | readonly string[],
  compute: (a: Matrix, settings: Settings) => unknown,
  settings: readonly SettingName[] = [],
): Command {
  return resultCommand(name, summary, example, (a, given) => resultOf(compute(a, given)), settings);
}

/** Transposes a right-hand side that was typed as one row with an entry for each row of A. */
export function asRightSide(a: Matrix, b: Matrix | undefined): Matrix | undefined {
  return b?.rows === 1 && b.cols === a.rows ? b.transpose() : b;
}

export function noteRealSymbols(a: Matrix, { onNote }: Settings): void {
  if (!hasParameters(a.ring) || a.ring.characteristic !== 0n) return;
  const complex = hasFunctions(a.ring) ? a.ring.functions.complexSymbols : [];
  if (symbolsOfMatrix(a).every((name) => name === "pi" || complex.includes(name))) return;
  onNote?.(`Assuming that the symbols${complex.length > 0 ? ` other than ${complex.join(", ")}` : ""} are real.`);
}

/** Words the note on an element that was taken to be non-zero. */
export function assumptionNote(element: unknown): string {
  return `Assuming ${element} != 0.`;
}

export function isWholeExponent(text: string): boolean {
  return /^\s*[-+]?\d+\s*$/.test(text);
}

export function readInteger(name: string, text: string): bigint {
  if (/^[-+]?\d+$/.test(text)) return BigInt(text);
  throw new RingmatError("invalid-argument", `The ${name} must be an integer, but is "${excerpt(text)}".`);
}

export function readDigits(text: string): number {
  return requireDigits(/^\d+$/.test(text) ? Number(text) : text);
}
