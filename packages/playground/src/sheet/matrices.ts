// The ways to enter a matrix without typing its brackets: a grid, and a file.

import { InputFile } from "@ringmat/formats/internal";
import { MAX_GRID_SIDE } from "../protocol/messages.ts";
import { button } from "../widgets/dom.ts";
import { cannotOpen, isForWorker } from "../widgets/files.ts";
import { createGrid, EMPTY_GRID } from "../widgets/grid.ts";
import { insert } from "../widgets/keys.ts";
import { ask } from "../widgets/pool.ts";
import { say } from "../widgets/status.ts";
import type { Line } from "./line.ts";
import type { Sheet } from "./sheet.ts";

/** A longer text makes a line's box slow. */
const MAX_LINE_LENGTH = 1_000_000;

function freshName(sheet: Sheet): string {
  const text = sheet.state.sheet;
  const names = [..."ABCDEFGKLMN", ...sheet.lines.map((_, k) => `M${k + 1}`)];
  return names.find((name) => !text.includes(name)) ?? "M";
}

/** Finds the pair of square brackets around the caret or before it, or else the first. An index such as A[1, 2] is none. */
function literalAt({ text, box }: Line): RegExpExecArray | undefined {
  const literals = [...text.matchAll(/(?<![\w\]])\[(?:[^[\]]|\[[^[\]]*\])*\]/g)];
  return literals.findLast(({ index }) => index <= box.selectionStart) ?? literals[0];
}

/** Opens a grid on the matrix of the active line, or on a new one. If one is open, it closes that. */
export async function toggleGrid(sheet: Sheet): Promise<void> {
  let line = sheet.active;
  if (line.editor.hasChildNodes()) return line.editor.replaceChildren();
  const isNew = !literalAt(line);
  const zeros = "[0, 0, 0; 0, 0, 0; 0, 0, 0]";
  if (isNew && /[=(,+*-]\s*\)?$|\bof\s*$/.test(line.text)) insert(line.box, zeros);
  else if (isNew) line = sheet.addBelow(line, `${freshName(sheet)} = ${zeros}`);
  const { 0: literal = "", index = 0 } = literalAt(line) ?? {};
  const { text, editor } = line;
  const reply =
    isNew || /^\[\s*\]$/.test(literal)
      ? undefined
      : await ask({ kind: "read", source: literal, options: {} }, "understood");
  if (reply?.kind === "error") return say(reply.message);
  if (reply && !reply.cells) return say(`A grid has at most ${MAX_GRID_SIDE} rows and columns.`);
  if (line.text !== text) return undefined;
  const onChange = (own: string): void =>
    sheet.write(line, text.slice(0, index) + own + text.slice(index + literal.length), true);
  const close = button("Done", () => {
    editor.replaceChildren();
    line.box.focus();
  });
  editor.append(createGrid(reply?.cells ?? EMPTY_GRID, reply?.bar, onChange));
  editor.querySelector(".resizers")?.append(close);
  return editor.querySelector("input")?.focus();
}

/** Gives the file's matrix a line. Text stays as it is, so that the options for tables apply to it. */
export async function openFile(sheet: Sheet, file: File): Promise<void> {
  const refuse = (reason: unknown): void => say(cannotOpen(file, reason));
  const tooLong = "It is too long for a line. Open it under One operation.";
  try {
    InputFile.requireSize(file.size);
    const content = new InputFile(new Uint8Array(await file.arrayBuffer()));
    const source = isForWorker(content)
      ? { name: file.name, content: file }
      : content.text().replace(/\r\n?/g, "\n").trimEnd();
    const isTable = typeof source === "string" && /^[^=[]*\n[^=[]*$/.test(source);
    const reply = isTable ? undefined : await ask({ kind: "read", source, options: sheet.options }, "understood");
    if (reply?.kind === "error") return refuse(reply.message);
    const text = reply?.text ?? `\n${source}`;
    if (text.length > MAX_LINE_LENGTH) return refuse(tooLong);
    sheet.addBelow(sheet.active, `${freshName(sheet)} = ${text}`);
    return say(reply?.summary ?? "");
  } catch (error) {
    return refuse(error);
  }
}
