import { formatResult } from "@ringmat/formats";
import { OWN_RESULT, type Prose, type Result, resultOf } from "@ringmat/formats/internal";
import { Matrix } from "@ringmat/matrix";
import { readSystem, ringOfNames, symbolsOfMatrix } from "@ringmat/matrix/internal";
import { type Ring, RingmatError } from "@ringmat/ring";
import { MAX_EXPLAINED_SIZE, requireAtMost } from "../calls/limits.ts";
import { checkCall, functionName } from "../calls/operation.ts";
import { EXPLAINERS, type ExplainOptions, type Results } from "./explainers.ts";
import { Notebook } from "./notebook.ts";
import type { Step } from "./step.ts";

/** A worked solution. It prints as text, `formatResult` writes it in other formats, and `JSON.stringify` as data. */
export interface Explanation<T = unknown> {
  readonly steps: readonly Step[];
  readonly result: T;
}

/** Tells whether `explain` takes the operation, by its function's or its command's name. */
export function hasSteps(operation: string): boolean {
  return Object.hasOwn(EXPLAINERS, functionName(operation));
}

/**
 * Works an operation out as a textbook would. The result is the one that the steps reach, in the plain function's shape.
 * @example explain("rref", matrix([[2, 4], [1, 3]])).steps[1].text // "Bring up the simplest pivot: R1 <-> R2"
 */
export function explain<N extends keyof Results<Ring>, R extends Ring>(
  operation: N,
  a: Matrix<R>,
  options?: ExplainOptions,
): Explanation<Results<R>[N]>;
export function explain(operation: string, a: Matrix, options?: ExplainOptions): Explanation;
export function explain(operation: string, given: Matrix, options: ExplainOptions = {}): Explanation {
  const name = checkCall(operation, EXPLAINERS, given, options);
  const isSystem = name === "solve" || name === "leastSquares";
  const [a, b] = isSystem
    ? readSystem(given, options.b)
    : [given, name === "mul" && options.b instanceof Matrix ? options.b : undefined];
  const work = (notebook: Notebook): unknown => EXPLAINERS[name](notebook, a, { ...options, b });
  return workedOut(name, b ? [a, b] : [a], options, work);
}

/** The codes with which mathematics says no, so that the work up to there is the reason. */
const REFUSALS = ["not-invertible", "no-solution", "not-unique", "not-diagonalizable"];
const workBeforeErrors = /* @__PURE__ */ new WeakMap<object, Prose>();

/** Gives the steps that led to a refusal, such as that of a singular inverse. */
export function workBefore(error: unknown): Prose | undefined {
  return error instanceof RingmatError ? workBeforeErrors.get(error) : undefined;
}

/** Gives `work` a notebook, and makes an explanation of what it writes. */
export function workedOut<T>(
  operation: string,
  inputs: readonly Matrix[],
  options: Pick<ExplainOptions, "onAssumption">,
  work: (notebook: Notebook) => T,
): Explanation<T> {
  const [a, b = a] = inputs;
  for (const input of inputs) {
    requireAtMost(MAX_EXPLAINED_SIZE, input, "Steps are shown");
    if (!input.ring.isExact)
      throw new RingmatError("unsupported", `Steps are exact, and ${input.ring} rounds. Use QQ, and ask for digits.`);
  }
  const notebook = new Notebook(a.ring, (polynomial) => options.onAssumption?.(polynomial), ringOfNames(a, b));
  const { steps, paragraphs } = notebook;
  const proseOf = (answer: Record<string, Result>): Prose => ({
    kind: "prose",
    symbols: [...new Set(inputs.flatMap(symbolsOfMatrix))],
    paragraphs,
    data: {
      kind: "parts",
      parts: { version: resultOf(1), operation: resultOf(operation), steps: { kind: "json", value: steps }, ...answer },
    },
  });
  let result: T;
  try {
    result = work(notebook);
  } catch (error) {
    if (error instanceof RingmatError && REFUSALS.includes(error.code) && steps.length > 0)
      workBeforeErrors.set(error, proseOf({}));
    throw error;
  }
  const answer: Result = operation === "det" ? { kind: "element", ring: a.ring, value: result } : resultOf(result);
  const explanation = { steps, result };
  return Object.defineProperties(explanation, {
    [OWN_RESULT]: { value: proseOf({ result: answer }) },
    toString: { value: () => formatResult(explanation) },
    [Symbol.for("nodejs.util.inspect.custom")]: { value: () => formatResult(explanation) },
    toJSON: { value: () => JSON.parse(formatResult(explanation, { format: "json" })) },
  });
}
