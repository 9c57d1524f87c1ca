// Two threads on one job, beside two processes that each do the job: the most that two cores can give.
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import * as parallel from "@ringmat/parallel";
import { charpoly, det, Matrix, ZZ } from "@ringmat/ringmat";
import { type Timing, timeBest, type Workload } from "./workload.ts";

const JOBS = {
  "threads-det-1000": { size: 1000, alone: det, together: parallel.det },
  "threads-charpoly-300": { size: 300, alone: charpoly, together: parallel.charpoly },
};

function inputOf(size: number): Matrix {
  return Matrix.random(ZZ, size, size, { seed: 1, min: -99, max: 99 });
}

/** What each of the two processes does. */
export function timeAlone(name: string): Promise<Timing> {
  const { size, alone } = JOBS[name as keyof typeof JOBS];
  const a = inputOf(size);
  return timeBest<unknown>(() => alone(a), String);
}

export const THREAD_WORKLOADS: readonly Workload[] = Object.entries(JOBS).map(([name, { size, together }]) => ({
  name,
  peer: "two processes",
  async measure() {
    const a = inputOf(size);
    const ours = await timeBest<unknown>(() => together(a, { threads: 2 }), String);
    const start = (): Promise<{ stdout: string }> =>
      promisify(execFile)(process.execPath, [process.argv[1], "--alone", name]);
    const both: Timing[] = (await Promise.all([start(), start()])).map(({ stdout }) => JSON.parse(stdout));
    return [ours, { ...both[0], milliseconds: 1 / (1 / both[0].milliseconds + 1 / both[1].milliseconds) }];
  },
}));
