// Round brackets as a textbook uses them: the vector `(3, 4)`, a list of vectors, or a bracket for each row.

import { excerpt, unlessRefused } from "@ringmat/basics";
import { RingmatError } from "@ringmat/ring";
import { type Grid, gridOfRows, transposed } from "../grid/grid.ts";
import { insideOf, SPACES, splitAtSpaces, splitOutside, splitRow, tupleOf } from "../grid/splitting.ts";
import type { ParseOptions } from "../input/options.ts";
import { readBrackets } from "./brackets.ts";

/** Books set a column in a line of text as a transposed row. */
const TRANSPOSE = /(?<=\))(?:\^\{?[Tt⊤]\}?|[ᵀ⊤'])$/;
/** An accountant's negative number, such as (1,234). */
const GROUPED = /^\([1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?\)$/;

function entriesOf(item: string, place: number): string[] | undefined {
  const text = item.replace(TRANSPOSE, "");
  const inside = tupleOf(text);
  if (inside !== undefined) return inside.includes(";") ? undefined : splitRow(inside, place, true);
  const row = text === item ? undefined : insideOf(text);
  return row === undefined || row.includes(";") ? undefined : splitRow(row, place, false);
}

/** Splits at commas and spaces, or gives `undefined` where the brackets do not fit. */
function wordsOf(text: string): string[] | undefined {
  return unlessRefused(() => splitOutside(text, `,${SPACES}`).filter((word) => word !== ""), undefined);
}

function readVectors(source: string, { onNote }: ParseOptions): Grid | undefined {
  const text = source
    .replace(/[⟨〈<]/g, "(")
    .replace(/[⟩〉>]/g, ")")
    .replace(/[.;]$/, "");
  const list = text.startsWith("{") ? insideOf(text) : text;
  // Each vector may have a name, as in u = (1, 2), v = (3, 4).
  const items = wordsOf(list?.replace(/(?<=[\s,{]|^)\p{L}[\w₀-₉]{0,20} ?= ?(?=\()/gu, "") ?? "") ?? [];
  const vectors = items.map((item, k) => entriesOf(item, k + 1));
  if (vectors.length === 0 || !vectors.every((vector) => vector !== undefined)) return undefined;
  const isListed = text !== list || /\)[^\s,]{0,4}\s*,/.test(text);
  if (!isListed && items.every((item) => GROUPED.test(item)) && (items.length > 1 || /,0/.test(text))) return undefined;
  const odd = vectors.findIndex((vector) => vector.length !== vectors[0].length);
  if (odd >= 0) {
    const lengths = `Vector ${odd + 1} has ${vectors[odd].length} entries, but vector 1 has ${vectors[0].length}`;
    throw new RingmatError("ragged-rows", `${lengths}. All vectors must have one length.`);
  }
  const lines = text.split("\n").filter((line) => line.trim() !== "").length;
  const isPlain = !isListed && items.length > 1 && !text.includes("=") && !TRANSPOSE.test(items[0]);
  if (isPlain && lines === items.length) {
    onNote?.("Read each line as a row. For the columns of a matrix, put commas between the vectors.");
    return gridOfRows(vectors);
  }
  if (
    isPlain &&
    (lines > 1 || vectors.every((vector) => vector.length === 2 && vector.every((x) => x.includes("."))))
  ) {
    const problem = `"${excerpt(items[0])}" may be a vector, or a complex number as Fortran prints it`;
    throw new RingmatError("ambiguous-input", `${problem}. Put commas between vectors, or write a + b*i.`);
  }
  if (vectors.length > 1) onNote?.(`Read the ${vectors.length} vectors as the columns of a matrix.`);
  return transposed(gridOfRows(vectors));
}

/** Reads rows in round brackets, such as `(1  2)` or `(1, 2; 3, 4)`, where each line has more than one entry. */
function readRoundRows(text: string, options: ParseOptions): Grid | undefined {
  const rows = text.split("\n").map((line) => insideOf(line.trim()));
  if (!rows.every((row) => row !== undefined)) return undefined;
  if (splitAtSpaces(rows[0]).length < 2 && !rows[0].includes(";")) return undefined;
  return readBrackets(text.replace(/^[ \t]*\(/gm, "[").replace(/\)[ \t]*$/gm, "]"), undefined, options);
}

/**
 * Reads vectors or rows in round brackets. Gives `undefined` for other text, such as a table that starts with
 * `(x + 1)/2`.
 */
export function readRoundBrackets(text: string, options: ParseOptions): Grid | undefined {
  if (!/^(?:\{\s*)?[(⟨〈<]/.test(text)) return undefined;
  return readVectors(text, options) ?? (text.startsWith("(") ? readRoundRows(text, options) : undefined);
}
