// A set of exercises. The address holds its topic, its seed and its size, so that a link gives everyone the same.

import type { MAX_EXERCISES } from "@ringmat/commands";
import type { Block, PracticeRequest, Question, Reply, Request } from "../protocol/messages.ts";
import { TOPICS } from "../protocol/messages.ts";
import { button, byId, element, showTemplate } from "../widgets/dom.ts";
import { createKeys } from "../widgets/keys.ts";
import { linkOf } from "../widgets/link.ts";
import { applyRemedy } from "../widgets/options.ts";
import type { Job } from "../widgets/pool.ts";
import { ask, run } from "../widgets/pool.ts";
import { failureNodes } from "../widgets/remarks.ts";
import { copy } from "../widgets/status.ts";
import { appendSteps, nodesOf } from "../widgets/typeset.ts";

const DEFAULT_COUNT = 10;
/** The page must not load the library, so only the type ties this to its limit. */
const MAX_COUNT: typeof MAX_EXERCISES = 100;

/** What a student has done on one exercise. */
interface Attempt {
  readonly work: string[];
  readonly shown: Block[];
  hints: number;
  typed: string;
  isSolved: boolean;
}

function randomSeed(): string {
  return String(Math.floor(Math.random() * 1e6));
}

class PracticeView {
  readonly #topic: string;
  readonly #seed: string;
  readonly #attempts: Attempt[];
  readonly #box = byId("attempt", HTMLTextAreaElement);
  readonly #signal: AbortSignal;
  #place = 0;
  #job: Job | undefined;

  constructor(topic: string, seed: string, count: number, signal: AbortSignal) {
    [this.#topic, this.#seed, this.#signal] = [topic, seed, signal];
    this.#attempts = Array.from({ length: count }, () => ({
      work: [],
      shown: [],
      hints: 0,
      typed: "",
      isSolved: false,
    }));
    this.#box.after(createKeys(() => this.#box));
    this.#box.addEventListener("keydown", (event) => {
      if (
        event.key !== "Enter" ||
        event.shiftKey ||
        this.#box.value.split("[").length > this.#box.value.split("]").length
      )
        return;
      event.preventDefault();
      this.#check();
    });
    byId("practice-actions").append(
      button("Check", () => this.#check()),
      button("Hint", () => this.#ask({ hint: ++this.#attempt.hints })),
      button("Show the solution", () => this.#ask("solution")),
    );
    byId("turning").append(
      button("Previous", () => this.turnTo(this.#place - 1)),
      button("Next", () => this.turnTo(this.#place + 1)),
    );
    signal.addEventListener("abort", () => this.#job?.cancel());
  }

  get #attempt(): Attempt {
    return this.#attempts[this.#place];
  }

  #request(wish: PracticeRequest["wish"]): Request {
    return {
      kind: "practice",
      topic: this.#topic,
      seed: this.#seed,
      place: this.#place,
      work: this.#attempt.work,
      wish,
    };
  }

  #showProgress(): void {
    const [count, solved] = [this.#attempts.length, this.#attempts.filter(({ isSolved }) => isSolved).length];
    byId("exercise-title").textContent =
      `Exercise ${this.#place + 1} of ${count}${this.#attempt.isSolved ? ", solved" : ""}`;
    byId("score").textContent = solved > 0 ? `${solved} of ${count} solved.` : "";
    byId("work").replaceChildren(...this.#attempt.shown.flatMap((block) => nodesOf(block)));
  }

  async turnTo(wanted: number): Promise<void> {
    this.#job?.cancel();
    this.#attempt.typed = this.#box.value;
    const place = (wanted + this.#attempts.length) % this.#attempts.length;
    this.#place = place;
    this.#box.value = this.#attempt.typed;
    for (const id of ["exercise", "result", "help"]) byId(id).replaceChildren();
    this.#showProgress();
    const reply = await ask(this.#request("question"), "blocks");
    if (this.#signal.aborted || place !== this.#place) return;
    const [question, form] = reply.kind === "error" ? [{ sentence: [reply.message] }] : reply.blocks;
    byId("exercise").replaceChildren(...nodesOf(question));
    byId("answer-form").textContent = String(form?.sentence ?? "");
  }

  #check(): void {
    const answer = this.#box.value.trim();
    if (answer === "") this.#box.focus();
    else this.#ask({ answer });
  }

  #ask(wish: PracticeRequest["wish"]): void {
    const [result, help] = [byId("result"), byId("help")];
    this.#job?.cancel();
    this.#job = run(this.#request(wish), (reply) => {
      if (reply.kind === "blocks") {
        help.replaceChildren(element("h3", {}, wish === "solution" ? "Solution" : "Hint"));
        appendSteps(help.appendChild(element("div")), reply.blocks);
        help.firstElementChild?.scrollIntoView({ block: "nearest" });
      } else if (reply.kind === "error") {
        result.className = "failure";
        result.replaceChildren(...failureNodes({ ...reply, remedies: [] }, this.#box, applyRemedy));
      } else if (reply.kind === "verdict" && typeof wish === "object" && "answer" in wish)
        this.#judge(reply, wish.answer);
    });
  }

  #judge({ outcome, blocks }: Reply & { kind: "verdict" }, answer: string): void {
    const [attempt, result] = [this.#attempt, byId("result")];
    if (outcome === "follows") {
      attempt.work.push(answer);
      attempt.shown.push(...blocks);
      attempt.hints = 0;
      byId("help").replaceChildren();
    }
    attempt.isSolved ||= outcome === "right";
    result.className = outcome === "wrong" ? "failure" : "success";
    result.replaceChildren(
      ...(outcome === "follows"
        ? [element("p", {}, "This step is right. Go on.")]
        : blocks.flatMap((block) => nodesOf(block))),
    );
    this.#showProgress();
    result.scrollIntoView({ block: "nearest" });
  }
}

export function showPractice(question: Question, signal: AbortSignal): void {
  const topic = question.practice || "mixed";
  const seed = question.seed || randomSeed();
  const count = Math.min(Math.max(Math.trunc(Number(question.count)) || DEFAULT_COUNT, 1), MAX_COUNT);
  const linkTo = (changes: Question): string =>
    linkOf({ practice: topic, seed, count: String(count), ...changes }) ?? "#practice=";
  const follow = (changes: Question): void => location.assign(linkTo(changes));
  const hadFocus = document.activeElement?.id ?? "";
  history.replaceState(null, "", linkTo({}));
  showTemplate("practice-view");
  const list = byId("topic", HTMLSelectElement);
  list.append(...Object.entries(TOPICS).map(([value, label]) => element("option", { value }, label)));
  for (const [id, key, value] of [
    ["topic", "practice", topic],
    ["seed", "seed", seed],
    ["count", "count", String(count)],
  ]) {
    const control = id === "topic" ? list : byId(id, HTMLInputElement);
    control.value = value;
    control.addEventListener("change", () => follow({ [key]: control.value.trim() }));
    if (id === hadFocus) control.focus();
  }
  byId("set-actions").append(
    button("New set", () => follow({ seed: randomSeed() })),
    button("Copy link", () => copy(location.href, "the link of this set")),
  );
  void new PracticeView(topic, seed, count, signal).turnTo(0);
}
