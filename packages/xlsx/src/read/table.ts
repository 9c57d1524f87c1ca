// Hands a sheet's cells to the reader of tables.

import { type ParseOptions, parseMatrix } from "@ringmat/formats";
import { parseSheet } from "@ringmat/formats/internal";
import type { Matrix } from "@ringmat/matrix";
import { type Ring, RingmatError } from "@ringmat/ring";
import { addressOf } from "../sheet/addresses.ts";
import { cellError, type Place } from "./cells.ts";
import type { Worksheet } from "./worksheet.ts";

/** A few cells in far corners make a small file, but a vast table. */
const MAX_EMPTY_CELLS = 2 ** 22;

/** What one pass over the filled cells finds. */
interface Survey {
  count: number;
  left: number;
  right: number;
  hasWord: boolean;
  firstDate?: Place;
}

function survey({ rows }: Worksheet): Survey {
  const found: Survey = { count: 0, left: Number.POSITIVE_INFINITY, right: 0, hasWord: false };
  for (const [row, { texts, kinds }] of rows) {
    // for...in visits only the filled cells, so a row that starts far to the right costs nothing extra.
    for (const key in kinds) {
      const column = Number(key);
      found.count++;
      found.left = Math.min(found.left, column);
      found.right = Math.max(found.right, column);
      if (kinds[column] === "date") found.firstDate ??= { row, column };
      if (kinds[column] === "text") found.hasWord ||= /^\p{L}{2}[^(]*$/u.test(texts[column]);
    }
  }
  return found;
}

export function matrixOfSheet<R extends Ring>(worksheet: Worksheet, options: ParseOptions<R>): Matrix<R> {
  const { rows } = worksheet;
  const { count, left, right, hasWord, firstDate } = survey(worksheet);
  const numbers = [...rows.keys()];
  const [top, bottom] = [numbers[0], numbers[numbers.length - 1]];
  if ((bottom - top + 1) * (right - left + 1) - count > MAX_EMPTY_CELLS) {
    const problem = `The cells lie scattered from ${addressOf(top, left)} to ${addressOf(bottom, right)}`;
    throw new RingmatError("too-large", `${problem}. Put the matrix on a sheet of its own, and write 0 for a zero.`);
  }
  const corner = rows.get(top)?.texts[left];
  if (count === 1 && corner?.startsWith("[](")) return parseMatrix(corner, options);
  // Dates may label the rows of a table. Where nothing else looks like a label, they are more likely spoilt fractions.
  if (firstDate && !hasWord && corner !== undefined && !options.header && !options.rowLabels) {
    const problem = "it holds a date. A spreadsheet may have made it out of a fraction";
    throw cellError(firstDate, `${problem}. If it is a label, give header (--header) or rowLabels (--row-labels)`);
  }
  const lines = Array.from({ length: bottom - top + 1 }, (_, k) => ({
    number: top + k,
    cells: Array.from(rows.get(top + k)?.texts.slice(left) ?? [], (text) => text ?? ""),
  }));
  return parseSheet(
    {
      lines,
      addressOf: (row, column) => `Cell ${addressOf(row, left + column)}`,
      isNumber: (row, column) => rows.get(row)?.kinds[left + column] === "number",
    },
    options,
  );
}
