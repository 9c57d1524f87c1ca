import type { QuestionRequest } from "../protocol/messages.ts";
import {
  ARGUMENT_KEYS,
  type BinaryFile,
  type Catalogue,
  findOperation,
  type Operation,
  ownSettings,
  type Question,
  type Reply,
} from "../protocol/messages.ts";
import { byId, capitalized, element } from "../widgets/dom.ts";
import { OptionFields, SHARED_KEYS } from "../widgets/options.ts";
import { ArgumentField } from "./argument.ts";

const RARE_SETTINGS = ["tolerance"];

/** The fields of the question, built from the command's own table. */
export class QuestionForm {
  readonly fields = new Map<string, ArgumentField>();
  readonly #catalogue: Catalogue;
  readonly #onChange: () => void;
  /** All that was typed, with the options of other operations, in case the user goes back. */
  #values: Record<string, string> = {};
  #files: Record<string, BinaryFile> = {};

  constructor(catalogue: Catalogue, onChange: () => void) {
    this.#catalogue = catalogue;
    this.#onChange = onChange;
    const list = byId("operation", HTMLSelectElement);
    for (const [label, operations] of Object.entries(catalogue.topics)) {
      list.append(
        element(
          "optgroup",
          { label },
          ...operations.map(({ name, summary }) => element("option", { value: name }, `${name}: ${summary}`)),
        ),
      );
    }
    list.addEventListener("change", () => {
      this.#switchTo(list.value);
      onChange();
    });
    byId("question").addEventListener("submit", (event) => event.preventDefault());
  }

  get operation(): Operation | undefined {
    return findOperation(this.#catalogue.topics, this.#values.op);
  }

  get hasCoqProof(): boolean {
    return this.#catalogue.coqOperations.includes(this.#values.op);
  }

  get question(): Question {
    const { operation } = this;
    const keys = [
      "op",
      ...this.fields.keys(),
      ...SHARED_KEYS,
      ...ownSettings(operation),
      ...(operation?.methods ? ["method"] : []),
    ];
    return Object.fromEntries(keys.map((key) => [key, this.#values[key] ?? ""]));
  }

  get request(): QuestionRequest {
    return { question: this.question, files: this.#files };
  }

  /** Shows how a field was read. A file's matrix becomes the field's text, so that a link holds it too. */
  showUnderstood(reply: Reply & { kind: "understood" }): void {
    if (reply.text !== undefined) this.#values[reply.key] = reply.text;
    this.fields.get(reply.key)?.showUnderstood(reply);
  }

  show(question: Question, files: QuestionRequest["files"] = {}): void {
    this.#values = { ...question };
    this.#files = { ...files };
    const { operation } = this;
    byId("operation", HTMLSelectElement).value = operation?.name ?? "";
    this.#showArguments(operation);
    const controls = new OptionFields(this.#values, (key, value) => this.#set(key, value));
    const own = ownSettings(operation);
    const fields = (areRare: boolean): HTMLElement[] =>
      own.filter((name) => RARE_SETTINGS.includes(name) === areRare).map((name) => this.#setting(name, controls));
    byId("options").replaceChildren(
      ...controls.numbers,
      ...(operation?.methods ? [controls.choice("method", "Method", operation.methods)] : []),
      ...fields(false),
      controls.checkbox("factor", "Factor polynomials"),
    );
    byId("more-options").replaceChildren(...controls.reading, ...fields(true));
  }

  /** Keeps the first matrix, with its grid. A later argument stays only if it means the same to the new operation. */
  #switchTo(op: string): void {
    const [before, after] = [this.operation?.inputs ?? [], findOperation(this.#catalogue.topics, op)?.inputs ?? []];
    const dropped = ARGUMENT_KEYS.filter(
      (_, k) => k > 0 && (before[k]?.name !== after[k]?.name || before[k]?.kind !== after[k]?.kind),
    );
    const earlier = new Map(this.fields);
    for (const key of dropped) {
      delete this.#values[key];
      delete this.#files[key];
      earlier.delete(key);
    }
    this.show({ ...this.#values, op, method: "" }, this.#files);
    for (const [key, field] of earlier) this.fields.get(key)?.keepGridOf(field);
  }

  #set(key: string, value: string): void {
    this.#values[key] = value;
    this.#onChange();
  }

  #showArguments(operation: Operation | undefined): void {
    this.fields.clear();
    for (const [k, input] of (operation?.inputs ?? [{ name: "A", kind: "matrix" } as const]).entries()) {
      const key = ARGUMENT_KEYS[k];
      const example =
        operation?.takesMore && k > 0
          ? "The next matrices, with an empty line between"
          : `for example ${operation?.example[k] ?? "[1 2; 3 4]"}`;
      const given = { text: this.#values[key] ?? "", file: input.kind === "matrix" ? this.#files[key] : undefined };
      const field = new ArgumentField(key, input, example, given, ({ text, file }) => {
        if (file) this.#files[key] = file;
        else delete this.#files[key];
        this.#set(key, text);
      });
      this.fields.set(key, field);
    }
    byId("arguments").replaceChildren(...[...this.fields.values()].map(({ node }) => node));
  }

  #setting(name: keyof Catalogue["settings"], controls: OptionFields): HTMLElement {
    const setting = this.#catalogue.settings[name];
    return "flag" in setting
      ? controls.checkbox(name, capitalized(setting.summary), setting.flag.startsWith("no-") ? "no" : "yes")
      : controls.textBox(name, capitalized(name), setting.value, { title: setting.summary });
  }
}
