import type { Input } from "@ringmat/commands";
import { InputFile } from "@ringmat/formats/internal";
import type { BinaryFile, Reply } from "../protocol/messages.ts";
import { button, capitalized, element } from "../widgets/dom.ts";
import { cannotOpen, filePicker, isForWorker } from "../widgets/files.ts";
import { createGrid, EMPTY_GRID } from "../widgets/grid.ts";
import { nodesOf } from "../widgets/typeset.ts";

/** A longer text makes a text box slow, so it is held in memory and not shown. */
const MAX_SHOWN_LENGTH = 100_000;

type Understood = Reply & { kind: "understood" };

/** The content of a field. With a binary file, `text` is empty until the worker has read the file's matrix. */
export interface Argument {
  readonly text: string;
  readonly file?: BinaryFile;
}

/** The field for one argument: a text box, and for a matrix also a grid, a file, and how it was read. */
export class ArgumentField {
  readonly node: HTMLElement;
  readonly #box: HTMLTextAreaElement;
  readonly #gridHolder = element("div");
  readonly #understood = element("div", { class: "understood" });
  readonly #gridButton = button("Grid", () => this.#showGrid(!this.#box.hidden));
  readonly #fileRow = element("div", { class: "options" });
  readonly #isMatrix: boolean;
  readonly #placeholder: string;
  readonly #onChange: (argument: Argument) => void;
  #file: BinaryFile | undefined;
  #last: Understood | undefined;

  constructor(
    key: string,
    { name, kind }: Input,
    placeholder: string,
    given: Argument,
    onChange: (argument: Argument) => void,
  ) {
    const isLong = kind === "matrix" || kind === "document" || kind === "problem";
    this.#isMatrix = kind === "matrix";
    this.#placeholder = placeholder;
    this.#file = given.file;
    this.#onChange = onChange;
    this.#box = element("textarea", {
      id: key,
      rows: !isLong ? 1 : key === "matrix" ? 4 : 2,
      spellcheck: "false",
      autocapitalize: "off",
      wrap: "off",
    });
    this.#box.addEventListener("input", () => this.#change(this.#box.value));
    this.#box.addEventListener("paste", (event) => {
      const pasted = event.clipboardData?.getData("text") ?? "";
      if (pasted.length <= MAX_SHOWN_LENGTH) return;
      event.preventDefault();
      this.#replace(pasted);
    });
    const tools = element(
      "div",
      {},
      kind === "matrix" && this.#gridButton,
      ...(isLong ? filePicker("Open a file", (file) => this.open(file)) : []),
    );
    const label = element(
      "label",
      { for: key },
      kind === "matrix" && name.length === 1 ? `Matrix ${name}` : capitalized(name),
    );
    this.node = element(
      "div",
      { class: "argument" },
      element("div", { class: "title-row" }, label, tools),
      this.#box,
      this.#gridHolder,
      this.#fileRow,
      this.#understood,
    );
    this.#show(given.text);
  }

  async open(file: File): Promise<void> {
    try {
      InputFile.requireSize(file.size);
      const bytes = new Uint8Array(await file.arrayBuffer());
      const content = new InputFile(bytes);
      if (this.#isMatrix && isForWorker(content)) this.#replace("", { name: file.name, content: new Blob([bytes]) });
      else this.#replace(content.text());
    } catch (error) {
      this.#understood.replaceChildren(element("p", { class: "hint", role: "alert" }, cannotOpen(file, error)));
    }
  }

  /** Goes on with the grid of the field that this one replaces, if that was open. */
  keepGridOf(earlier: ArgumentField): void {
    if (!earlier.#box.hidden || !this.#isMatrix) return;
    this.#last = earlier.#last;
    this.#showGrid(true, earlier.#gridCells);
  }

  get #gridCells(): string[][] {
    const rows = this.#gridHolder.querySelectorAll("[data-row]");
    return [...rows].map((row) => [...row.querySelectorAll("input")].map(({ value }) => value));
  }

  showUnderstood(reply: Understood | undefined): void {
    this.#last = reply;
    if (reply?.text !== undefined) this.#showText(reply.text);
    this.#understood.replaceChildren(
      ...(reply ? [element("p", { class: "hint" }, reply.summary), ...nodesOf(reply.block)] : []),
    );
  }

  /** Offers a choice among the sheets of the workbook that is open. */
  showSheets(names: readonly string[]): void {
    const file = this.#file;
    if (!file || names.length < 2 || this.#fileRow.hasChildNodes()) return;
    const options = names.map((name) => element("option", { value: name }, name));
    const list = element("select", {}, element("option", { value: "" }, "automatic"), ...options);
    list.value = file.sheet ?? "";
    list.addEventListener("change", () => {
      this.#change("", { ...file, sheet: list.value || undefined });
      this.#show("");
    });
    this.#fileRow.append(element("label", {}, "Sheet", list));
  }

  #replace(text: string, file?: BinaryFile): void {
    this.#change(text, file);
    this.#show(text);
  }

  #change(text: string, file?: BinaryFile): void {
    if (file?.content !== this.#file?.content) this.#fileRow.replaceChildren();
    this.#last = undefined;
    this.#file = file;
    this.#box.placeholder = this.#placeholder;
    this.#onChange({ text, file });
  }

  #show(text: string): void {
    this.#showGrid(false);
    this.#showText(text);
  }

  #showText(text: string): void {
    const isTooLong = text.length > MAX_SHOWN_LENGTH;
    this.#box.value = isTooLong ? "" : text;
    if (this.#file) this.#box.placeholder = `${this.#file.name} is loaded. Type to replace it.`;
    else if (isTooLong) this.#box.placeholder = `${text.length} characters are loaded. Type to replace them.`;
    else this.#box.placeholder = this.#placeholder;
  }

  #showGrid(isShown: boolean, cells = this.#last?.cells): void {
    const onEdit = (text: string): void => {
      this.#box.value = text;
      this.#change(text);
    };
    this.#box.hidden = isShown;
    this.#gridButton.setAttribute("aria-pressed", String(isShown));
    this.#gridHolder.replaceChildren(isShown ? createGrid(cells ?? EMPTY_GRID, this.#last?.bar, onEdit) : "");
  }
}
