import { RingmatError } from "@ringmat/ring";
import { describe } from "@ringmat/ring/internal";

/** How far a long computation has come in its current stage. */
export interface Progress {
  readonly stage: string;
  readonly done: number;
  /** An upper bound: a stage may end early. */
  readonly total: number;
}

/** Options of every function that can take long. */
export interface ProgressOptions {
  /** Called now and then. An exception that it throws stops the computation. */
  readonly onProgress?: (progress: Progress) => void;
}

export function checkOptions(options: ProgressOptions): void {
  if (typeof options !== "object" || options === null) {
    throw new RingmatError("invalid-argument", `Options come as an object, but got ${describe(options)}.`);
  }
  if (options.onProgress !== undefined && typeof options.onProgress !== "function") {
    throw new RingmatError(
      "invalid-argument",
      `onProgress must be a function, but is ${describe(options.onProgress)}.`,
    );
  }
}

export function checkMethod(method: unknown, known: readonly string[]): void {
  if (method === undefined || known.includes(method as string)) return;
  throw new RingmatError(
    "invalid-argument",
    `There is no method ${describe(method)}. Choose from ${known.join(", ")}.`,
  );
}
