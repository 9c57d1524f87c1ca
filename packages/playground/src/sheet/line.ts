// One line of the worksheet: its box, and what stands under it.

import type { Answer, Failure, LineRequest, Part, Remedy, Task } from "../protocol/messages.ts";
import { CASES_MS } from "../widgets/delays.ts";
import { button, element } from "../widgets/dom.ts";
import type { Job } from "../widgets/pool.ts";
import { run } from "../widgets/pool.ts";
import { failureNodes, noteNode } from "../widgets/remarks.ts";
import { drawScene } from "../widgets/scene.ts";
import { copyButtons } from "../widgets/status.ts";
import { gradually, nodesOf, sentenceOf } from "../widgets/typeset.ts";
import { Working } from "../widgets/working.ts";
import { Fold } from "./folds.ts";

/** What a line asks of the sheet around it. */
export interface LineListener {
  /** Its state has changed, so that other lines may start. */
  onState(): void;
  /** `path` follows the line's name, and `literal` stands for the value where no name does. */
  onUse(line: Line, part: Pick<Part, "path" | "literal">): void;
  onRemedy(line: Line, remedy: Remedy): void;
}

/** A line is held where one that it needs has failed or was stopped. */
export type State = "waiting" | "running" | "done" | "failed" | "stopped" | "held" | "comment";

export class Line {
  readonly node: HTMLElement;
  readonly box = element("textarea", {
    rows: 1,
    spellcheck: "false",
    autocapitalize: "off",
    autocomplete: "off",
    autocorrect: "off",
    enterkeyhint: "enter",
  });
  readonly result = element("div", { class: "answer", "aria-busy": "true" });
  /** Holds the grid while it is open. */
  readonly editor = element("div", { class: "editor" });
  state: State = "waiting";
  task: Task | undefined;
  /** The name that the line gave its value. */
  name: string | undefined;
  readonly steps = new Fold("steps");
  readonly #summary = new Fold("summary");
  readonly #frame = element("div", { class: "frame" }, this.box);
  readonly #reading = element("div", { class: "reading" });
  readonly #failure = element("div", { class: "failure", role: "status" });
  readonly #notes = element("div", { class: "notes" });
  readonly #tools = element("div", { class: "tools" });
  readonly #pictures = element("div", { class: "pictures" });
  readonly #output: HTMLElement;
  readonly #working = new Working(() => this.#stop());
  readonly #listener: LineListener;
  #job: Job | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #wasSummaryShown = false;

