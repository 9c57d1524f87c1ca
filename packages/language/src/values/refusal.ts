// Ways to go on after the library refuses an input. Any other error is a fault, and is thrown on.

import type { Settings } from "@ringmat/commands";
import { RingmatError } from "@ringmat/ring";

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

/** Attempts one of several readings. Its notes are held back until `accept` is called, which gives the value too. */
export function tentatively<O extends Pick<Settings, "onNote">, T>(
  options: O,
  read: (own: O) => T,
): RingmatError | { value: T; accept(): T } {
  const notes: string[] = [];
  const value = attempt(() => read({ ...options, onNote: options.onNote && ((note: string) => notes.push(note)) }));
  if (value instanceof RingmatError) return value;
  const accept = (): T => {
    for (const note of notes) options.onNote?.(note);
    return value;
  };
  return { value, accept };
}
