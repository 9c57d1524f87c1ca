// Computes the lines of a worksheet, and remembers their values for the lines below.

import { attempt, unlessRefused } from "@ringmat/basics";
import type { Result, Settings } from "@ringmat/commands";
import type { LineEnvironment, LineOutcome, Scope } from "@ringmat/language/internal";
import {
  literalOf,
  mainPartOf,
  resultOfOutcome,
  runLine,
  stepsOfLine,
  valueOfResult,
} from "@ringmat/language/internal";
import type { Answer, LineRequest, Piece, Post, Question, Task } from "../protocol/messages.ts";
import { copiesOf, hasCases, postAnswer, Remarks, viewOf } from "./answers.ts";
import type { PartMaker } from "./blocks.ts";
import { blocksOf, piecesOf } from "./blocks.ts";
import { describeMatrix, readParseOptions, readWriteOptions } from "./inputs.ts";
import { isLoading } from "./on-demand.ts";

const MAX_REMEMBERED = 1000;
/** A longer value is used by its name alone. */
const MAX_LITERAL_LENGTH = 5000;
const MAX_READING_LENGTH = 2000;

export interface Computed {
  readonly outcome: LineOutcome;
  readonly remarks: Remarks;
}

/** The lines that this worker has computed, by their keys, the last used at the end. */
const remembered = new Map<number, Computed>();

/** Gives access to the lines of one request. */
export class Chain {
  readonly last: Task;
  readonly options: ReturnType<typeof readWriteOptions>;
  readonly #tasks: ReadonlyMap<number, Task>;
  readonly #question: Question;
  readonly #onProgress: Settings["onProgress"];

  constructor({ chain, options }: LineRequest, onProgress: Settings["onProgress"]) {
    this.last = chain[chain.length - 1];
    this.options = readWriteOptions(options);
    this.#tasks = new Map(chain.map((task) => [task.key, task]));
    this.#question = options;
    this.#onProgress = onProgress;
  }

  #environment(remarks: Remarks): LineEnvironment {
    const { ring, constants, ...table } = readParseOptions(this.#question, remarks.listeners.onNote);
    return {
      ring,
      table,
      settings: { ...this.options, ...remarks.listeners, constants, onProgress: this.#onProgress },
    };
  }

  #task(key: number): Task {
    const task = this.#tasks.get(key);
    if (task) return task;
    throw new Error("A line came without one that it needs.");
  }

  #scopeOf({ needs }: Task): Scope {
    return new Map(needs.flatMap((key) => [...this.computed(key).outcome.defined]));
  }

  computed(key: number): Computed {
    const run = (task: Task, remarks = new Remarks()): Computed => ({
      outcome: runLine(task.text, this.#scopeOf(task), this.#environment(remarks)),
      remarks,
    });
    const computed = remembered.get(key) ?? run(this.#task(key));
    if (isLoading()) return computed;
    remembered.delete(key);
    remembered.set(key, computed);
    if (remembered.size > MAX_REMEMBERED) remembered.delete([...remembered.keys()][0]);
    return computed;
  }

  result(key: number): Result {
    return resultOfOutcome(this.computed(key).outcome, this.#environment(new Remarks()));
  }

  /** Gives the steps of the one operation, or of the whole expression where the arguments are computed too. */
  steps(key: number): Result {
    const [task, computed] = [this.#task(key), unlessRefused(() => this.computed(key), undefined)];
    const call = computed?.outcome.call;
    if (computed && call?.command.settings?.includes("steps")) {
      const cases = (hasCases(call, computed.remarks) && !call.settings.method) || call.settings.cases;
      if (cases || !hasComputedArguments(computed.outcome)) return viewOf(call, { steps: true, cases });
    }
    return stepsOfLine(task.text, this.#scopeOf(task), this.#environment(new Remarks()));
  }
}

function hasComputedArguments({ reading }: LineOutcome): boolean {
  const whole = reading();
  const isPlain = ({ kind }: { kind: string }): boolean =>
    ["symbol", "number", "table", "relation", "verbatim"].includes(kind);
  return whole.kind !== "call" || !whole.operands.every(isPlain);
}

/** Writes text that reads back as the value, where there is such. A residue would read back as an integer. */
function literalOfResult(result: Result, siblings?: Record<string, Result>): string | undefined {
  const literal = attempt(() => literalOf(mainPartOf(valueOfResult(result, siblings))));
  return typeof literal === "string" && literal.length <= MAX_LITERAL_LENGTH ? literal : undefined;
}

function readingOf({ value, reading, isWrittenOut }: LineOutcome): Piece[] {
  if (isWrittenOut) return value.kind === "matrix" ? [`Read as ${describeMatrix(value.matrix)}.`] : [];
  const [formula] = piecesOf([reading()], []);
  return typeof formula === "string" || formula.latex.length > MAX_READING_LENGTH ? [] : ["Read as ", formula];
}

/** Puts the line's name before a matrix or a number. */
export function withName(result: Result, name: string | undefined): Result {
  return name && ["matrix", "element", "formulas", "expression"].includes(result.kind)
    ? { kind: "parts", parts: { [name]: result } }
    : result;
}

export function answerLine(chain: Chain, post: Post): void {
  const { last, options } = chain;
  const { outcome, remarks } = chain.computed(last.key);
  const { name, value, call, isWrittenOut } = outcome;
  const result = chain.result(last.key);
  const ownParts = value.kind === "result" && value.result.kind === "parts" ? value.result.parts : {};
  const partOf: PartMaker = (label, part, path, siblings) => ({
    label,
    path: Object.hasOwn(ownParts, label) && /^[A-Za-z]\w*$/.test(label) ? path : undefined,
    literal: literalOfResult(part, siblings),
    copies: copiesOf(part, options, ["LaTeX"]),
  });
  const isPlain = isWrittenOut || outcome.reading().kind === "symbol";
  const isMatrix = isPlain && value.kind === "matrix" && Math.min(...value.matrix.shape) > 1;
  const answerOf = (cases: Result | undefined): Omit<Answer, "kind" | "notes"> => ({
    blocks: blocksOf(
      cases ?? withName(result, name),
      options,
      cases || withName(result, name) === result ? partOf : undefined,
    ),
    copies: copiesOf(cases ?? result, options, ["LaTeX"]),
    line: {
      name,
      reading: [...readingOf(outcome), ...(cases && name ? [`. ${name} gets the general answer.`] : [])],
      literal: literalOfResult(result),
      isUsable:
        !cases &&
        mainPartOf(value).kind !== "result" &&
        (value.kind !== "list" || literalOfResult(result) !== undefined),
      hasSteps: call ? Boolean(call.command.settings?.includes("steps")) || hasComputedArguments(outcome) : !isPlain,
      summary: isMatrix ? (name ? "offered" : "shown") : undefined,
    },
  });
  postAnswer(call, remarks, answerOf, post);
}
