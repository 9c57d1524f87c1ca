import type { MessagePort } from "node:worker_threads";
import { offerFunctionFields } from "@ringmat/elementary";
import {
  charpoly,
  det,
  type EliminationOptions,
  inverse,
  type Matrix,
  nullspace,
  type Progress,
  rank,
  rref,
  solve,
} from "@ringmat/matrix";
import { offerAllFamilies, primeSharing } from "@ringmat/matrix/internal";
import { RingmatError } from "@ringmat/ring";
import {
  type Message,
  type Outcome,
  packElement,
  packMatrix,
  type Task,
  unpackMatrix,
  type WholeName,
} from "./tasks.ts";

// A task names its ring, which may be a field of functions.
offerFunctionFields();
offerAllFamilies();

/** A report costs a message, so they come no closer than this. */
const REPORT_MS = 50;

const WHOLE: Record<WholeName, (a: Matrix, options: EliminationOptions, b: Matrix) => unknown> = {
  det: (a, options) => packElement(a.ring, det(a, options)),
  charpoly: (a, options) => charpoly(a, options).coefficients.map((c) => packElement(a.ring, c)),
  inverse: (a, options) => packMatrix(inverse(a, options)),
  solve: (a, options, b) => packMatrix(solve(a, b, options)),
  rank,
  rref(a, options) {
    const form = rref(a, options);
    return {
      ...form,
      matrix: packMatrix(form.matrix),
      assumptions: form.assumptions.map((p) => packElement(a.ring, p)),
    };
  },
  nullspace: (a, options) => packMatrix(nullspace(a, options)),
};

function perform(task: Task, post: (message: Message) => void): unknown {
  let reported = Number.NEGATIVE_INFINITY;
  const onProgress = (progress: Progress): void => {
    if (performance.now() - reported < REPORT_MS) return;
    reported = performance.now();
    post({ progress });
  };
  if (task.kind === "primes") return primeSharing.doWork(task.work, { onProgress });
  const [a, b] = task.matrices.map(unpackMatrix);
  const onAssumption = task.wantsAssumptions
    ? (p: unknown): void => post({ assumption: packElement(a.ring, p) })
    : undefined;
  return WHOLE[task.name](a, { ...task.options, onProgress, onAssumption }, b);
}

export default function work({ task, port }: { task: Task; port: MessagePort }): Outcome {
  try {
    return { value: perform(task, (message) => port.postMessage(message)) };
  } catch (error) {
    if (error instanceof RingmatError) return { code: error.code, message: error.message };
    throw error;
  } finally {
    port.close();
  }
}
