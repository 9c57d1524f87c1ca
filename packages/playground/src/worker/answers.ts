// What the worksheet and the form share: an answer with its notes, its cases and its picture.

import { attempt, unlessRefused } from "@ringmat/basics";
import type { Result, Settings } from "@ringmat/commands";
import type { FormatOptions } from "@ringmat/formats";
import { resultOf, writeResult } from "@ringmat/formats/internal";
import type { Call } from "@ringmat/language/internal";
import { workBefore } from "@ringmat/proof/internal";
import { RingmatError } from "@ringmat/ring";
import { hasFunctions, hasParameters } from "@ringmat/ring/internal";
import type { Answer, Note, Post, Scene } from "../protocol/messages.ts";
import { blocksOf } from "./blocks.ts";
import { withRemedies } from "./remedies.ts";
import { scenesOf } from "./scenes/scenes.ts";

const COPY_FORMATS: Readonly<Record<string, FormatOptions["format"]>> = {
  LaTeX: "latex",
  SymPy: "sympy",
  MATLAB: "matlab",
  Wolfram: "wolfram",
  "PARI/GP": "pari",
  JSON: "json",
};
/** A longer answer is copied as text alone. */
const MAX_COPIED_LENGTH = 200_000;

/** An operation that has run. */
export type Run = Omit<Call, "value">;

/** Writes the answer in each format that can hold it, for the copy buttons. */
export function copiesOf(
  result: Result,
  options: FormatOptions,
  names = Object.keys(COPY_FORMATS),
): Record<string, string> {
  const text = attempt(() => writeResult(result, options));
  if (typeof text !== "string") return { JSON: writeResult(result, { ...options, format: "json" }) };
  const others = (text.length > MAX_COPIED_LENGTH ? [] : names).map((name) => [
    name,
    attempt(() => writeResult(result, { ...options, format: COPY_FORMATS[name] })),
  ]);
  return { text, ...Object.fromEntries(others.filter(([, copy]) => typeof copy === "string")) };
}

/** Collects what an operation remarks and assumes, each once. */
export class Remarks {
  readonly sentences = new Set<string>();
  readonly assumptions = new Map<string, Result>();

  readonly listeners = {
    onNote: (note: string): void => void this.sentences.add(note),
    onAssumption: (polynomial: unknown): void => void this.assumptions.set(String(polynomial), resultOf(polynomial)),
  };

  /** Cases assume nothing, and say themselves which unknowns are free. */
  notes(areCasesShown = false): Note[] {
    const sentences = [...this.sentences].filter((note) => !areCasesShown || !/ free\.$|^There are many/.test(note));
    const assumed = (areCasesShown ? [] : [...this.assumptions.values()]).map((polynomial) => ({
      pieces: ["Assuming ", { latex: `${writeResult(polynomial, { format: "latex" })} \\neq 0` }, "."],
    }));
    return [
      ...sentences.map(withRemedies).map(({ message, remedies }) => ({ pieces: [message], remedies })),
      ...assumed,
    ];
  }
}

/** Tells whether the answer holds only for general values of the symbols, and can be split into cases. */
export function hasCases({ command, inputs, settings }: Run, remarks: Remarks): boolean {
  const isPlain = !settings.cases && !settings.steps && !settings.certificate;
  const rings = inputs.matrices.map(({ ring }) => ring);
  const canSplit =
    Boolean(command.settings?.includes("cases")) && rings.some(hasParameters) && !rings.some(hasFunctions);
  return isPlain && canSplit && remarks.assumptions.size > 0;
}

/** Runs the operation again for one of its views. Its remarks were made the first time. */
export function viewOf({ command, inputs, settings }: Run, view: Settings): Result {
  return command.run(inputs, {
    ...settings,
    onNote: undefined,
    onAssumption: undefined,
    isForPrograms: false,
    ...view,
  });
}

/**
 * Sends the answer, and then its cases in its place, or else its picture.
 * `answerOf` gets the cases, or `undefined` for the plain answer.
 */
export function postAnswer(
  run: Run | undefined,
  remarks: Remarks,
  answerOf: (cases: Result | undefined) => Omit<Answer, "kind" | "notes">,
  post: Post,
): void {
  const plain: Answer = { kind: "answer", ...answerOf(undefined), notes: remarks.notes() };
  if (run && hasCases(run, remarks)) {
    post({ ...plain, isGeneral: true });
    const cases = attempt(() => viewOf(run, { cases: true }));
    post(cases instanceof RingmatError ? plain : { kind: "answer", ...answerOf(cases), notes: remarks.notes(true) });
    return;
  }
  post(plain);
  if (run) postScenes(() => scenesOf(run), post);
}

/** A picture that cannot be drawn is left out. */
export function postScenes(draw: () => readonly Scene[], post: Post): void {
  for (const scene of unlessRefused(draw, [])) post({ kind: "scene", scene });
}

/** Sends the steps, those up to a refusal, or the reason why there are none. */
export function postSteps(work: () => Result, options: FormatOptions, post: Post): void {
  const outcome = attempt(work);
  const steps = outcome instanceof RingmatError ? (workBefore(outcome) ?? outcome) : outcome;
  if (steps instanceof RingmatError)
    post({ kind: "blocks", blocks: [{ sentence: [withRemedies(steps.message).message] }] });
  else post({ kind: "blocks", blocks: blocksOf(steps, options), copies: copiesOf(steps, options, ["LaTeX"]) });
}
