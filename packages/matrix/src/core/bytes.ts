// Matrices over a small finite ring as the indices of their entries, in row order: one byte each, or past 256 elements two bytes,
// the low one first.

import { describe } from "@ringmat/basics";
import type { Helper, Slice } from "@ringmat/entries";
import { entriesOf, validateDenseSize } from "@ringmat/entries/internal";
import type { Ring } from "@ringmat/ring";
import { RingmatError } from "@ringmat/ring";
import type { FiniteRing } from "@ringmat/ring/internal";
import { isFiniteRing } from "@ringmat/ring/internal";
import { helperFor } from "../families/helper-for.ts";
import type { IndexLister, IndexReader } from "../generic/elimination/packed.ts";
import { entryPlace } from "./nested.ts";

function enumerationOf(ring: Ring): FiniteRing["finite"] {
  if (isFiniteRing(ring) && ring.finite.order <= 2 ** 16) return ring.finite;
  throw new RingmatError(
    "undefined-over-ring",
    `Bytes hold the elements of a finite ring with up to 65536 of them, and ${ring} is none.`,
  );
}

export function sliceOfBytes(ring: Ring, rows: number, cols: number, bytes: Uint8Array): Slice {
  const helper: Helper & Partial<IndexReader> = helperFor(ring);
  const { elementAt, order: count } = enumerationOf(ring);
  const order = Number(count);
  // The tag also tells a Uint8Array from another realm, as in Jest.
  if (bytes?.[Symbol.toStringTag] !== "Uint8Array")
    throw new RingmatError("invalid-argument", `Expected a Uint8Array, but got ${describe(bytes)}.`);
  const width = order > 256 ? 2 : 1;
  validateDenseSize(rows, cols);
  if (bytes.length !== width * rows * cols)
    throw new RingmatError(
      "shape-mismatch",
      `A ${rows}x${cols} matrix over ${ring} takes ${width * rows * cols} bytes, but there are ${bytes.length}.`,
    );
  const indices =
    width === 1
      ? new Uint8Array(bytes)
      : new Uint16Array(rows * cols).map((_, k) => bytes[2 * k] + 256 * bytes[2 * k + 1]);
  const stray = order === 256 ** width ? -1 : indices.findIndex((index) => index >= order);
  if (stray >= 0)
    throw new RingmatError(
      "out-of-range",
      `${entryPlace(stray, cols)}: ${ring} has no element with the index ${indices[stray]}.`,
    );
  if (helper.fromIndices) return helper.fromIndices(rows, cols, indices);
  return helper.fromEntries(
    rows,
    cols,
    Array.from(indices, (index) => elementAt(BigInt(index))),
  );
}

export function bytesOfSlice(slice: Slice & Partial<IndexLister>): Uint8Array<ArrayBuffer> {
  const { order, indexOf } = enumerationOf(slice.ring);
  const indices = slice.listIndices?.() ?? entriesOf(slice).map((entry) => Number(indexOf(entry)));
  if (order <= 256) return new Uint8Array(indices);
  return new Uint8Array(2 * indices.length).map((_, k) => indices[k >> 1] >> (8 * (k & 1)));
}
