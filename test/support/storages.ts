import { Matrix } from "@ringmat/matrix";
import { grid } from "./random.ts";

export const SHAPES = [
  [0, 0],
  [0, 3],
  [3, 0],
  [1, 1],
  [1, 4],
  [3, 3],
  [4, 2],
];

/** One matrix in each storage that can hold it, a user's own among them. */
export function inEveryStorage(a) {
  const own = Matrix.fromSlice({ ring: a.ring, rows: a.rows, cols: a.cols, at: (i, j) => a.at(i, j) });
  return [a, a.toSparse(), own, ...(a.isDiagonal() ? [a.toDiagonal()] : [])];
}

/** What a naive definition gives, in the form that `viewOf` gives. */
export function naive(ring, rows, cols, entryAt) {
  return { rows, cols, entries: grid(rows, cols, (i, j) => ring.format(ring.from(entryAt(i, j)))) };
}

export function viewOf(a) {
  return { rows: a.rows, cols: a.cols, entries: grid(a.rows, a.cols, (i, j) => a.ring.format(a.at(i, j))) };
}

/** The entries on one line, as in "1,2;3,4". */
export function brief(a) {
  return a.toStrings().join(";");
}
