import type { Matrix } from "./matrix.ts";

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

export function matrixJson(a: Matrix, write: (entry: unknown) => string): MatrixJSON {
  const content: Pick<MatrixJSON, "entries" | "triples"> =
    a.storage === "dense"
      ? { entries: a.toArray().map((row) => row.map((entry) => write(entry))) }
      : { triples: a.toTriples().map(([i, j, value]) => [i, j, write(value)]) };
  return {
    version: 1,
    ring: String(a.ring),
    rows: a.rows,
    cols: a.cols,
    ...content,
    ...(a.bar === undefined ? {} : { bar: a.bar }),
  };
}
