// Matrices as they are typed: `[1 2; 3 4]`, `[[1, 2], [3, 4]]`, one `[1 2]` a line, or bare rows.
import { RingmatError } from "@ringmat/ring";
import { excerpt } from "@ringmat/ring/internal";
import { splitOutsideBrackets, splitRow } from "./cells.ts";
import { type Grid, gridOfRows, zeroGrid } from "./grid.ts";

const BRACKETED_ROW = /\[([^[\]]*)\]\s*([,;]?)\s*/y;

function unbalanced(text: string): RingmatError {
  const forms = "Write a matrix as [1 2; 3 4] or as [[1, 2], [3, 4]]";
  return new RingmatError("syntax", `The brackets do not fit at "${excerpt(text)}". ${forms}.`);
}

function plainRows(text: string): string[][] {
  const stray = text.search(/[[\]]/);
  if (stray >= 0) throw unbalanced(text.slice(stray));
  const rows = splitOutsideBrackets(text, ";\n").filter((row) => row.trim() !== "");
  return rows.map((row, i) => splitRow(row, i + 1, false));
}

/** A run of `[...]`, one for each row. */
function bracketedRows(text: string): string[][] {
  const rows: string[][] = [];
  for (let at = 0; at < text.length; at = BRACKETED_ROW.lastIndex) {
    BRACKETED_ROW.lastIndex = at;
    const match = BRACKETED_ROW.exec(text);
    if (!match) throw unbalanced(text.slice(at));
    const row = match[1].replaceAll("\n", " ");
    rows.push(splitRow(row, rows.length + 1, row.includes(",")));
  }
  return rows;
}

export function readLiteral(source: string): Grid {
  let text = source.replace(/^[A-Za-z]\w*\s*=\s*/, "");
  if (text.endsWith(";")) text = text.slice(0, -1).trimEnd();
  const empty = /^\[\]\((\d+)x(\d+)\)$/.exec(text);
  if (empty && Number(empty[1]) * Number(empty[2]) === 0) return zeroGrid(Number(empty[1]), Number(empty[2]));
  if (!text.startsWith("[")) return gridOfRows(plainRows(text));
  if (!text.endsWith("]")) throw unbalanced(text);
  const inside = text.slice(1, -1).trim();
  if (inside.startsWith("[")) return gridOfRows(bracketedRows(inside));
  return gridOfRows(inside.includes("]") ? bracketedRows(text) : plainRows(inside));
}
