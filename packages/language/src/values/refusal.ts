import { attempt } from "@ringmat/basics";
import type { Settings } from "@ringmat/commands";
import { RingmatError } from "@ringmat/ring";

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
