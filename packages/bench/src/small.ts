// Small integer jobs, construction included, beside mathjs with fractions.
import { det, inverse, Matrix, QQ, ZZ } from "@ringmat/ringmat";
import type { MathJsInstance, Matrix as TheirMatrix } from "mathjs";
import { timeBest, type Workload } from "./workload.ts";

const BATCH = 50;

const JOBS: Record<string, [ours: (a: Matrix) => unknown, theirs: (math: MathJsInstance, a: TheirMatrix) => unknown]> =
  {
    det: [det, (math, a) => math.det(a)],
    inverse: [inverse, (math, a) => math.inv(a)],
    mul: [(a) => a.mul(a), (math, a) => math.multiply(a, a)],
  };

function summarize(answer: unknown): string {
  return String([(answer as Partial<Matrix>).toArray?.() ?? answer].flat(2).map((entry) => QQ.from(entry)));
}

export const SMALL_WORKLOADS: readonly Workload[] = [4, 10].flatMap((size) =>
  Object.entries(JOBS).map(
    ([job, [ours, theirs]]): Workload => ({
      name: `small-${job}-${size}`,
      peer: "mathjs",
      async measure() {
        const rows = Matrix.random(ZZ, size, size, { seed: 1, min: -99, max: 99 })
          .toArray()
          .map((row) => row.map(Number));
        const library = await import("mathjs").catch(() => undefined);
        const math = library?.create(library.all, { number: "Fraction" });
        const inFractions = (instance: MathJsInstance): TheirMatrix =>
          instance.matrix(rows.map((row) => row.map((entry) => instance.fraction(entry))));
        return [
          await timeBest(() => ours(Matrix.from(ZZ, rows)), summarize, BATCH),
          math && (await timeBest(() => theirs(math, inFractions(math)), summarize, BATCH)),
        ];
      },
    }),
  ),
);
