// One operation on one or two matrices, with every option, a certificate and a proof.

import type { Answer, Catalogue, Question, QuestionRequest, Reply } from "../protocol/messages.ts";
import { CASES_MS, TYPING_MS } from "../widgets/delays.ts";
import { button, byId, element, showTemplate } from "../widgets/dom.ts";
import { acceptDroppedFiles } from "../widgets/files.ts";
import { linkOf } from "../widgets/link.ts";
import type { Job } from "../widgets/pool.ts";
import { ask, run } from "../widgets/pool.ts";
import { drawScene } from "../widgets/scene.ts";
import { copy, download, say } from "../widgets/status.ts";
import { Working } from "../widgets/working.ts";
import { EXAMPLES, START } from "./examples.ts";
import { QuestionForm } from "./form.ts";
import { clearOutput, markStale, offerSteps, showAnswer, showError, showSteps } from "./output.ts";

class FormView {
  readonly #form: QuestionForm;
  readonly #working = new Working(() => this.#stop());
  /** The fields that the running request has read. */
  readonly #understood = new Set<string>();
  #jobs: Job[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Whether the answer to the current question is shown. A later error, as in a download, does not clear it. */
  #isAnswered = false;

  constructor(catalogue: Catalogue, signal: AbortSignal) {
    showTemplate("form-view");
    this.#form = new QuestionForm(catalogue, () => this.#onEdit());
    byId("answer-title").after(this.#working.node);
    byId("examples").append(
      ...Object.entries(EXAMPLES).map(([name, question]) => element("a", { href: linkOf(question) ?? "#" }, name)),
    );
    acceptDroppedFiles(byId("question"), signal, (file, target) => {
      const fields = [...this.#form.fields.values()];
      void (fields.find(({ node }) => target instanceof Node && node.contains(target)) ?? fields[0])?.open(file);
    });
    signal.addEventListener("abort", () => this.#cancel());
  }

  open(question: Question): void {
    this.#form.show(Object.values(question).some(Boolean) ? { ...question, op: question.op || START.op } : START);
    this.#ask();
  }

  #cancel(): void {
    clearTimeout(this.#timer);
    for (const job of this.#jobs.splice(0)) job.cancel();
    this.#working.end();
  }

  #send(wish?: QuestionRequest["wish"]): void {
    this.#working.start();
    this.#jobs.push(run({ kind: "question", ...this.#form.request, wish }, (reply) => this.#onReply(reply)));
  }

  #ask(): void {
    this.#cancel();
    this.#isAnswered = false;
    this.#understood.clear();
    markStale();
    this.#send();
  }

  #updateAddress(): void {
    const { question } = this.#form;
    history.replaceState(null, "", linkOf(question) ?? linkOf({ op: question.op }));
  }

  #onEdit(): void {
    this.#cancel();
    markStale();
    this.#timer = setTimeout(() => {
      this.#updateAddress();
      this.#ask();
    }, TYPING_MS);
  }

  #stop(): void {
    this.#cancel();
    this.#dropStale();
    const again = button("Run again", () => this.#ask());
    byId("prompt").replaceChildren("Stopped. ", again);
    again.focus();
  }

  /** Takes away what belongs to an earlier question. */
  #dropStale(): void {
    if (this.#isAnswered) return;
    clearOutput();
    for (const [key, field] of this.#form.fields) if (!this.#understood.has(key)) field.showUnderstood(undefined);
  }

  #showAnswer(answer: Answer): void {
    const { operation, question, hasCoqProof } = this.#form;
    const link = linkOf(question);
    this.#isAnswered = false;
    this.#dropStale();
    this.#isAnswered = true;
    showAnswer(answer, [
      ...(link ? [button("Copy link", () => copy(new URL(link, location.href).href, "the link"))] : []),
      ...(operation?.settings?.includes("certificate")
        ? [button("Download certificate", () => this.#send("json"))]
        : []),
      ...(hasCoqProof ? [button("Download Coq proof", () => this.#send("coq"))] : []),
    ]);
    this.#offerSteps();
  }

  #offerSteps(): void {
    if (this.#form.operation?.settings?.includes("steps")) offerSteps(() => this.#send("steps"));
  }

  #onReply(reply: Reply): void {
    switch (reply.kind) {
      case "understood":
        this.#understood.add(reply.key);
        this.#form.showUnderstood(reply);
        if (reply.text !== undefined) this.#updateAddress();
        break;
      case "sheets":
        this.#form.fields.get(reply.key)?.showSheets(reply.names);
        break;
      case "progress":
        this.#working.show(reply.progress);
        break;
      case "answer":
        clearTimeout(this.#timer);
        if (reply.isGeneral) this.#timer = setTimeout(() => this.#showAnswer(reply), CASES_MS);
        else this.#showAnswer(reply);
        break;
      case "scene":
        byId("picture").append(drawScene(reply.scene));
        break;
      case "blocks":
        showSteps(reply);
        break;
      case "download":
        download(reply.name, reply.text);
        break;
      case "error":
        this.#dropStale();
        showError(reply);
        if (reply.isRefusal && !this.#isAnswered) this.#offerSteps();
        break;
      case "hint":
        this.#dropStale();
        byId("prompt").textContent = reply.message;
        break;
      case "done":
        this.#working.end();
    }
  }
}

export async function showForm(question: Question, signal: AbortSignal): Promise<void> {
  const reply = await ask({ kind: "catalogue" }, "catalogue");
  if (signal.aborted) return;
  if (reply.kind === "error") say(reply.message);
  else new FormView(reply.catalogue, signal).open(question);
}
