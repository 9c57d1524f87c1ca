import type { Input } from "@ringmat/commands";
import { decode, requireInputSize } from "@ringmat/formats/internal";
import type { Reply } from "../messages.ts";
import { button, capitalized, element } from "./dom.ts";
import { createGrid } from "./grid.ts";
import { nodesOf } from "./typeset.ts";

/** A text box with more than this makes the page slow, so such a text is kept beside it. */
const MAX_SHOWN_LENGTH = 100_000;
const EMPTY_GRID = [
  ["", "", ""],
  ["", "", ""],
  ["", "", ""],
];

type Understood = Reply & { kind: "understood" };

/** The field for one argument: a text box, and for a matrix also a grid, a file, and how it was read. */
export class ArgumentField {
  readonly node: HTMLElement;
  readonly #box: HTMLTextAreaElement;
  readonly #gridHolder = element("div");
  readonly #understood = element("div", { class: "understood" });
  readonly #gridButton = button("Grid", () => this.#showGrid(!this.#box.hidden));
  readonly #onChange: (text: string) => void;
  #last: Understood | undefined;

  constructor(key: string, { name, kind }: Input, placeholder: string, text: string, onChange: (text: string) => void) {
    const isLong = kind === "matrix" || kind === "document";
    this.#onChange = onChange;
    this.#box = element("textarea", {
      id: key,
      rows: !isLong ? 1 : key === "matrix" ? 4 : 2,
      placeholder,
      spellcheck: "false",
      autocapitalize: "off",
      wrap: "off",
    });
    this.#box.addEventListener("input", () => this.#change(this.#box.value));
    this.#box.addEventListener("paste", (event) => {
      const pasted = event.clipboardData?.getData("text") ?? "";
      if (pasted.length <= MAX_SHOWN_LENGTH) return;
      event.preventDefault();
      this.#take(pasted);
    });
    const picker = element("input", { type: "file", hidden: "" });
    picker.addEventListener("change", () => picker.files?.[0] && this.open(picker.files[0]));
    const tools = element(
      "div",
      {},
      kind === "matrix" && this.#gridButton,
      isLong && button("Open a file", () => picker.click()),
      isLong && picker,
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
      this.#understood,
    );
    this.#show(text);
  }

  async open(file: File): Promise<void> {
    try {
      requireInputSize(file.size);
      this.#take(decode(await file.arrayBuffer(), {}));
    } catch (error) {
      this.#understood.replaceChildren(
        element("p", { class: "hint", role: "alert" }, `Cannot open ${file.name}. ${(error as Error).message}`),
      );
    }
  }

  showUnderstood(reply: Understood | undefined): void {
    this.#last = reply;
    this.#understood.replaceChildren(
      ...(reply ? [element("p", { class: "hint" }, reply.summary), ...nodesOf(reply.block)] : []),
    );
  }

  #take(text: string): void {
    this.#show(text);
    this.#change(text);
  }

  #change(text: string): void {
    this.#last = undefined;
    this.#onChange(text);
  }

  #show(text: string): void {
    this.#showGrid(false);
    this.#box.value = text.length > MAX_SHOWN_LENGTH ? "" : text;
    if (text.length > MAX_SHOWN_LENGTH)
      this.#box.placeholder = `${text.length} characters are loaded. Type to replace them.`;
  }

  #showGrid(isShown: boolean): void {
    const onEdit = (text: string): void => {
      this.#box.value = text;
      this.#change(text);
    };
    this.#box.hidden = isShown;
    this.#gridButton.setAttribute("aria-pressed", String(isShown));
    this.#gridHolder.replaceChildren(
      isShown ? createGrid(this.#last?.cells ?? EMPTY_GRID, this.#last?.bar, onEdit) : "",
    );
  }
}
