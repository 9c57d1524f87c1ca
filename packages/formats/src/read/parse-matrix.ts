import type { Matrix } from "@ringmat/matrix";
import { type Ring, RingmatError } from "@ringmat/ring";
import { hasSymbol } from "@ringmat/ring/internal";
import { readDrawn, requireNoRaisedDigits } from "./drawn/drawn.ts";
import { looksLikeMatrixMarket, readMatrixMarket } from "./exchange/matrix-market.ts";
import { looksLikeOctaveFile, readOctaveFile } from "./exchange/octave.ts";
import { looksLikeSms, readSms } from "./exchange/sms.ts";
import { withNamesApart } from "./grid/bare-arguments.ts";
import { emptyGrid, emptyInput, type Grid, reshaped, scaledBy, syntaxAt } from "./grid/grid.ts";
import { InputFile } from "./input/file.ts";
import { checkParseOptions, type ParseOptions } from "./input/options.ts";
import { normalizedText } from "./input/text.ts";
import { looksLikeLatex } from "./latex/detection.ts";
import { readLatex } from "./latex/latex.ts";
import { looksLikeJsonObject, readJsonObject } from "./literal/json.ts";
import { readLiteral, startsLiteral } from "./literal/literal.ts";
import { readRoundBrackets } from "./literal/vectors.ts";
import { matrixOfGrid } from "./matrix-of-grid.ts";
import { readNpy } from "./npy/npy.ts";
import { withoutRowComments } from "./surroundings/comments.ts";
import { splitLegend, withLegend } from "./surroundings/legend.ts";
import { type Unwrapped, unwrap, withoutFence } from "./surroundings/wrapping.ts";
import { readTable } from "./table/table.ts";

type Reader = (text: string, options: ParseOptions) => Grid;

/** Finds the reader for a format with its own rules for comments, whose text must reach it untouched. */
function readerOfWholeText(text: string, { format }: ParseOptions): Reader | undefined {
  if (text === "") return undefined;
  if (format ? format === "matrix-market" : looksLikeMatrixMarket(text)) return readMatrixMarket;
  if (format !== "latex" && looksLikeOctaveFile(text)) return readOctaveFile;
  if (format ? format === "latex" : !looksLikeJsonObject(text) && looksLikeLatex(text)) return readLatex;
  return undefined;
}

/** Reads what is left without its prompt, name and heading. */
function readUnwrapped({ text: lines, dialect, shape }: Unwrapped, options: ParseOptions): Grid {
  const [text, { format }] = [lines.trim(), options];
  if (text === "" && !shape) throw emptyInput();
  if (format ? format === "sms" : looksLikeSms(text)) return readSms(lines);
  if (format ? format === "json" && text.startsWith("{") : looksLikeJsonObject(text))
    return readJsonObject(text, options);
  if (/^\[\s*\{\s*"/.test(text)) throw syntaxAt(text, "Expected a list of rows, but found a list of objects");
  const drawn = readDrawn(text, dialect, options);
  if (drawn) return drawn;
  const sourceDialect = format === "sympy" || format === "pari" || format === "wolfram" ? format : dialect;
  // A name such as o1 alone does not tell Macaulay2's brackets from MATLAB's.
  const named = sourceDialect === "macaulay2" ? undefined : sourceDialect;
  const isTable = (format === "csv" || format === "tsv" || format === "markdown") && !text.startsWith("[](");
  const isLiteral = !isTable && startsLiteral(text);
  const round = isTable || (isLiteral && text.startsWith("(")) ? undefined : readRoundBrackets(text, options);
  if (round) return { ...round, dialect: named ?? round.dialect };
  if (isLiteral) return readLiteral(text, named, options);
  if (!isTable) requireNoRaisedDigits(lines);
  if (!shape) return { ...readTable(withoutRowComments(lines, options), options), dialect: named };
  // A heading shows that a program printed this, and so there are no labels.
  return text === ""
    ? emptyGrid(...shape)
    : { ...reshaped(readTable(lines, { ...options, header: false }), ...shape), dialect };
}

function readGrid(source: string, options: ParseOptions): Grid {
  const reader = readerOfWholeText(source.trim(), options);
  if (reader) return reader(source, options);
  const unwrapped = unwrap(source, options);
  const grid = readUnwrapped(unwrapped, options);
  return unwrapped.factor ? scaledBy(grid, unwrapped.factor) : grid;
}

/**
 * Reads `cos x` as one entry. The name is an entry of its own where the ring lists it, or where only that makes the rows
 * equally long, as in [log 1; 2 3].
 */
function readGridWithArguments(source: string, options: ParseOptions): Grid {
  const { ring } = options;
  const text = ring ? withNamesApart(source, (name) => hasSymbol(ring, name)) : source;
  const apart = withNamesApart(text, () => true);
  if (apart === text) return readGrid(text, options);
  const errorOf = (candidate: string): string | undefined => {
    try {
      readGrid(candidate, { ...options, onNote: undefined });
      return undefined;
    } catch (error) {
      if (error instanceof RingmatError) return error.code;
      throw error;
    }
  };
  return readGrid(errorOf(text) === "ragged-rows" && !errorOf(apart) ? apart : text, options);
}

/** Moves an error's place from a piece of the input, such as one entry, to the whole of it. */
function placedIn(text: string, error: unknown): unknown {
  if (!(error instanceof RingmatError) || !error.source?.text) return error;
  const { text: piece, offset } = error.source;
  const isWhole = (at: number): boolean =>
    !/[\w.]/.test(text[at - 1] ?? "") && !/\w/.test(text[at + piece.length] ?? "");
  let at = text.indexOf(piece);
  for (let tries = 0; at >= 0 && !isWhole(at) && tries < 1000; tries++) at = text.indexOf(piece, at + 1);
  return at < 0 ? error : new RingmatError(error.code, error.message, { text, offset: at + offset });
}

/**
 * Reads a matrix from text or bytes, and finds its format and its encoding from the content.
 * @example parseMatrix("[1 1/2; x 0.25]").ring // QQ[x]
 */
export function parseMatrix<R extends Ring = Ring>(
  source: string | Uint8Array | ArrayBuffer,
  options: ParseOptions<R> = {},
): Matrix<R> {
  checkParseOptions(options);
  const file = InputFile.from(source);
  if (file?.binaryFormat === "npy" && !options.format) return matrixOfGrid(readNpy(file.bytes), options);
  const text = file ? file.text(options) : normalizedText(source);
  try {
    const { text: rows, legend } = splitLegend(withoutFence(text));
    if (legend.length === 0) return matrixOfGrid(readGridWithArguments(rows, options), options);
    const inAnyRing = { ...options, ring: undefined };
    const matrix = withLegend(matrixOfGrid(readGridWithArguments(rows, inAnyRing), inAnyRing), legend);
    return matrix.over(options.ring ?? matrix.ring) as Matrix<R>;
  } catch (error) {
    throw placedIn(text, error);
  }
}
