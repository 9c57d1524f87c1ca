// What passes between the threads: plain data, which survives a structured clone.

import { Matrix, type Progress } from "@ringmat/matrix";
import { CommonDenominatorSlice, type primeSharing } from "@ringmat/matrix/internal";
import { type ErrorCode, parseRing, type Ring, ZZ } from "@ringmat/ring";

/** A bigint travels as itself, and any other element as its text. */
export type Packed = bigint | string;

export function packElement(ring: Ring, element: unknown): Packed {
  return typeof element === "bigint" ? element : ring.format(element);
}

export type PackedMatrix = {
  readonly ring: string;
  readonly rows: number;
  readonly cols: number;
  readonly bar?: number;
} & (
  | { readonly entries: readonly Packed[]; readonly denominator?: bigint }
  | { readonly triples: readonly (readonly [number, number, Packed])[] }
);

export function packMatrix(a: Matrix): PackedMatrix {
  const { ring, rows, cols, bar, slice } = a;
  const shape = { ring: String(ring), rows, cols, bar };
  if (a.storage !== "dense")
    return { ...shape, triples: a.toTriples().map(([i, j, value]) => [i, j, packElement(ring, value)]) };
  if (slice instanceof CommonDenominatorSlice) {
    return { ...shape, entries: Matrix.of<typeof ZZ>(slice.numerators).toFlatArray(), denominator: slice.denominator };
  }
  return { ...shape, entries: a.toFlatArray().map((entry) => packElement(ring, entry)) };
}

export function unpackMatrix(packed: PackedMatrix): Matrix {
  const { rows, cols, bar } = packed;
  const ring = parseRing(packed.ring);
  if ("triples" in packed) return Matrix.sparse(ring, rows, cols, packed.triples).withBar(bar);
  if (packed.denominator === undefined) return Matrix.fromFlat(ring, rows, cols, packed.entries).withBar(bar);
  return Matrix.of(
    new CommonDenominatorSlice(Matrix.fromFlat(ZZ, rows, cols, packed.entries).slice, packed.denominator),
  ).withBar(bar);
}

export type WholeName = "det" | "charpoly" | "inverse" | "solve" | "rank" | "rref" | "nullspace";

export type Task =
  /** One function's whole job. */
  | {
      readonly kind: "whole";
      readonly name: WholeName;
      readonly matrices: readonly PackedMatrix[];
      readonly options: object;
      readonly wantsAssumptions: boolean;
    }
  | { readonly kind: "primes"; readonly work: primeSharing.Work };

export type Message = { readonly progress: Progress } | { readonly assumption: Packed };

/**
 * A worker's value, or its RingmatError as plain data. Thrown across threads, the error would lose its class and look
 * like a crash.
 */
export type Outcome<Value = unknown> =
  { readonly value: Value } | { readonly code: ErrorCode; readonly message: string };
