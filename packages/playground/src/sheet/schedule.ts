// Decides which lines must be computed again, and starts each as soon as those that it needs are done.

import type { LineRequest, Question } from "../protocol/messages.ts";
import { TYPING_MS } from "../widgets/delays.ts";
import type { Job } from "../widgets/pool.ts";
import { run } from "../widgets/pool.ts";
import { say } from "../widgets/status.ts";
import type { Line } from "./line.ts";

/** Numbers each combination of options, text and needed lines. Workers remember values by these numbers, so none is used twice. */
const keys = new Map<string, number>();
let keyCount = 0;
const MAX_KEYS = 5000;

function keyOf(identity: string): number {
  const key = keys.get(identity) ?? ++keyCount;
  keys.delete(identity);
  keys.set(identity, key);
  if (keys.size > MAX_KEYS) keys.delete(keys.keys().next().value ?? "");
  return key;
}

export class Schedule {
  readonly #onChange: () => void;
  #lines: readonly Line[] = [];
  #options: Question = {};
  #needs = new Map<Line, Line[]>();
  #plan: Job | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Whether the needs belong to the text as it stands. */
  isPlanned = false;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#plan?.cancel();
    this.isPlanned = false;
  }

  /** Call it after each edit. */
  update(lines: readonly Line[], options: Question, isTyping: boolean): void {
    this.cancel();
    [this.#lines, this.#options] = [[...lines], { ...options }];
    for (const line of lines) if (line.task && line.task.text !== line.text) line.reset(undefined);
    const plan = (): void => {
      this.#plan = run({ kind: "plan", lines: lines.map(({ text }) => text) }, (reply) => {
        if (reply.kind === "plan") this.#adopt(reply.needs);
        else if (reply.kind === "error") say(reply.message);
      });
    };
    if (isTyping) this.#timer = setTimeout(plan, TYPING_MS);
    else plan();
  }

  #adopt(places: readonly (readonly number[] | undefined)[]): void {
    this.#needs = new Map();
    for (const [k, line] of this.#lines.entries()) {
      const needed = (places[k] ?? []).map((place) => this.#lines[place]);
      const needs = needed.map(({ task }) => task?.key ?? 0);
      const key = keyOf(JSON.stringify([this.#options, line.text, needs]));
      this.#needs.set(line, needed);
      if (line.task?.key === key) continue;
      line.reset({ key, text: line.text, needs });
      if (!places[k]) line.settle("comment");
    }
    this.isPlanned = true;
    this.advance();
  }

  /** Gives the lines with all that they depend on, in the order of the sheet. */
  requestOf(lines: readonly Line[]): LineRequest {
    const reached = new Set(lines);
    for (const line of reached) for (const needed of this.#needs.get(line) ?? []) reached.add(needed);
    return { chain: this.#lines.flatMap((line) => (reached.has(line) && line.task) || []), options: this.#options };
  }

  advance(): void {
    for (const line of this.isPlanned ? this.#lines : []) {
      if (line.state !== "waiting" && line.state !== "held") continue;
      const needed = this.#needs.get(line) ?? [];
      const broken = needed.find(({ state }) => state === "failed" || state === "stopped" || state === "held");
      if (broken) line.settle("held", `This needs line ${this.#lines.indexOf(broken) + 1}, which has no answer.`);
      else if (line.state === "held") line.reset(line.task);
      if (!broken && needed.every(({ state }) => state === "done")) line.start(this.requestOf([line]));
    }
    this.#onChange();
  }
}
