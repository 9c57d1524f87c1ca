// What passes between the page and its worker. Mathematics travels as LaTeX that ringmat wrote, and all else as plain text.
import type { Command, SETTINGS, SettingName } from "@ringmat/commands";
import type { Progress } from "@ringmat/matrix";
import type { ErrorSource } from "@ringmat/ring";

/** The state of the page as its address holds it, such as `op`, the arguments, and each option that is set. */
export type Question = Readonly<Record<string, string>>;

/** The key of each argument, by its position. */
export const ARGUMENT_KEYS = ["matrix", "b", "c"] as const;

/** The most rows or columns that the page's grid has. */
export const MAX_GRID_SIDE = 12;

/** Writes cells in brackets, with the bar before the column `bar`. */
export function literalOfCells(rows: readonly (readonly string[])[], bar: number | undefined): string {
  const separatorBefore = (j: number): string => (j === 0 ? "" : j === bar ? " | " : ", ");
  return `[${rows.map((row) => row.map((cell, j) => separatorBefore(j) + cell).join("")).join("; ")}]`;
}

export const LOADING_FAILED = "A part of the page could not be loaded. Reload it to try again.";

/** A row of the table of operations, with the other words that find it in a search. */
export type Operation = Omit<Command, "run"> & { readonly words?: readonly string[] };

export function findOperation<O extends Operation>(
  topics: Readonly<Record<string, readonly O[]>>,
  op: string,
): O | undefined {
  return Object.values(topics)
    .flat()
    .find(({ name, aliases }) => op === name || aliases?.includes(op));
}

/** Lists the settings that a question may hold. The page offers steps, cases and a certificate by itself. */
export function ownSettings(operation: Operation | undefined): SettingName[] {
  return (operation?.settings ?? []).filter((name) => !["steps", "cases", "certificate"].includes(name));
}

/** The table of operations, as the worker sends it. */
export interface Catalogue {
  readonly topics: Readonly<Record<string, readonly Operation[]>>;
  readonly settings: typeof SETTINGS;
  /** The operations whose certificates can be written as Coq files. */
  readonly coqOperations: readonly string[];
}

/** A part of a sentence: words, or a formula. */
export type Piece = string | { readonly latex: string };

/** A picture of where a matrix is not zero. Each cell covers a block, and holds 1 if any entry there is non-zero. */
export interface Pattern {
  readonly width: number;
  readonly height: number;
  readonly cells: Uint8Array;
  readonly caption: string;
}

/** An answer or a part of one, as a later line can take it and as it is copied. */
export interface Part {
  readonly label: string;
  /** What follows the line's name, such as ".P". Where it is missing, the part has no name. */
  readonly path?: string;
  /** Text that reads back as its value. */
  readonly literal?: string;
  readonly copies: Readonly<Record<string, string>>;
}

/** One paragraph of output. */
export interface Block {
  /** Whether it begins a further item of a list, such as the next eigenvalue. */
  readonly startsItem?: boolean;
  readonly sentence?: readonly Piece[];
  readonly latex?: string;
  /** Stands in for `latex` where the value is too large to typeset. */
  readonly text?: string;
  readonly pattern?: Pattern;
  /** How deep it is nested in the steps. */
  readonly depth?: number;
  readonly part?: Part;
}

export type Coordinates = readonly number[];

export interface Shape {
  /** A flow is an arrowhead alone, which points from its first point to its second. A guide is a dashed path. */
  readonly kind: "dot" | "arrow" | "path" | "flow" | "guide" | "area";
  readonly points: readonly Coordinates[];
  /** Shapes of one tone have one colour. Those without are grey. */
  readonly tone?: number;
  readonly label?: string;
}

/** A picture in two or three dimensions. `bounds` has the least and the greatest value on each axis. */
export interface Scene {
  readonly caption: string;
  readonly axes: readonly string[];
  readonly bounds: readonly (readonly [number, number])[];
  readonly shapes: readonly Shape[];
}

/** A control that mends an error. It sets an option, or without a value lets the user type one. */
export interface Remedy {
  readonly label: string;
  readonly key: string;
  readonly value?: string;
}

export interface Note {
  readonly pieces: readonly Piece[];
  readonly remedies?: readonly Remedy[];
}

/** A workbook or a .npy file, which only the worker can read. It stands in for its field's text until that is edited. */
export interface BinaryFile {
  readonly name: string;
  readonly content: Blob;
  readonly sheet?: string;
}

