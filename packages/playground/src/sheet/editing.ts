// What keys and pastes do among the lines.

import { byId } from "../widgets/dom.ts";
import { insert } from "../widgets/keys.ts";
import { ask } from "../widgets/pool.ts";
import { say } from "../widgets/status.ts";
import type { Line } from "./line.ts";
import type { Sheet } from "./sheet.ts";
import { linesOf } from "./text.ts";

/** A paste that is a matrix of another system, or a table. */
const FOREIGN = /[\t\n]|\\begin|\{\s*\{|(?:array|matrix)\s*\(/i;

function aroundSelection({ text, box }: Line): [before: string, after: string] {
  return [text.slice(0, box.selectionStart), text.slice(box.selectionEnd)];
}

function isInBrackets(before: string): boolean {
  return before.split(/[([{]/).length > before.split(/[)\]}]/).length;
}

/** Tells whether the key did something other than type. */
function handleKey(
  sheet: Sheet,
  line: Line,
  { key, shiftKey, ctrlKey, metaKey, altKey, isComposing }: KeyboardEvent,
): boolean {
  const { lines } = sheet;
  const place = lines.indexOf(line);
  const [before, after] = aroundSelection(line);
  const [above, below] = [lines[place - 1], lines[place + 1]];
  const isCaret = before.length + after.length === line.text.length;
  if (shiftKey || ctrlKey || metaKey || altKey || isComposing) return false;
  if (key === "Enter") {
    // Within brackets, Enter starts a new row of the matrix.
    if (isInBrackets(before)) return false;
    if (after === "" && isCaret && below?.text === "") below.box.focus();
    else sheet.replace(place, 1, [before, after], 0);
  } else if (key === "Backspace" && isCaret && before === "" && above) {
    if (!below) above.box.focus();
    else sheet.replace(place - 1, 2, [above.text + after], above.text.length);
  } else if (key === "Delete" && isCaret && after === "" && below)
    sheet.replace(place, 2, [before + below.text], before.length);
  else if (key === "ArrowUp" && above && !before.includes("\n") && (before === "" || line.box.offsetHeight < 50))
    above.box.focus();
  else if (key === "ArrowDown" && below && !after.includes("\n") && (after === "" || line.box.offsetHeight < 50))
    below.box.focus();
  else return false;
  return true;
}

/** Several statements become lines. A matrix stays as it is if it fills the line, and inside a formula it is written anew. */
async function handlePaste(sheet: Sheet, line: Line, event: ClipboardEvent): Promise<void> {
  const pasted = (event.clipboardData?.getData("text") ?? "").replace(/\r\n?/g, "\n").trimEnd();
  const [before, after] = aroundSelection(line);
  if (!FOREIGN.test(pasted)) return;
  const texts = linesOf(before + pasted + after);
  if (texts.length > 1 && /^(?:#|\p{L}\w*\s*=\s*[[(]|[a-z]{2,}(?:\(| of ))/mu.test(pasted) && !/\t/.test(pasted)) {
    event.preventDefault();
    sheet.replace(sheet.lines.indexOf(line), 1, texts);
    return;
  }
  if (/^\s*(?:\S+\s*=\s*)?$/.test(before + after) || pasted.includes("=")) return;
  event.preventDefault();
  const reply = await ask({ kind: "read", source: pasted, options: sheet.options }, "understood");
  if (reply.kind === "error") insert(line.box, pasted);
  else {
    insert(line.box, reply.text ?? pasted);
    if (reply.summary) say(reply.summary);
  }
}

export function enableEditing(sheet: Sheet, signal: AbortSignal): void {
  const list = byId("lines");
  const lineOf = ({ target }: Event): Line | undefined => sheet.lines.find(({ box }) => box === target);
  list.addEventListener("keydown", (event) => {
    const line = lineOf(event);
    if (line && handleKey(sheet, line, event)) event.preventDefault();
  });
  list.addEventListener("paste", (event) => {
    const line = lineOf(event);
    if (line) void handlePaste(sheet, line, event);
  });
  // A phone undoes by a gesture, and a browser from its menu.
  list.addEventListener("beforeinput", (event) => {
    if (!lineOf(event) || !event.inputType.startsWith("history")) return;
    event.preventDefault();
    sheet.undo(event.inputType === "historyUndo" ? -1 : 1);
  });
  const onShortcut = (event: KeyboardEvent): void => {
    const key = event.key.toLowerCase();
    if (
      !(event.ctrlKey || event.metaKey) ||
      event.altKey ||
      !["z", "y"].includes(key) ||
      event.target instanceof HTMLInputElement
    )
      return;
    event.preventDefault();
    sheet.undo(key === "y" || event.shiftKey ? 1 : -1);
  };
  addEventListener("keydown", onShortcut, { signal });
}
