import { type ErrorCode, RingmatError } from "@ringmat/ring";
import { CommanderError } from "commander";

const MATHEMATICS_SAYS_NO: readonly ErrorCode[] = [
  "not-invertible",
  "division-by-zero",
  "no-solution",
  "not-unique",
  "not-diagonalizable",
];

export function exitStatusOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  return error instanceof RingmatError && MATHEMATICS_SAYS_NO.includes(error.code) ? 1 : 2;
}

export function messageOf(error: unknown): string {
  if (error instanceof RingmatError) return `${error.code}: ${error.message}`;
  // The engine's own limits, on the length of a bigint, a string or an array.
  if (error instanceof RangeError) return `too-large: ${error.message}`;
  return `internal error: ${error instanceof Error ? error.message : error}`;
}
