// Ways to go on after the library refuses an input. Any other error is a fault, and is thrown on.
import { RingmatError } from "./errors.ts";

/** Runs `compute`, and returns a `RingmatError` in place of throwing it. */
export function attempt<T>(compute: () => T): T | RingmatError {
  try {
    return compute();
  } catch (error) {
    if (error instanceof RingmatError) return error;
    throw error;
  }
}

/** Gives the fallback where the input is refused. */
export function unlessRefused<T>(compute: () => T, fallback: T): T {
  const outcome = attempt(compute);
  return outcome instanceof RingmatError ? fallback : outcome;
}

/** Gives `undefined` where the work passes a limit. */
export function unlessTooLarge<T>(compute: () => T): T | undefined {
  const outcome = attempt(compute);
  if (!(outcome instanceof RingmatError)) return outcome;
  if (outcome.code === "too-large") return undefined;
  throw outcome;
}
