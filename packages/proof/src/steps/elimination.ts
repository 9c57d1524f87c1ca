// Elimination as a person does it: it looks for pivots of 1, and puts off divisions that would make fractions.

import { range } from "@ringmat/basics";
import { isField, ZZ } from "@ringmat/ring";
import {
  clearableFractions,
  elementSize,
  type Fractions,
  gcdOfAll,
  overCommonDenominator,
} from "@ringmat/ring/internal";
import { cheapest } from "./cheapest.ts";
import { reduceToGcd } from "./euclid.ts";
import { isIntegers, makeUnitByAdding } from "./integer-shortcuts.ts";
import type { Worksheet } from "./worksheet.ts";

function isWhole({ domain, denominator }: Fractions, value: unknown): boolean {
  return domain.equals(denominator(value), domain.one);
}

/** Tells whether row i can be divided by its entry in `column` without making a fraction. */
function dividesRow(sheet: Worksheet, fractions: Fractions, i: number, column: number): boolean {
  const { field } = fractions;
  return sheet.entries("row", i).every((entry) => isWhole(fractions, field.div(entry, sheet.at(i, column))));
}

function clearFractions(sheet: Worksheet, fractions: Fractions, i: number): void {
  const { denominator } = overCommonDenominator(fractions, sheet.entries("row", i));
  sheet.setPurpose(`Clear the fractions in row ${i + 1}`);
  sheet.scale("row", i, fractions.ratio(denominator, fractions.domain.one));
}

function takeOutCommonFactor(sheet: Worksheet, fractions: Fractions, i: number): void {
  const entries = sheet.entries("row", i);
  if (entries.every(sheet.ring.isZero) || !entries.every((entry) => isWhole(fractions, entry))) return;
  const content = gcdOfAll(fractions.domain, entries.map(fractions.numerator));
  sheet.setPurpose(`Take the common factor out of row ${i + 1}`);
  sheet.scale("row", i, fractions.ratio(fractions.domain.one, content));
}

/** Brings the simplest pivot among the candidate rows to row `top`: 1, then -1, then a small constant, then the rest. */
function preparePivot(sheet: Worksheet, top: number, column: number, candidates: readonly number[]): void {
  const { ring } = sheet;
  const fractions = clearableFractions(ring);
  /** Gives 0 for an entry of 1, 1 for an entry of -1, and 2 for any other. */
  const unitRank = (i: number): number =>
    [ring.one, ring.neg(ring.one), sheet.at(i, column)].findIndex((x) => ring.equals(x, sheet.at(i, column)));
  const hasUnit = (): boolean => candidates.some((i) => unitRank(i) < 2);
  const complexity = (i: number): number => elementSize.complexityIn(ring)?.(sheet.at(i, column)) ?? 0;
  if (fractions && candidates.length > 1 && !hasUnit()) {
    for (const i of candidates) clearFractions(sheet, fractions, i);
    const divisible = candidates.find((i) => complexity(i) === 0 && dividesRow(sheet, fractions, i, column));
    if (!hasUnit() && divisible !== undefined) scalePivotToOne(sheet, divisible, column);
    const dividesAll = (i: number): boolean =>
      candidates.every((k) => isWhole(fractions, fractions.field.div(sheet.at(k, column), sheet.at(i, column))));
    if (isIntegers(fractions.domain) && !candidates.some(dividesAll)) makeUnitByAdding(sheet, candidates, column);
  }
  const best = cheapest(candidates, (i) => {
    const value = sheet.at(i, column);
    const size =
      fractions && isIntegers(fractions.domain) ? ZZ.from(fractions.numerator(value)) ** 2n : ring.format(value).length;
    return unitRank(i) < 2 ? unitRank(i) - 2 : Number(size) + 1000 * complexity(i);
  });
  sheet.pivot = [top, column];
  sheet.setPurpose(sheet.isZero(top, column) ? "A pivot cannot be 0" : "Bring up the simplest pivot");
  sheet.swap("row", top, best);
}

