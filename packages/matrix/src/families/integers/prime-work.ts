// The share of a modular method that one thread takes. It is plain data, which survives a structured clone.

import type { ProgressOptions } from "@ringmat/basics";
import { cramerModulo } from "../kernel/calls.ts";
import { charpolyImager } from "./charpoly.ts";
import type { Divisor } from "./determinant.ts";
import { findDivisor } from "./determinant.ts";
import type { Image } from "./images.ts";
import { determinantImages } from "./images.ts";
import { IntegerMatrix } from "./integer-matrix.ts";

/** Names what to compute modulo each prime. `cramer` solves [A | B], where A has `size` columns. */
export type PrimeTask =
  { readonly kind: "determinant" | "charpoly" } | { readonly kind: "cramer"; readonly size: number };

function imagerFor(task: PrimeTask, a: IntegerMatrix, primes: number): (prime: number) => Image {
  if (task.kind === "charpoly") return charpolyImager(a, primes);
  return (prime) =>
    task.kind === "cramer"
      ? cramerModulo(a.modulo(prime), task.size, prime)
      : determinantImages(a.modulo(prime), prime);
}

export type PlainIntegers = Pick<IntegerMatrix, "rows" | "cols" | "entries" | "bound">;

export type PrimeWork = { readonly matrix: PlainIntegers } & (
  | { readonly kind: "divisor"; readonly bound: bigint }
  | { readonly kind: "images"; readonly task: PrimeTask; readonly primes: readonly number[] }
);

/** Finds a divisor of the determinant, or only the images modulo some primes, beside the trivial divisor 1. */
export function doPrimeWork(work: PrimeWork, options: ProgressOptions): Divisor {
  const { rows, cols, entries, bound } = work.matrix;
  const a = new IntegerMatrix(rows, cols, entries, bound);
  if (work.kind === "divisor") return findDivisor(a, work.bound, options);
  const imageModulo = imagerFor(work.task, a, work.primes.length);
  return {
    divisor: 1n,
    known: new Map(work.primes.map((prime) => [prime, imageModulo(prime)])),
  };
}
