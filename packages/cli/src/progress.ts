import { createRequire } from "node:module";
import type { Progress } from "@ringmat/matrix";
import type { SingleBar } from "cli-progress";

/** Work that ends sooner shows no bar, and never loads the library for it. */
const PATIENCE_MS = 400;

/** A bar on standard error. It sets no handler for Ctrl-C and no mode of the terminal, so an interrupt ends all at once. */
export class ProgressBar {
  readonly #start = Date.now();
  #bar: SingleBar | undefined;

  update({ stage, done, total }: Progress): void {
    if (Date.now() - this.#start < PATIENCE_MS) return;
    if (!this.#bar) {
      const library: typeof import("cli-progress") = createRequire(import.meta.url)("cli-progress");
      this.#bar = new library.SingleBar({
        format: "{stage} [{bar}] {percentage}%",
        barsize: 30,
        clearOnComplete: true,
        linewrap: true,
      });
      this.#bar.start(total, done, { stage });
    }
    this.#bar.setTotal(total);
    this.#bar.update(done, { stage });
  }

  /** Before anything else is printed. */
  clear(): void {
    this.#bar?.stop();
    this.#bar = undefined;
  }
}
