import type { InputFile } from "@ringmat/formats/internal";
import { button, element } from "./dom.ts";

/** Lets a file be dropped anywhere on the page. `zone` is outlined while one is held over it. */
export function acceptDroppedFiles(
  zone: HTMLElement,
  signal: AbortSignal,
  open: (file: File, target: EventTarget | null) => void,
): void {
  const onDragOver = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    zone.classList.add("dropping");
  };
  const onDrop = (event: DragEvent): void => {
    const file = event.dataTransfer?.files[0];
    zone.classList.remove("dropping");
    if (!file) return;
    event.preventDefault();
    open(file, event.target);
  };
  addEventListener("dragover", onDragOver, { signal });
  addEventListener("dragleave", () => zone.classList.remove("dropping"), { signal });
  addEventListener("drop", onDrop, { signal });
}

/** Makes a button that opens a file, with the hidden input that it needs. */
export function filePicker(label: string, open: (file: File) => void): HTMLElement[] {
  const picker = element("input", { type: "file", hidden: "" });
  picker.addEventListener("change", () => {
    if (picker.files?.[0]) open(picker.files[0]);
    // Otherwise the same file, saved anew, could not be opened again.
    picker.value = "";
  });
  return [button(label, () => picker.click()), picker];
}

/** Tells whether a file is a workbook or a .npy file, which only the worker can read. */
export function isForWorker({ binaryFormat }: InputFile): boolean {
  return binaryFormat === "zip" || binaryFormat === "npy";
}

export function cannotOpen({ name }: File, reason: unknown): string {
  return `Cannot open ${name}. ${reason instanceof Error ? reason.message : reason}`;
}
