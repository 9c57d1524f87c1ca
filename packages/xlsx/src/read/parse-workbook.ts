import { describe, excerpt, located } from "@ringmat/basics";
import type { ParseOptions } from "@ringmat/formats";
import { checkParseOptions, InputFile } from "@ringmat/formats/internal";
import type { Matrix } from "@ringmat/matrix";
import { type Ring, RingmatError } from "@ringmat/ring";
import { Archive } from "./archive.ts";
import { matrixOfSheet } from "./table.ts";
import { readWorkbook, type SheetPart, type Workbook } from "./workbook.ts";
import { readWorksheet } from "./worksheet.ts";

/** Options of `parseWorkbook`: those that `parseMatrix` has for a table, and the sheet. */
export interface WorkbookOptions<R extends Ring = Ring> extends Omit<ParseOptions<R>, "format" | "encoding"> {
  /** The sheet's name, or its place among the sheets, from 1. The default is the first that is neither hidden nor empty. */
  readonly sheet?: string | number;
}

const MAX_LISTED_SHEETS = 12;

function listOf(sheets: readonly SheetPart[]): string {
  const names = sheets.slice(0, MAX_LISTED_SHEETS).map(({ name }) => `"${excerpt(name)}"`);
  return names.join(", ") + (sheets.length > names.length ? ", ..." : "");
}

/** Finds a sheet by its name, or else by its place. The name wins, since a sheet may be named 2. */
function findSheet(sheets: readonly SheetPart[], wanted: string | number): SheetPart {
  const named = sheets.find(({ name }) => typeof wanted === "string" && name.toLowerCase() === wanted.toLowerCase());
  const sheet = named ?? (/^\d+$/.test(String(wanted)) ? sheets[Number(wanted) - 1] : undefined);
  if (sheet) return sheet;
  throw new RingmatError("invalid-argument", `There is no sheet ${describe(wanted)}. There are ${listOf(sheets)}.`);
}

function requireZip(source: unknown): Uint8Array {
  const file = InputFile.from(source);
  if (!file) throw new RingmatError("invalid-argument", `Expected a workbook's bytes, but got ${describe(source)}.`);
  if (file.binaryFormat === "zip") return file.bytes;
  file.requireText();
  throw new RingmatError("syntax", "The input is no .xlsx workbook.");
}

async function matrixOfWorkbook<R extends Ring>(workbook: Workbook, options: WorkbookOptions<R>): Promise<Matrix<R>> {
  const { sheet: wanted, onNote } = options;
  const { sheets } = workbook;
  const candidates = wanted === undefined ? sheets.filter(({ isHidden }) => !isHidden) : [findSheet(sheets, wanted)];
  for (const { name, path } of candidates) {
    try {
      const worksheet = path === undefined ? undefined : await readWorksheet(workbook, path);
      if (!worksheet?.rows.size) continue;
      if (wanted === undefined && sheets.length > 1)
        onNote?.(`Read the sheet "${excerpt(name)}". For another, give sheet (--sheet) as one of ${listOf(sheets)}.`);
      for (const note of worksheet.notes) onNote?.(note);
      return matrixOfSheet(worksheet, options);
    } catch (error) {
      throw sheets.length > 1 ? located(error, `Sheet "${excerpt(name)}"`) : error;
    }
  }
  const problem = wanted === undefined ? "Every visible sheet" : `The sheet ${listOf(candidates)}`;
  throw new RingmatError("syntax", `${problem} is empty. The workbook has ${listOf(sheets) || "none"}.`);
}

/** A workbook whose sheets can be listed before one is read. */
export interface OpenWorkbook {
  readonly sheetNames: readonly string[];
  read<R extends Ring>(options: WorkbookOptions<R>): Promise<Matrix<R>>;
}

/** Reads what all sheets share, and no sheet yet. */
export async function openWorkbook(source: Uint8Array | ArrayBuffer): Promise<OpenWorkbook> {
  const workbook = await readWorkbook(await Archive.open(requireZip(source)));
  return {
    sheetNames: workbook.sheets.map(({ name }) => name),
    read: (options) => matrixOfWorkbook(workbook, options),
  };
}

/**
 * Reads one sheet of an Excel workbook, by the rules for titles and labels that CSV has.
 * @example await parseWorkbook(await formatWorkbook({ A: matrix([[1]]), B: matrix([[2]]) }), { sheet: "B" }) // [2]
 */
export async function parseWorkbook<R extends Ring = Ring>(
  source: Uint8Array | ArrayBuffer,
  options: WorkbookOptions<R> = {},
): Promise<Matrix<R>> {
  checkParseOptions(options);
  if (!["undefined", "string", "number"].includes(typeof options.sheet))
    throw new RingmatError("invalid-argument", `sheet must be a name or a number, but is ${describe(options.sheet)}.`);
  return (await openWorkbook(source)).read(options);
}