function scalePivotToOne(sheet: Worksheet, i: number, column: number): void {
  sheet.pivot = [i, column];
  sheet.setPurpose(`Make the pivot in row ${i + 1} equal to 1`);
  sheet.scale("row", i, sheet.ring.pow(sheet.at(i, column), -1));
}

/** Clears these rows' entries in the pivot's column. A row is scaled up where that avoids a fraction. */
function clearColumn(sheet: Worksheet, top: number, column: number, rows: readonly number[], where: string): void {
  const { ring } = sheet;
  const fractions = clearableFractions(ring);
  const targets = rows.filter((i) => !sheet.isZero(i, column));
  const scaled: number[] = [];
  sheet.pivot = [top, column];
  sheet.setPurpose(`Clear column ${column + 1} ${where} the pivot`);
  for (const i of targets) {
    const pivot = sheet.at(top, column);
    const factor = ring.neg(ring.mul(sheet.at(i, column), ring.pow(pivot, -1)));
    if (!fractions || isWhole(fractions, factor) || ![pivot, sheet.at(i, column)].every((x) => isWhole(fractions, x))) {
      sheet.add("row", i, top, factor);
      continue;
    }
    const scale = fractions.ratio(fractions.denominator(factor), fractions.domain.one);
    sheet.setPurpose("Avoid a fraction");
    sheet.scale("row", i, scale);
    sheet.setPurpose(`Clear column ${column + 1} ${where} the pivot`);
    sheet.add("row", i, top, ring.mul(factor, scale));
    scaled.push(i);
  }
  if (!fractions) return;
  // A row with one entry left is skipped, since making its pivot 1 removes the factor anyway.
  for (const i of scaled.filter((k) => sheet.matrix.row(k).countNonZero() > 1))
    takeOutCommonFactor(sheet, fractions, i);
}

/**
 * Brings the first `width` columns to a row echelon form, and gives the pivots' columns. Modulo a composite it stops at
 * the first column where no unit can be made.
 */
export function eliminateForward(sheet: Worksheet, width: number = sheet.matrix.cols): number[] {
  const { ring } = sheet;
  const pivots: number[] = [];
  for (let column = 0; column < width; column++) {
    const top = pivots.length;
    const below = range(sheet.matrix.rows).slice(top);
    const isUnit = (i: number): boolean =>
      isField(ring) ? !sheet.isZero(i, column) : ring.tryInvert(sheet.at(i, column)) !== undefined;
    sheet.pivot = undefined;
    if (!isField(ring) && !below.some(isUnit)) reduceToGcd(sheet, "row", top, column);
    if (!below.some(isUnit)) {
      if (isField(ring)) continue;
      break;
    }
    preparePivot(sheet, top, column, below.filter(isUnit));
    sheet.assumeNonZero(sheet.at(top, column));
    if (!clearableFractions(ring) && below.some((i) => i > top && !sheet.isZero(i, column)))
      scalePivotToOne(sheet, top, column);
    clearColumn(sheet, top, column, below.slice(1), "below");
    pivots.push(column);
  }
  return pivots;
}

/** Turns a row echelon form into the reduced one. A division that makes fractions waits until the end. */
export function eliminateBackward(sheet: Worksheet, pivots: readonly number[]): void {
  const fractions = clearableFractions(sheet.ring);
  for (const [i, column] of [...pivots.entries()].reverse()) {
    const hasFractions = fractions && !sheet.entries("row", i).every((entry) => isWhole(fractions, entry));
    if (!fractions || hasFractions || dividesRow(sheet, fractions, i, column)) scalePivotToOne(sheet, i, column);
    else if (range(i).some((k) => !sheet.isZero(k, column))) takeOutCommonFactor(sheet, fractions, i);
    clearColumn(sheet, i, column, range(i), "above");
  }
  for (const [i, column] of pivots.entries()) scalePivotToOne(sheet, i, column);
}

/** Brings the whole worksheet to its reduced row echelon form, and gives the pivots' columns. */
export function eliminateFully(sheet: Worksheet): number[] {
  const pivots = eliminateForward(sheet);
  eliminateBackward(sheet, pivots);
  return pivots;
}
