// Integer, rational and modular jobs, beside FLINT.
import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { charpoly, det, GF, hermite, inverse, Matrix, type Ring, rank, rref, smith, solve, ZZ } from "@ringmat/ringmat";
import { MEASURED_MS, type Timing, timeBest, type Workload } from "./workload.ts";

const PROGRAM = fileURLToPath(new URL("flint", import.meta.url));
let isBuilt: boolean | undefined;

const JOBS = {
  det,
  rank,
  inverse,
  charpoly: (a: Matrix) => charpoly(a).coefficients,
  mul: (a: Matrix) => a.mul(a),
  solve: (a: Matrix) => solve(a.withBar(a.cols - 1)),
  rref: (a: Matrix) => rref(a).matrix,
  hermite: (a: Matrix) => hermite(a).matrix,
  smith: (a: Matrix) => smith(a).matrix,
};

/** Every number of an answer counts, each with its own weight, modulo a large prime. */
function fingerprint(values: readonly unknown[], denominator = "1"): string {
  const field = GF(2n ** 89n - 1n);
  const total = values.reduce<bigint>((sum, value) => field.add(field.mul(sum, 1000003n), field.from(value)), 0n);
  return String(field.div(total, field.from(denominator)));
}

function timeFlint(job: string, a: Matrix): Timing | undefined {
  isBuilt ??= spawnSync("gcc", ["-O2", "packages/bench/src/flint.c", "-o", PROGRAM, "-lflint", "-lgmp"]).status === 0;
  if (!isBuilt) return undefined;
  const input = `${job} ${a.ring.characteristic} ${MEASURED_MS} ${a.rows} ${a.cols} ${a.toFlatArray().join(" ")}\n`;
  const [time, denominator, ...numerators] = execFileSync(PROGRAM, {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 29,
  }).split("\n");
  return { milliseconds: Number(time), summary: fingerprint(numerators.map(BigInt), denominator) };
}

interface Shape {
  readonly cols?: number;
  /** Entries lie within 2^bits. The default is within 99. */
  readonly bits?: number;
  readonly prime?: bigint;
}

function workload(job: keyof typeof JOBS, rows: number, { cols = rows, bits, prime }: Shape = {}): Workload {
  const details = [
    cols === rows || job === "solve" ? rows : `${rows}x${cols}`,
    bits && `${bits}bit`,
    prime && `mod-${prime < 99n ? prime : `${prime.toString(2).length}bit`}`,
  ];
  return {
    name: [job, ...details.filter(Boolean)].join("-"),
    peer: "FLINT",
    async measure() {
      const limit = bits ? 2n ** BigInt(bits) : 99n;
      const a: Matrix = prime
        ? Matrix.random<Ring>(GF(prime), rows, cols, { seed: 1 })
        : Matrix.random(ZZ, rows, cols, { seed: 1, min: -limit, max: limit });
      const summarize = (answer: unknown): string =>
        fingerprint(answer instanceof Matrix ? answer.toFlatArray() : [answer].flat());
      return [await timeBest<unknown>(() => JOBS[job](a), summarize), timeFlint(job, a)];
    },
  };
}

export const INTEGER_WORKLOADS: readonly Workload[] = [
  ...[10, 50, 200, 500, 1000].map((size) => workload("det", size)),
  ...[64, 256, 1024].map((bits) => workload("det", 50, { bits })),
  workload("solve", 500, { cols: 501 }),
  workload("inverse", 200),
  workload("rref", 200, { cols: 300 }),
  workload("mul", 500),
  workload("mul", 200, { bits: 256 }),
  workload("charpoly", 200),
  workload("hermite", 200),
  workload("smith", 100),
  workload("mul", 1000, { prime: 65521n }),
  ...[65521n, 998244353n, 2n ** 61n - 1n].map((prime) => workload("det", 1000, { prime })),
  workload("rank", 4000, { prime: 2n }),
];
