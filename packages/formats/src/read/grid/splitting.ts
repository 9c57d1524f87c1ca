import { excerpt } from "@ringmat/basics";
import { RingmatError } from "@ringmat/ring";
import { isBareArgument, withBarsAsCalls } from "./bare-arguments.ts";
import { BAR, syntaxAt } from "./grid.ts";

const QUOTES = new Map([
  ['"', '"'],
  ["'", "'"],
  ["“", "”"],
  ["‘", "’"],
]);

/** Finds where the bracket that opens at `from` closes. */
export function closingBracket(text: string, from: number): number | undefined {
  for (let [at, depth] = [from, 0]; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 40 || code === 91 || code === 123) depth++;
    else if ((code === 41 || code === 93 || code === 125) && --depth === 0) return at;
  }
  return undefined;
}

/** Strips a pair of brackets that encloses the whole text, or gives `undefined` where there is none. */
export function insideOf(text: string): string | undefined {
  if (!"([{".includes(text[0] ?? "x") || text.at(-1) !== ")]}"["([{".indexOf(text[0])]) return undefined;
  return (closingBracket(text, 0) ?? text.length) < text.length - 1 ? undefined : text.slice(1, -1).trim();
}

/** Strips the round brackets of a list such as `(1, 2)`, or gives `undefined` for other text. */
export function tupleOf(text: string): string | undefined {
  const inside = text.startsWith("(") ? insideOf(text) : undefined;
  return inside?.includes(",") && splitOutside(inside, ",").length > 1 ? inside : undefined;
}

/** Gives the closing quote, if a quotation starts here. After a name or a bracket, `'` is a prime instead. */
function closingQuote(text: string, at: number): string | undefined {
  const closer = QUOTES.get(text[at]);
  return closer && !/[\p{L}\p{M}\p{N}_)\]}'’]/u.test(text[at - 1] ?? "") ? closer : undefined;
}

/** Splits at each of the `separators` that stands outside brackets and quotes. */
export function splitOutside(text: string, separators: string): string[] {
  const parts: string[] = [];
  const opened: number[] = [];
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character >= "0" && character <= "9") continue;
    if (opened.length === 0 && separators.includes(character)) {
      parts.push(text.slice(start, at));
      start = at + 1;
    } else if ("([{".includes(character)) opened.push(at);
    else if (")]}".includes(character)) {
      const opener = text[opened.pop() ?? -1];
      if (opener !== "([{"[")]}".indexOf(character)]) throw syntaxAt(text, "The brackets do not fit", at);
    } else {
      const closer = closingQuote(text, at);
      const end = closer === undefined ? at : text.indexOf(closer, at + 1);
      if (end < 0) throw syntaxAt(text, "A quote is not closed", at);
      at = end;
    }
  }
  if (opened.length > 0)
    throw syntaxAt(text, "The brackets do not fit, or the input is cut short: one is left open", opened.at(-1));
  parts.push(text.slice(start));
  return parts;
}

export const SPACES = " \t\n\u00a0\u2002\u2003\u2009\u3000";

/**
 * Splits by MATLAB's rule: a space separates entries unless it is beside an operator. So `1 -2` is two entries, and
 * `1 - 2` is one.
 */
export function splitAtSpaces(text: string): string[] {
  const cells: string[] = [];
  let awaitsOperand = false;
  let end = -1;
  let previous = "";
  for (const word of splitOutside(text, SPACES)) {
    // Columns are padded with more than one space, so only a single one stands before an argument.
    const isArgument =
      previous.length > 1 && text[end] === " " && /[A-Za-z]/.test(previous) && isBareArgument(previous, word);
    end += word.length + 1;
    previous = word;
    if (word === "") continue;
    const isPercentSign = word[0] === "%" && !/^%[a-z]/.test(word) && /[\p{N}.]$/u.test(cells.at(-1) ?? "");
    if (cells.length > 0 && (awaitsOperand || isArgument || isPercentSign || /^(?:[*/^×·⋅÷]|[-+−–]$)/.test(word)))
      cells[cells.length - 1] += ` ${word}`;
    else cells.push(word);
    awaitsOperand = "+-−–*/^×·⋅÷".includes(word[word.length - 1]);
  }
  return cells;
}

const GROUPED = /^[-+−]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?$/;

/** Strips a cell's quotes. Inside them it decodes JSON's escapes, and drops commas that group thousands. */
export function unquoted(cell: string): string {
  if (cell.length < 2 || QUOTES.get(cell[0]) !== cell.at(-1)) return cell;
  const inside = cell
    .slice(1, -1)
    .replace(/\\u([\da-f]{4})|\\\//gi, (_, code) => (code ? String.fromCharCode(Number.parseInt(code, 16)) : "/"))
    .trim();
  return GROUPED.test(inside) ? inside.replaceAll(",", "") : inside;
}

/** Splits a row into entries at commas, and at spaces too unless `commasOnly`. `row` counts from 1, for errors. */
export function splitRow(text: string, row: number, commasOnly: boolean): string[] {
  return splitOutside(withBarsAsCalls(text), BAR).flatMap((side, k) => {
    const parts = splitOutside(k > 0 ? side.replace(/^\s*,/, "") : side, ",").map((part) => part.trim());
    if (parts.at(-1) === "") parts.pop();
    const empty = parts.indexOf("");
    if (empty >= 0) {
      const source = {
        text: side,
        offset: splitOutside(side, ",")
          .slice(0, empty + 1)
          .join().length,
      };
      throw new RingmatError(
        "syntax",
        `Row ${row}, column ${empty + 1}: "${excerpt(text.trim())}" has an empty entry. Write 0 for a zero.`,
        source,
      );
    }
    const cells = (commasOnly ? parts : parts.flatMap(splitAtSpaces)).map(unquoted);
    return k > 0 ? [BAR, ...cells] : cells;
  });
}
