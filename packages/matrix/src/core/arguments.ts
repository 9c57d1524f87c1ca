import { type ElementOf, type Ring, RingmatError } from "@ringmat/ring";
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

/** Options of every function that eliminates, over R. */
export interface EliminationOptions<R extends Ring = Ring> extends ProgressOptions {
  /** Gets each polynomial that was taken to be non-zero. The answer holds wherever none of them vanishes. */
  onAssumption?(polynomial: ElementOf<R>): void;
  /**
   * Over `RR` and `CC`, a pivot of at most this size counts as zero. The default for a column is its largest entry, times
   * the larger dimension, times 10^(2 - digits).
   */
  readonly tolerance?: unknown;
}

export function checkOptions(options: EliminationOptions): void {
  if (typeof options !== "object" || options === null) {
    throw new RingmatError("invalid-argument", `Options come as an object, but got ${describe(options)}.`);
  }
  for (const name of ["onProgress", "onAssumption"] as const) {
    if (options[name] === undefined || typeof options[name] === "function") continue;
    throw new RingmatError("invalid-argument", `${name} must be a function, but is ${describe(options[name])}.`);
  }
}

export function checkMethod(method: unknown, known: readonly string[]): void {
  if (method === undefined || known.includes(method as string)) return;
  throw new RingmatError(
    "invalid-argument",
    `There is no method ${describe(method)}. Choose from ${known.join(", ")}.`,
  );
}
