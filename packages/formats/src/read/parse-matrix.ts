import { Matrix } from "@ringmat/matrix";
import { checkChoice, elementsOfValues, matrixOfValues } from "@ringmat/matrix/internal";
import { type Ring, RingmatError } from "@ringmat/ring";
import { describe, inferElements, requireRing } from "@ringmat/ring/internal";
import { insideOf, readBrackets, readDrawn } from "./brackets.ts";
import { readLiteral, startsLiteral } from "./calls.ts";
import { splitAtSpaces } from "./cells.ts";
import { decode } from "./decode.ts";
import { inPlainSpelling } from "./dialects.ts";
import { type Grid, reshaped, scaledBy, syntaxAt } from "./grid.ts";
import { looksLikeJsonObject, readJsonObject } from "./json.ts";
import { looksLikeLatex, readLatex } from "./latex.ts";
import { looksLikeMatrixMarket, readMatrixMarket } from "./matrix-market.ts";
import { type ParseOptions, READ_FORMATS, type ReadFormat } from "./options.ts";
import { looksLikeSms, readSms } from "./sms.ts";
import { readTable } from "./table/table.ts";
import { unwrap } from "./wrapping.ts";

/** Lines such as `(1  2)`, which would not be single entries. */
function hasRoundRows(text: string): boolean {
  if (!text.startsWith("(")) return false;
  const rows = text.split("\n").map((line) => insideOf(line.trim()));
  return rows.every((row) => row !== undefined) && splitAtSpaces(rows[0]).length > 1;
}

/** `text` is trimmed. */
function findFormat(text: string): ReadFormat {
  if (looksLikeMatrixMarket(text)) return "matrix-market";
  if (looksLikeJsonObject(text)) return "json";
  if (looksLikeLatex(text)) return "latex";
  if (looksLikeSms(text)) return "sms";
  return startsLiteral(text) || /^[⎡⎛]/.test(text) ? "text" : "csv";
}

function readGrid(source: string, options: ParseOptions): Grid {
  const { text: lines, dialect, shape, factor } = unwrap(source, options);
  const text = lines.trim();
  if (text === "" && !shape) throw new RingmatError("syntax", "The input is empty. Write a matrix as [1 2; 3 4].");
  const format = options.format ?? findFormat(text);
  if (format === "matrix-market") return readMatrixMarket(lines);
  if (format === "sms") return readSms(lines);
  if (format === "latex") return readLatex(text);
  if (format === "json" && text.startsWith("{")) return readJsonObject(text, options);
  if (/^\[\s*\{\s*"/.test(text)) throw syntaxAt(text, "Expected a list of rows, but found a list of objects");
  if (/^[⎡⎛]/.test(text)) return readDrawn(text);
  const named = format === "sympy" || format === "pari" || format === "wolfram" ? format : dialect;
  if (startsLiteral(text) && (!["csv", "tsv", "markdown"].includes(format) || text.startsWith("[](")))
    return readLiteral(text, named);
  if (hasRoundRows(text)) return readBrackets(text.replace(/^[ \t]*\(/gm, "[").replace(/\)[ \t]*$/gm, "]"));
  // What a program prints has no labels.
  if (shape)
    return reshaped(text === "" ? readBrackets("[]") : readTable(lines, { ...options, header: false }), ...shape);
  const table = { ...readTable(lines, options), dialect: named };
  return factor ? scaledBy(table, factor) : table;
}

function matrixOfGrid(given: Grid, options: ParseOptions): Matrix {
  const grid = given.isRingWhole ? given : inPlainSpelling(given, options);
  const { rows, cols, positions } = grid;
  const placeOf = (index: number): string => {
    const [i, j] = positions?.[index] ?? [Math.floor(index / cols), index % cols];
    return grid.placeOf?.(index) ?? `Row ${i + 1}, column ${j + 1}`;
  };
  const flat = { rows, cols, values: grid.values as string[], placeOf };
  const ring = ringToReadIn(grid, options);
  if (!positions) return matrixOfValues(flat, ring, options.onNote).withBar(grid.bar);
  const read = elementsOfValues(flat, ring, options.onNote);
  return Matrix.sparse(
    read.ring,
    rows,
    cols,
    positions.map(([i, j], k) => [i, j, read.elements[k]]),
  ).withBar(grid.bar);
}

/** The ring that the text names, with any further symbols that its entries have. */
function ringToReadIn({ ring, values, isRingWhole }: Grid, options: ParseOptions): Ring | undefined {
  if (isRingWhole || !ring) return ring ?? options.ring;
  return options.ring ?? inferElements(values, (index) => `Entry ${index + 1}`, ring).ring;
}

function checkParseOptions(options: ParseOptions): void {
  if (typeof options !== "object" || options === null || "fromInteger" in options) {
    throw new RingmatError("invalid-argument", "Options come as an object, as in parseMatrix(text, { ring: QQ }).");
  }
  if (options.ring !== undefined) requireRing(options.ring);
  checkChoice(options.format, READ_FORMATS, "format to read");
  checkChoice(options.decimal, ["point", "comma"], "decimal mark");
  for (const [name, type] of [
    ["header", "boolean"],
    ["rowLabels", "boolean"],
    ["onNote", "function"],
  ] as const) {
    if (options[name] === undefined || typeof options[name] === type) continue;
    throw new RingmatError("invalid-argument", `${name} must be a ${type}, but is ${describe(options[name])}.`);
  }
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
 * @example parseMatrix("[1 1/2; x 0.25]") // over QQ[x]
 */
export function parseMatrix<R extends Ring = Ring>(
  source: string | Uint8Array | ArrayBuffer,
  options: ParseOptions<R> = {},
): Matrix<R> {
  checkParseOptions(options);
  const text = decode(source, options);
  try {
    const matrix = matrixOfGrid(readGrid(text, options), options);
    return matrix.over(options.ring ?? matrix.ring) as Matrix<R>;
  } catch (error) {
    throw placedIn(text, error);
  }
}
