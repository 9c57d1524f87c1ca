import { describe } from "@ringmat/basics";
import type { Slice } from "@ringmat/entries";
import { isSparse, rowsOf, SparseBuilder, validateSparseSize, visitNonZeros } from "@ringmat/entries/internal";
import type { Ring } from "@ringmat/ring";
import { QQ, RingmatError, ZZ } from "@ringmat/ring";
import { readElements, ringNamed } from "@ringmat/ring/internal";
import { helperFor } from "../families/helper-for.ts";
import { entryPlace, flatten } from "./nested.ts";

/** A matrix as JSON. It has `triples` where it is sparse, and `entries` otherwise. Indices start at 0. */
export interface MatrixJSON {
  readonly version: 1;
  readonly ring: string;
  readonly rows: number;
  readonly cols: number;
  readonly entries?: string[][];
  readonly triples?: [i: number, j: number, value: string][];
  readonly bar?: number;
}

export function matrixJson(
  { slice, bar }: { readonly slice: Slice; readonly bar?: number },
  write: (entry: unknown) => string,
): MatrixJSON {
  const triples: MatrixJSON["triples"] = [];
  if (isSparse(slice)) visitNonZeros(slice, (value, i, j) => triples.push([i, j, write(value)]));
  const content = isSparse(slice)
    ? { triples }
    : { entries: rowsOf(slice).map((row) => row.map((entry) => write(entry))) };
  return {
    version: 1,
    ring: String(slice.ring),
    rows: slice.rows,
    cols: slice.cols,
    ...content,
    ...(bar === undefined ? {} : { bar }),
  };
}

/** A matrix's JSON once its form is checked. The entries are still text, or exact numbers. */
export interface CheckedJSON {
  readonly ring: Ring;
  readonly rows: number;
  readonly cols: number;
  readonly bar: number | undefined;
  /** The row and column of each value, where the matrix is sparse. */
  readonly positions: [number, number][] | undefined;
  readonly values: unknown[];
}

export function malformedJson(problem: string): RingmatError {
  return new RingmatError("syntax", `The JSON is no matrix: ${problem}.`);
}

/** A count may come as the text of a number. */
function countOf(value: unknown, what: string): number {
  if (["string", "number"].includes(typeof value) && /^\d+(?:\.0*)?$/.test(String(value))) return Number(value);
  throw malformedJson(`${what} must be a whole number, but is ${describe(value)}`);
}

/** Checks for a list of lists of texts or numbers. */
export function jsonLists(value: unknown, what: string): (string | number)[][] {
  if (!Array.isArray(value) || !value.every(Array.isArray)) throw malformedJson(`${what} must be a list of lists`);
  for (const [i, row] of value.entries()) {
    const j = row.findIndex((cell) => typeof cell !== "string" && typeof cell !== "number");
    if (j >= 0) throw malformedJson(`row ${i + 1}, column ${j + 1} of ${what} is ${describe(row[j])}`);
  }
  return value;
}

/** Checks what `matrixJson` wrote. A ring that is `given` serves for its own name, as a user's must. */
export function checkMatrixJson(data: Readonly<Record<string, unknown>>, given: Ring | undefined): CheckedJSON {
  if (!("version" in data)) throw malformedJson("expected the keys version, ring, rows and cols");
  if (Number(data.version) !== 1)
    throw new RingmatError(
      "unsupported",
      `The JSON has version ${describe(data.version)}, and only 1 is known. Update ringmat.`,
    );
  const [rows, cols] = [countOf(data.rows, "rows"), countOf(data.cols, "cols")];
  if (typeof data.ring !== "string") throw malformedJson("ring must be a ring's name");
  const ring = ringNamed(data.ring, [given ?? ZZ, ZZ, QQ]);
  const bar = data.bar === undefined ? undefined : countOf(data.bar, "bar");
  if ("entries" in data === "triples" in data) throw malformedJson("it needs either entries or triples");
  if ("entries" in data) {
    const flat = flatten(jsonLists(data.entries, "entries"));
    if (flat.rows !== rows) throw malformedJson(`it announces ${rows} rows, but holds ${flat.rows}`);
    if (rows > 0 && flat.cols !== cols) throw malformedJson(`it announces ${cols} columns, but holds ${flat.cols}`);
    return { ring, rows, cols, bar, positions: undefined, values: flat.values };
  }
  validateSparseSize(rows, cols);
  const triples = jsonLists(data.triples, "triples");
  const positions = triples.map((triple, k): [number, number] => {
    const [i, j] = [countOf(triple[0], "an index"), countOf(triple[1], "an index")];
    if (triple.length === 3 && i < rows && j < cols) return [i, j];
    throw malformedJson(
      `triple ${k + 1} must be [i, j, value] inside the ${rows}x${cols} matrix, whose indices start at 0`,
    );
  });
  return { ring, rows, cols, bar, positions, values: triples.map(([, , value]) => value) };
}

export function sliceOfJson({ ring, rows, cols, positions, values }: CheckedJSON): Slice {
  const elements = readElements(ring, values, (k) => (positions ? `Triple ${k}` : entryPlace(k, cols)));
  if (!positions) return helperFor(ring).fromEntries(rows, cols, elements);
  const builder = new SparseBuilder(ring, { rows, cols });
  for (const [k, [i, j]] of positions.entries()) builder.put(i, j, elements[k]);
  return builder.build();
}
