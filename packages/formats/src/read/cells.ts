import { RingmatError } from "@ringmat/ring";
import { excerpt } from "@ringmat/ring/internal";

/** Splits at each of the `separators` that stands outside brackets and quotes. */
export function splitOutsideBrackets(text: string, separators: string): string[] {
  const parts: string[] = [];
  let start = 0;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === "(") depth++;
    else if (character === ")") depth = Math.max(depth - 1, 0);
    else if (depth === 0 && separators.includes(character)) {
      parts.push(text.slice(start, at));
      start = at + 1;
    }
  }
  parts.push(text.slice(start));
  return parts;
}

/** MATLAB's rule: a space parts entries unless it is beside an operator, and `1 -2` is two entries but `1 - 2` one. */
function splitAtSpaces(text: string): string[] {
  const cells: string[] = [];
  let awaitsOperand = false;
  for (const word of splitOutsideBrackets(text, " \t")) {
    if (word === "") continue;
    if (cells.length > 0 && (awaitsOperand || /^(?:[*/^]|[-+]$)/.test(word))) cells[cells.length - 1] += ` ${word}`;
    else cells.push(word);
    awaitsOperand = "+-*/^".includes(word[word.length - 1]);
  }
  return cells;
}

/** The entries of one row. Commas part them, and spaces too unless `commasOnly`. `row` counts from 1. */
export function splitRow(text: string, row: number, commasOnly: boolean): string[] {
  const parts = splitOutsideBrackets(text, ",").map((part) => part.trim());
  if (parts.at(-1) === "") parts.pop();
  if (parts.includes("")) {
    throw new RingmatError("syntax", `Row ${row}: "${excerpt(text.trim())}" has an empty entry. Write 0 for a zero.`);
  }
  const cells = commasOnly ? parts : parts.flatMap(splitAtSpaces);
  return cells.map((cell) => /^(["'])(.*)\1$/.exec(cell)?.[2] ?? cell);
}
