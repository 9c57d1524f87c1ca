import { spawnSync } from "node:child_process";
import { WORKLOADS, type Workload } from "./workloads.ts";

/** A job is repeated until this much time has passed, and the mean is taken. */
const MEASURED_MS = 1000;

interface Timing {
  readonly milliseconds: number;
  readonly summary: string;
}

type Prepared = ReturnType<Workload["prepare"]>;

function timeRingmat({ run }: Prepared): Timing {
  const start = performance.now();
  for (let runs = 1; ; runs++) {
    const summarize = run();
    const elapsed = performance.now() - start;
    if (elapsed >= MEASURED_MS) return { milliseconds: elapsed / runs, summary: summarize() };
  }
}

function timePari({ pari: { input, job, summary } }: Prepared): Timing | undefined {
  const loop = `until(getwalltime() - start >= ${MEASURED_MS}, r = ${job}; runs++)`;
  const script = `a = ${input}; runs = 0; start = getwalltime(); ${loop}; printf("%.4f\\n", (getwalltime() - start)/runs); print(${summary})\n`;
  const { stdout, stderr, error } = spawnSync("gp", ["-q", "-f", "-D", "nbthreads=1", "-s", "1G"], {
    input: script,
    encoding: "utf8",
  });
  if (error) return undefined;
  const [time, answer] = stdout.split("\n");
  if (stderr || !answer) throw new Error(`PARI/GP gave no answer. ${stderr}`);
  return { milliseconds: Number(time), summary: answer.slice(1, -1) };
}

const wanted = process.argv.slice(2);
const unknown = wanted.filter((name) => !WORKLOADS.some((workload) => workload.name === name));
if (unknown.length > 0) {
  console.error(
    `There is no workload ${unknown.join(", ")}. Choose from ${WORKLOADS.map(({ name }) => name).join(", ")}.`,
  );
  process.exit(2);
}
for (const { name, prepare } of WORKLOADS.filter(({ name }) => wanted.length === 0 || wanted.includes(name))) {
  const prepared = prepare();
  const [ours, theirs] = [timeRingmat(prepared), timePari(prepared)];
  const agree = !theirs || theirs.summary === ours.summary;
  const peer = theirs
    ? `PARI/GP ${theirs.milliseconds.toFixed(1).padStart(8)} ms   ratio ${(ours.milliseconds / theirs.milliseconds).toPrecision(2)}`
    : "PARI/GP is not installed";
  console.log(
    `${name.padEnd(24)} ringmat ${ours.milliseconds.toFixed(1).padStart(8)} ms   ${peer}${agree ? "" : "   THE ANSWERS DIFFER"}`,
  );
  if (!agree) process.exitCode = 1;
}
