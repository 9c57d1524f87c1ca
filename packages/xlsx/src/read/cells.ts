// What one cell holds, as the text that a table's reader takes.

import { excerpt } from "@ringmat/basics";
import { RingmatError } from "@ringmat/ring";
import Fraction from "fraction.js";
import { addressOf } from "../sheet/addresses.ts";
import { damaged } from "./archive.ts";
import type { Workbook } from "./workbook.ts";
import { isTrue } from "./xml.ts";

export interface Place {
  readonly row: number;
  readonly column: number;
}

/** A cell as the file has it. */
export interface StoredCell extends Place {
  readonly type: string;
  readonly style: number;
  value?: string;
  hasFormula?: boolean;
}

export interface Content {
  readonly kind: "number" | "fraction" | "truth" | "date" | "text";
  readonly text: string;
}

const NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const DAY_MS = 86_400_000;
const LAST_DAY = 2_900_000;
/** Below this, 15 digits leave enough decimals to pin a fraction down. */
const MAX_FRACTION = 1e5;

export function cellError({ row, column }: Place, problem: string): RingmatError {
  return new RingmatError("syntax", `Cell ${addressOf(row, column)}: ${problem}.`);
}

/** Decodes a text cell, in which characters that XML cannot hold are stored as `_x000D_`. */
function textContent(stored: string): Content {
  const text = stored.replace(/_x([\dA-F]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
  return { kind: "text", text: text.trim() };
}

/** Recovers the fraction that a cell shows, if it equals the stored value to 15 digits. */
function shownFraction(value: number, maxDenominator: number): string | undefined {
  if (Number.isInteger(value) || Math.abs(value) * (maxDenominator + 1) < 1 || Math.abs(value) > MAX_FRACTION)
    return undefined;
  const fraction = new Fraction(value.toFixed(20)).simplify(1e-14 * Math.abs(value));
  const isSame = fraction.d <= maxDenominator && fraction.valueOf().toPrecision(15) === value.toPrecision(15);
  return isSame ? fraction.toFraction() : undefined;
}

function numberContent(cell: StoredCell, stored: string, { styles, epoch }: Workbook): Content {
  const value = Number(stored);
  if (!NUMBER.test(stored) || !Number.isFinite(value)) throw cellError(cell, `"${excerpt(stored)}" is no exact value`);
  const style = styles[cell.style];
  if (!style && cell.style !== 0) throw damaged(`it lacks the style of cell ${addressOf(cell.row, cell.column)}`);
  if (style?.kind === "date") {
    if (value < 1 || value > LAST_DAY) throw cellError(cell, "it holds a date or a time, and no number");
    return { kind: "date", text: new Date(epoch + value * DAY_MS).toISOString().slice(0, 10) };
  }
  const fraction = style?.kind === "fraction" && !cell.hasFormula && shownFraction(value, style.maxDenominator);
  if (fraction) return { kind: "fraction", text: fraction };
  // Excel stores 0.1 as 0.10000000000000001, so a float is its shortest decimal. An integer keeps all its digits.
  return { kind: "number", text: /^-?\d+$/.test(stored) ? stored : String(value) };
}

/** Converts a stored cell to text of a known kind. An empty cell gives empty text. */
export function contentOf(cell: StoredCell, workbook: Workbook): Content {
  const { type } = cell;
  const value = cell.value?.trim() ?? "";
  if (value === "" && cell.hasFormula && (type !== "str" || cell.value === undefined))
    throw cellError(cell, "its formula has no stored value. Open the workbook in a spreadsheet, and save it");
  if (value === "" || type === "str" || type === "inlineStr") return textContent(value);
  if (type === "n") return numberContent(cell, value, workbook);
  if (type === "e") throw cellError(cell, `it holds the error ${excerpt(value)}`);
  if (type === "d" && /^\d{4}-\d\d-\d\d/.test(value)) return { kind: "date", text: value.slice(0, 10) };
  if (type === "d") throw cellError(cell, "it holds a date or a time, and no number");
  if (type === "b" && /^(?:[01]|true|false)$/.test(value)) return { kind: "truth", text: isTrue(value) ? "1" : "0" };
  if (type === "s" && /^\d+$/.test(value) && Number(value) < workbook.strings.length)
    return textContent(workbook.strings[Number(value)]);
  throw damaged(`cell ${addressOf(cell.row, cell.column)} has no valid value`);
}
