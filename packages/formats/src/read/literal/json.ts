// ringmat's own JSON, and other objects that hold one list of rows.

import { excerpt } from "@ringmat/basics";
import { checkMatrixJson, jsonLists, malformedJson } from "@ringmat/matrix/internal";
import { parseRing, RingmatError } from "@ringmat/ring";
import { type Grid, gridOfRows } from "../grid/grid.ts";
import { unquoted } from "../grid/splitting.ts";
import type { ParseOptions } from "../input/options.ts";
import { withStringsChecked } from "./strings.ts";

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"?|(-?\d[\d.eE+-]*)/g;

export function looksLikeJsonObject(text: string): boolean {
  return /^\{\s*"[^"\n]*"\s*:/.test(text);
}

/** Parses JSON with every number kept as its text, so that none is rounded. */
function parseExactly(text: string): Record<string, unknown> {
  try {
    JSON.parse(text);
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    const offset = Number(/position (\d+)/.exec(message)?.[1] ?? text.length);
    throw new RingmatError("syntax", `The JSON is malformed or cut short: ${excerpt(message)}.`, {
      text,
      offset,
    });
  }
  return JSON.parse(text.replace(STRING_OR_NUMBER, (token, number) => (number ? `"${number}"` : token)));
}

/** Gives a cell as text, without the commas that group its thousands. */
function textOf(cell: unknown): string {
  const text = String(cell);
  return text.includes(",") ? unquoted(`"${text}"`) : text;
}

function readOwn(data: Record<string, unknown>, options: ParseOptions): Grid {
  const checked = checkMatrixJson(data, options.ring);
  return { ...checked, values: checked.values.map(textOf), isInOwnSpelling: true };
}

export function readJsonObject(text: string, options: ParseOptions): Grid {
  const data = parseExactly(text);
  if ("version" in data && "ring" in data) return readOwn(data, options);
  const keys = Object.keys(data).filter((key) => Array.isArray(data[key]) && Array.isArray(data[key][0]));
  if (keys.length !== 1 || keys[0] === "triples")
    throw malformedJson("expected the keys version, ring, rows and cols, or exactly one list of rows");
  const ring = typeof data.ring === "string" && /^(?:GF|Zmod)\(/.test(data.ring) ? parseRing(data.ring) : undefined;
  if (Object.keys(data).length > (ring ? 2 : 1))
    options.onNote?.(`Read the rows under "${excerpt(keys[0])}", and skipped the other keys.`);
  return withStringsChecked(
    { ...gridOfRows(jsonLists(data[keys[0]], keys[0]).map((row) => row.map(textOf))), ring },
    text,
    options,
  );
}