export interface QuestionRequest {
  readonly question: Question;
  /** The open files, by the keys of their fields. */
  readonly files: Readonly<Record<string, BinaryFile>>;
  /** What is wanted in place of the answer: the steps, a certificate, or a Coq proof. */
  readonly wish?: "steps" | "json" | "coq";
}

/** A line of a worksheet. Its key changes whenever its text, the options or a line that it needs do. */
export interface Task {
  readonly key: number;
  readonly text: string;
  readonly needs: readonly number[];
}

/** A line comes last in `chain`, after all that it depends on, so that any worker can compute it. */
export interface LineRequest {
  readonly chain: readonly Task[];
  readonly options: Question;
}

/** A line of a download: words, or the key of an answer. */
export type Entry = string | { readonly key: number; readonly hasSteps: boolean };

export interface PracticeRequest {
  readonly topic: string;
  readonly seed: string;
  /** The place of the exercise in its set, from 0. */
  readonly place: number;
  /** The matrices of the student's row reduction so far. */
  readonly work: readonly string[];
  readonly wish: "question" | "solution" | { readonly hint: number } | { readonly answer: string };
}

export type Request =
  | { readonly kind: "catalogue" }
  | ({ readonly kind: "question" } & QuestionRequest)
  | { readonly kind: "plan"; readonly lines: readonly string[] }
  | ({ readonly kind: "line" | "steps" | "summary" } & LineRequest)
  | ({
      readonly kind: "document";
      readonly format: "latex" | "markdown";
      readonly entries: readonly Entry[];
    } & LineRequest)
  | { readonly kind: "read"; readonly source: string | BinaryFile; readonly options: Question }
  | ({ readonly kind: "practice" } & PracticeRequest);

export interface Answer {
  readonly kind: "answer";
  readonly blocks: readonly Block[];
  readonly notes: readonly Note[];
  /** The answer's text in each format, by its name. */
  readonly copies: Readonly<Record<string, string>>;
  /** Whether the cases will follow, and take its place. */
  readonly isGeneral?: boolean;
  /** What only a line of a worksheet has. */
  readonly line?: {
    readonly name?: string;
    readonly reading: readonly Piece[];
    readonly literal?: string;
    /** Whether a later line can take the value by its name. */
    readonly isUsable: boolean;
    readonly hasSteps: boolean;
    /** A matrix alone shows its summary, and one that gets a name offers it. */
    readonly summary?: "shown" | "offered";
  };
}

export interface Failure {
  readonly kind: "error";
  readonly message: string;
  readonly remedies?: readonly Remedy[];
  /** The field that is at fault. */
  readonly key?: string;
  readonly source?: ErrorSource;
  /** Whether mathematics said no, so that the steps may show why. */
  readonly isRefusal?: boolean;
}

export type Reply =
  | Answer
  | Failure
  | { readonly kind: "catalogue"; readonly catalogue: Catalogue }
  | {
      readonly kind: "understood";
      readonly key: string;
      readonly summary: string;
      readonly block: Block;
      readonly cells?: string[][];
      readonly bar?: number;
      /** The matrix of a binary file, for the text box and the link. */
      readonly text?: string;
    }
  | { readonly kind: "sheets"; readonly key: string; readonly names: string[] }
  /** Each line's dependencies by their places. A comment has none. */
  | { readonly kind: "plan"; readonly needs: readonly (readonly number[] | undefined)[] }
  | { readonly kind: "progress"; readonly progress: Progress }
  | { readonly kind: "scene"; readonly scene: Scene }
  /** Steps, a hint, or one fact of a summary. */
  | { readonly kind: "blocks"; readonly blocks: readonly Block[]; readonly copies?: Readonly<Record<string, string>> }
  | { readonly kind: "verdict"; readonly outcome: "right" | "follows" | "wrong"; readonly blocks: readonly Block[] }
  | { readonly kind: "download"; readonly name: string; readonly text: string }
  | { readonly kind: "hint"; readonly message: string }
  /** The worker has its code, and starts on the request. */
  | { readonly kind: "started" }
  | { readonly kind: "loading" }
  | { readonly kind: "done" };

export type Post = (reply: Reply) => void;

/** The topics of practice, by their names in a link. */
export const TOPICS: Readonly<Record<string, string>> = {
  mixed: "A bit of everything",
  solve: "Linear systems",
  parameter: "Systems with a parameter",
  rref: "Row reduction",
  nullspace: "Nullspaces",
  det: "Determinants",
  inverse: "Inverses",
  eigen: "Eigenvectors",
  diagonalize: "Diagonalisation",
  orthogonal: "Orthogonal diagonalisation",
  qr: "QR decomposition",
  svd: "Singular value decomposition",
  jordan: "Jordan form",
};
