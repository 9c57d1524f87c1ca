import { range } from "@ringmat/matrix/internal";
import { type EuclideanDomain, isEuclideanDomain, ZZ } from "@ringmat/ring";
import { abs, balancedMod } from "@ringmat/ring/internal";
import type { Line, Worksheet } from "./worksheet.ts";

/** The first of those with the least cost. */
export function leastOf<T>(items: readonly T[], cost: (item: T) => number | bigint): T {
  return items.reduce((best, item) => (cost(item) < cost(best) ? item : best));
}

/**
 * Euclid's algorithm on the lines from `top` on, until only the first of them has an entry at `position`. Residues are
 * divided as the integers that stand for them.
 */
export function leaveOneEntry(sheet: Worksheet, line: Line, top: number, position: number): void {
  const ring: EuclideanDomain = isEuclideanDomain(sheet.ring) ? sheet.ring : ZZ;
  const isRow = line === "row";
  const entryOf = (k: number): unknown => (isRow ? sheet.at(k, position) : sheet.at(position, k));
  const lines = range(isRow ? sheet.matrix.rows : sheet.matrix.cols).slice(top);
  for (;;) {
    const live = lines.filter((k) => !ring.isZero(entryOf(k)));
    if (live.length === 0) return;
    sheet.pivot = isRow ? [top, position] : [position, top];
    sheet.purpose("Bring the smallest entry to the pivot");
    sheet.swap(
      line,
      top,
      leastOf(live, (k) => ring.euclideanSize(entryOf(k))),
    );
    if (live.length === 1) return;
    sheet.purpose(`Leave only remainders ${isRow ? "below" : "beside"} the pivot`);
    for (const k of lines.slice(1)) {
      const [a, b] = [entryOf(k), entryOf(top)];
      // The nearest multiple takes fewer rounds.
      const quotient =
        sheet.ring === ZZ
          ? ((a as bigint) - balancedMod(a as bigint, abs(b as bigint))) / (b as bigint)
          : ring.divRem(a, b)[0];
      sheet.add(line, k, top, sheet.ring.from(ring.neg(quotient)));
    }
  }
}
