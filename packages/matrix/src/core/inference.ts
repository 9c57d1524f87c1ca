import { offerFunctionFields } from "@ringmat/elementary";
import { notesOnEntries, type ReadingOfI, withLetterFormsApart } from "@ringmat/expression";
import type { IntegerRing, Rational, RationalField, Ring } from "@ringmat/ring";
import { parseRing } from "@ringmat/ring";
import { hasFunctions, hasSymbol, inferElements, readElements, setRingReader, symbolsOf } from "@ringmat/ring/internal";
import { helperFor } from "../families/helper-for.ts";
import { offerAllFamilies } from "../families/offers.ts";
import { Matrix } from "./matrix.ts";
import { flatten, type Rows } from "./nested.ts";

// Text can lead to any ring. A bundler keeps these calls only with the readers below, so a program that reads no text is spared them.
offerFunctionFields();
offerAllFamilies();
setRingReader(parseRing);

const NOTES_ON_I: Readonly<Record<ReadingOfI, string>> = {
  "imaginary unit": "i is read as the imaginary unit. For a symbol, give a ring that has it, such as ZZ[i].",
  symbol: "i is read as a symbol, since h or j is one. For the imaginary unit, write sqrt(-1).",
};

/** Reads values into `ring` where one is given, and otherwise into the smallest ring that holds them. */
export function elementsOfValues(
  { values, placeOf }: { readonly values: readonly unknown[]; placeOf(index: number): string },
  ring?: Ring,
  onNote?: (note: string) => void,
): { ring: Ring; elements: unknown[] } {
  const readAll = (all: readonly unknown[]): ReturnType<typeof inferElements> =>
    ring ? { ring, elements: readElements(ring, all, placeOf) } : inferElements(all, placeOf);
  const read = readAll(values);
  if (read.readingOfI) onNote?.(NOTES_ON_I[read.readingOfI]);
  if (!read.hasNames && symbolsOf(read.ring).length === 0 && !hasFunctions(read.ring)) return read;
  if (onNote)
    for (const note of notesOnEntries(values, (name) => ring !== undefined && hasSymbol(ring, name))) onNote(note);
  const apart = withLetterFormsApart(values);
  return apart === values ? read : readAll(apart);
}

/**
 * A matrix over the smallest ring that holds its entries.
 * @example matrix([["a", "b"], ["c", "d"]]).ring // ZZ[a,b,c,d]
 */
export function matrix(rows: Rows<bigint>): Matrix<IntegerRing>;
export function matrix(rows: Rows<bigint | number | Rational>): Matrix<IntegerRing | RationalField>;
export function matrix(rows: Rows): Matrix;
export function matrix(rows: Rows): Matrix {
  const flat = flatten(rows);
  const { ring, elements } = elementsOfValues(flat);
  return Matrix.of(helperFor(ring).fromEntries(flat.rows, flat.cols, elements));
}
