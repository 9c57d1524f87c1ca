import { type Workspace, withWorkspace } from "./workspace.ts";

/** A matrix over GF(2). Column j is bit j mod 32 of a row's word ⌊j/32⌋, and the bits past the last column are zero. */
export interface BitMatrix {
  readonly rows: number;
  readonly cols: number;
  readonly bits: Int32Array;
}

/** Pads a row to a whole number of 128-bit vectors. */
export function wordsPerBitRow(cols: number): number {
  return 4 * Math.ceil(cols / 128);
}

/** The kernel works on strips, each with this many words of every row. */
const STRIP_WORDS = 16;

function stripsFor(cols: number): number {
  return Math.ceil(cols / (32 * STRIP_WORDS));
}

function writeStrips(workspace: Workspace, { rows, cols, bits }: BitMatrix): number {
  const strips = workspace.allocate(stripsFor(cols) * rows * STRIP_WORDS);
  withWorkspace(() =>
    workspace.kernel.copyStrips(strips, rows, workspace.write(bits), rows, 4 * wordsPerBitRow(cols), 0),
  );
  return strips;
}

/** Reads the first rows of strips that have `height` rows. */
function readStrips(workspace: Workspace, strips: number, height: number, rows: number, cols: number): BitMatrix {
  const stride = wordsPerBitRow(cols);
  const matrix = workspace.reserve(rows * stride);
  workspace.kernel.copyStrips(strips, height, matrix, rows, 4 * stride, 1);
  return { rows, cols, bits: workspace.read(matrix, rows * stride) };
}

/** Finds the pivots' columns, and the non-zero rows of the reduced echelon form. Without `isReduced` it gives no rows. */
export function eliminateBits(a: BitMatrix, isReduced: boolean): { pivots: Int32Array; reduced: BitMatrix } {
  return withWorkspace((workspace) => {
    const { rows, cols } = a;
    const [strips, pivots, choices] = [writeStrips(workspace, a), workspace.reserve(rows), workspace.reserve(2 * rows)];
    const rank = workspace.kernel.reduceBits(strips, rows, cols, Number(isReduced), pivots, choices);
    return {
      pivots: workspace.read(pivots, rank),
      reduced: readStrips(workspace, strips, rows, isReduced ? rank : 0, cols),
    };
  });
}

export function multiplyBits(a: BitMatrix, b: BitMatrix): BitMatrix {
  return withWorkspace((workspace) => {
    const strips = stripsFor(b.cols);
    const [product, right] = [workspace.allocate(strips * a.rows * STRIP_WORDS), writeStrips(workspace, b)];
    const [left, words] = [workspace.write(a.bits), workspace.reserve(2 * a.rows)];
    workspace.kernel.multiplyBits(product, left, 4 * wordsPerBitRow(a.cols), right, a.rows, a.cols, strips, words);
    return readStrips(workspace, product, a.rows, a.rows, b.cols);
  });
}
