// Shortcuts that need the order of the integers, and so apply to no other ring.
import { abs, balancedMod } from "@ringmat/integers";
import { type Ring, ZZ } from "@ringmat/ring";
import { cheapest } from "./cheapest.ts";
import type { Worksheet } from "./worksheet.ts";

export function isIntegers(ring: Ring): boolean {
  return ring === ZZ;
}

/** Gives the q that brings a - q·b nearest to zero, with which Euclid's algorithm takes fewer rounds. */
export function nearestQuotient(dividend: unknown, divisor: unknown): bigint {
  const [a, b] = [ZZ.from(dividend), ZZ.from(divisor)];
  return (a - balancedMod(a, abs(b))) / b;
}

/** Makes one of these rows' integer entries in the column 1 or -1, if adding a multiple of another row can do that. */
export function makeUnitByAdding(sheet: Worksheet, rows: readonly number[], column: number): void {
  const additions = rows.flatMap((target) =>
    rows.flatMap((source) => {
      const [a, b] = [target, source].map((i) => ZZ.from(sheet.at(i, column)));
      return [1n, -1n].flatMap((unit) =>
        source !== target && (unit - a) % b === 0n ? [{ target, source, factor: (unit - a) / b }] : [],
      );
    }),
  );
  if (additions.length === 0) return;
  const { target, source, factor } = cheapest(additions, (addition) => abs(addition.factor));
  sheet.setPurpose("Make a pivot without fractions");
  sheet.add("row", target, source, sheet.ring.fromInteger(factor));
}