  constructor(text: string, listener: LineListener) {
    this.#listener = listener;
    const parts = [
      this.#reading,
      this.result,
      this.#failure,
      this.#notes,
      this.#tools,
      this.#summary.body,
      this.steps.body,
      this.#pictures,
    ];
    this.#output = element("div", { class: "output" }, ...parts);
    this.node = element("li", { class: "line" }, this.#frame, this.editor, this.#working.node, this.#output);
    this.text = text;
  }

  get text(): string {
    return this.box.value;
  }

  set text(text: string) {
    if (this.box.value !== text) this.box.value = text;
    // A hidden copy of the text gives the box its height.
    this.#frame.dataset.text = text.slice(0, 2000);
    this.node.classList.toggle("comment", /^\s*#[^\n]*$/.test(text));
  }

  /** Scrolls as little as brings the answer into sight. While the user types, the box stays in sight too. */
  reveal(isTyping: boolean): void {
    (this.state === "failed" ? this.#failure : this.result).scrollIntoView({ block: "nearest" });
    if (isTyping)
      (this.editor.contains(document.activeElement) ? document.activeElement : this.box)?.scrollIntoView({
        block: "nearest",
      });
  }

  cancel(): void {
    clearTimeout(this.#timer);
    for (const work of [this.#job, this.steps, this.#summary]) work?.cancel();
    this.#working.end();
  }

  /** Dims the last answer, which stays in view until the next one takes its place. */
  reset(task: Task | undefined): void {
    this.cancel();
    [this.task, this.state] = [task, "waiting"];
    this.#output.classList.add("stale");
    this.#output.inert = true;
    this.result.setAttribute("aria-busy", "true");
  }

  /** Shows no answer: for a comment, or with the reason why the line does not run. */
  settle(state: State, ...reason: (string | Node)[]): void {
    this.#clear();
    this.state = state;
    for (const fold of [this.steps, this.#summary]) fold.follow(undefined);
    if (reason.length > 0) this.#notes.append(element("p", {}, ...reason));
  }

  start(request: LineRequest): void {
    this.state = "running";
    this.#working.start();
    this.#job = run({ kind: "line", ...request }, (reply) => {
      if (reply.kind === "progress") this.#working.show(reply.progress);
      else if (reply.kind === "scene") this.#pictures.append(drawScene(reply.scene));
      else if (reply.kind === "done") this.#working.end();
      if (reply.kind !== "answer" && reply.kind !== "error") return;
      const show = (): void => {
        if (reply.kind === "error") this.#showFailure(reply, request);
        else this.#showAnswer(reply, request);
        this.#listener.onState();
      };
      clearTimeout(this.#timer);
      if (reply.kind === "answer" && reply.isGeneral) this.#timer = setTimeout(show, CASES_MS);
      else show();
    });
  }

  #stop(): void {
    this.cancel();
    // Stopping the cases keeps the general answer.
    if (this.state === "done") return;
    const again = button("Run again", () => {
      this.reset(this.task);
      this.box.focus();
      this.#listener.onState();
    });
    this.settle("stopped", "Stopped. ", again);
    again.focus();
    this.#listener.onState();
  }

  #clear(): void {
    for (const part of [this.#reading, this.result, this.#failure, this.#notes, this.#tools, this.#pictures])
      part.replaceChildren();
    this.#output.classList.remove("stale");
    this.#output.inert = false;
    this.result.removeAttribute("aria-busy");
    this.box.removeAttribute("aria-invalid");
  }

  readonly #mend = (remedy: Remedy): void => this.#listener.onRemedy(this, remedy);

  #showFailure(failure: Failure, request: LineRequest): void {
    this.settle("failed");
    if (!failure.isRefusal) this.box.setAttribute("aria-invalid", "true");
    const remedies = failure.key ? [{ label: `Change the ${failure.key}`, key: failure.key }] : failure.remedies;
    // A refusal is about the whole line, and has no place in it.
    const source = failure.isRefusal ? undefined : failure.source;
    this.#failure.append(...failureNodes({ ...failure, remedies, source }, this.box, this.#mend));
    if (!failure.isRefusal) return;
    this.#tools.append(this.steps.toggle);
    this.steps.follow(request);
  }

  #partTools(part: Part): HTMLElement {
    const isUsable = part.path !== undefined || part.literal !== undefined;
    const use = isUsable && button("Use", () => this.#listener.onUse(this, part), `Use ${part.label}`);
    const tools = [...(use ? [use] : []), ...copyButtons(part.copies, part.label)];
    // The style draws the labels, so that they are no part of the answer's text.
    for (const tool of tools) {
      tool.dataset.label = tool.textContent ?? "";
      tool.replaceChildren();
    }
    return element("div", { class: "tools" }, ...tools);
  }

  #showAnswer({ blocks, notes, copies, line }: Answer, request: LineRequest): void {
    if (!line) return;
    this.#clear();
    [this.state, this.name] = ["done", line.name];
    if (line.reading.length > 0) this.#reading.append(sentenceOf(line.reading));
    const body = this.result.appendChild(element("div"));
    gradually(body, blocks.length, (place) => {
      const { part, startsItem, ...block } = blocks[place];
      const row = element(
        "div",
        { class: "part" },
        element("div", {}, ...nodesOf(block)),
        part && this.#partTools(part),
      );
      body.append(...nodesOf({ startsItem }), row);
    });
    this.#notes.append(...notes.map((note) => noteNode(note, this.#mend)));
    const use = button("Use", () => this.#listener.onUse(this, { path: "", literal: line.literal }), "Use the answer");
    const tools = [line.hasSteps && this.steps.toggle, line.summary && this.#summary.toggle, line.isUsable && use];
    this.#tools.append(...tools.filter((tool) => typeof tool === "object"), ...copyButtons(copies));
    this.steps.follow(line.hasSteps ? request : undefined);
    const isShown = line.summary === "shown";
    this.#summary.follow(line.summary && request, isShown === this.#wasSummaryShown ? undefined : isShown);
    this.#wasSummaryShown = isShown;
  }
}
