import type { Matrix } from "@ringmat/matrix";
import { matrixOfValues } from "@ringmat/matrix/internal";
import { type Ring, RingmatError } from "@ringmat/ring";
import { requireRing } from "@ringmat/ring/internal";
import { decode } from "./decode.ts";
import type { Grid } from "./grid.ts";
import { readLiteral } from "./literal.ts";
import { looksLikeMatrixMarket, readMatrixMarket } from "./matrix-market.ts";
import { looksLikeSms, readSms } from "./sms.ts";

/** Options of `parseMatrix`. */
export interface ParseOptions<R extends Ring = Ring> {
  /** The default is the smallest ring that holds the entries. */
  readonly ring?: R;
  /** Is told of each choice that was made in reading, such as what the letter i means. */
  readonly onNote?: (note: string) => void;
}

function readGrid(text: string): Grid {
  if (text === "") throw new RingmatError("syntax", "The input is empty. Write a matrix as [1 2; 3 4].");
  if (looksLikeMatrixMarket(text)) return readMatrixMarket(text);
  return looksLikeSms(text) ? readSms(text) : readLiteral(text);
}

/**
 * Reads a matrix, and finds its format from the content.
 * @example parseMatrix("[1 1/2; x 0.25]") // over QQ[x]
 */
export function parseMatrix<R extends Ring = Ring>(
  source: string | Uint8Array | ArrayBuffer,
  options: ParseOptions<R> = {},
): Matrix<R> {
  if (typeof options !== "object" || options === null || "fromInteger" in options) {
    throw new RingmatError("invalid-argument", "Options come as an object, as in parseMatrix(text, { ring: QQ }).");
  }
  if (options.ring !== undefined) requireRing(options.ring);
  const grid = readGrid(decode(source));
  const placeOf = (index: number): string =>
    `Row ${Math.floor(index / grid.cols) + 1}, column ${(index % grid.cols) + 1}`;
  return matrixOfValues({ ...grid, placeOf }, options.ring, options.onNote) as Matrix<R>;
}
