// What a cell of a table looks like, before it is read.

import { unlessRefused } from "@ringmat/basics";
import type { Expression } from "@ringmat/expression";
import {
  GREEK,
  isUnknownFunction,
  kindOfWord,
  parseExpression,
  readableEntries,
  symbolName,
  tree,
  withPlainCharacters,
} from "@ringmat/expression";
import { symbolsOf } from "@ringmat/ring/internal";
import { isAccentOrFont } from "../../symbols/accents.ts";
import { NAMED_LETTERS } from "../../symbols/letters.ts";
import type { ParseOptions } from "../input/options.ts";

const MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)";
const DATE = /* @__PURE__ */ new RegExp(
  String.raw`^(?:\d{4}([-/.])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2\d{2}(?:\d\d)?|\d\d?-${MONTH}(?:-\d+)?|${MONTH}-\d\d?|\d{4}-0\d)(?:[ T].*)?$`,
  "i",
);

export function isDate(cell: string): boolean {
  return DATE.test(cell);
}

/** Whether the cell marks a missing value, as `n/a`, `#DIV/0!` or a dash does. */
export function isGap(cell: string): boolean {
  return (
    /^(?:#[A-Z#].*|n\/a|n\.a\.|<NA>|-+|\?|err:\d+)$/i.test(cell) || kindOfWord(cell.replace(/^[-+]/, "")) === "gap"
  );
}

function parsed(cell: string): Expression | undefined {
  return readableEntries([cell], () => false)[0];
}

function hasCall(expression: Expression): boolean {
  return tree.someNode(expression, ({ kind }) => kind === "call" || kind === "constant");
}

/** Parses a cell that applies functions to numbers and letters. With a word, as in log(income) or Time(s), it is a label. */
function formulaOf(cell: string): Expression | undefined {
  const expression = /[(|]|sin|cos|tan|cot|sec|csc|exp|l[no]/i.test(cell) ? parsed(cell) : undefined;
  const isWord = (node: Expression): boolean => {
    const name = node.kind === "symbol" || (node.kind === "call" && isUnknownFunction(node.name)) ? node.name : "";
    const letters = /^[A-Za-z]*/.exec(name)?.[0] ?? "";
    return letters.length > 2 && !NAMED_LETTERS.has(letters) && !kindOfWord(letters);
  };
  return expression && hasCall(expression) && !tree.someNode(expression, isWord) ? expression : undefined;
}

export function isFormula(cell: string): boolean {
  return formulaOf(cell) !== undefined;
}

export function hasSymbol(cell: string): boolean {
  if (!/[^\d\s.,+/-]/.test(cell) || isGap(cell)) return false;
  const formula = formulaOf(cell);
  if (formula) return tree.symbolsIn(formula).some((name) => name !== "pi" && name !== "i");
  return /\p{L}/u.test(
    cell.replace(
      /sqrt|(?<=[\d.])[eE][-+]?\d|(?<=\.\d*)[dDfQ][-+]?\d|(?<=[\d.])(?:im|j)\b|(?<!\p{L})[iⅈ](?![\p{L}\d_])/gu,
      "",
    ),
  );
}

/** Whether the cell is a name, and not an expression such as `2*x`, `-a` or `x + 1`. */
function isLabel(cell: string): boolean {
  // R prints [1,] and [,1] where a matrix has no names.
  if (isDate(cell) || /^\[(?:\d+,|,\d+)\]$/.test(cell)) return true;
  const formula = formulaOf(cell);
  if (formula) return formula.kind === "call" && hasSymbol(cell);
  return (
    hasSymbol(cell) &&
    (!/[-+*/^²³]|^[\d.]/.test(withPlainCharacters(cell)) || !couldBeEntry(cell) || /^\p{L}{2,}[-/]\p{L}+$/u.test(cell))
  );
}

/** Whether the cell could be an entry at all. Words with a space between them are not. */
export function couldBeEntry(cell: string): boolean {
  if (isFormula(cell)) return true;
  if (isDate(cell) || /\p{L}{2} \p{L}|\p{L} \p{L}{2}/u.test(cell)) return false;
  return unlessRefused(() => !hasCall(parseExpression(cell)), false);
}

/** Whether the cell is a label that nobody would use as a symbol, such as `Cost` or `New York`. */
export function isClearlyWord(cell: string): boolean {
  if (!isLabel(cell) || isFormula(cell)) return false;
  const word = /^\p{L}*/u.exec(cell)?.[0] ?? "";
  const isMarked = cell[word.length] === "(" && isAccentOrFont(word);
  return !couldBeEntry(cell) || (word.length >= 3 && !isMarked && !GREEK.has(word.replace(/^var/, "")));
}

/** Whether the ring that was asked for has the symbol that starts the cell. */
export function isInRing(cell: string, { ring }: ParseOptions): boolean {
  return ring !== undefined && symbolsOf(ring).includes(symbolName.scan(cell, Number(cell[0] === "("))?.name ?? "");
}

/** Whether the cell is a name or a remark. An amount such as `EUR 5` is neither, and nor is `sin x`. */
export function isText(cell: string, options: ParseOptions): boolean {
  const word = /^\p{L}+/u.exec(cell)?.[0];
  if (word === undefined || (kindOfWord(word) === "function" && /^[ ([]/.test(cell.slice(word.length)))) return false;
  if (isInRing(cell, options) || /^\p{L}\(/u.test(cell)) return false;
  if (/^\S+ [-+]?[\d.,]+$/.test(cell)) return /^(?!About|Approx|Over|Under)\p{Lu}\p{Ll}+ \d+$/u.test(cell);
  // A code such as A, B2, AB-12 or ok may be text. A small letter, a Greek one, or one with an index is a symbol.
  const isCode = /^(?:\p{Lu}[\p{L}\d]*|\p{Lu}'\p{L}{2,}|\p{Lu}{2,}-\d+|[a-z]{2})$/u.test(cell);
  return (isCode && !GREEK.has(cell) && hasSymbol(cell)) || isClearlyWord(cell);
}

/** Whether a row has numbers after its first cell, and beside them only text that is no entry. */
export function isNumeric(row: readonly string[], options: ParseOptions): boolean {
  const symbolic = row.slice(1).filter(hasSymbol);
  return symbolic.length === 0 || (symbolic.every((cell) => isText(cell, options)) && !row.every(hasSymbol));
}

/** Whether all cells are labels. `i` counts as one among other names, and alone as the imaginary unit. */
export function areLabels(cells: readonly string[]): boolean {
  return cells.every((cell) => cell === "i" || isLabel(cell)) && cells.some(isLabel);
}

const TOTAL =
  /(?<!\p{L})(?:total(?:s|e|t|en)?|totaal|sums?|summ[ae]|somme|suma|gesamt\p{L}*|итого|всего)(?!\p{L})|^(?:all|[Σ∑]|合计|合計)$/iu;

export function isTotal(cell: string): boolean {
  return TOTAL.test(cell);
}

/** Drops the "Total" that may end a line of numbered labels. */
function withoutTotal(cells: readonly string[]): readonly string[] {
  return isTotal(cells.at(-1) ?? "") ? cells.slice(0, -1) : cells;
}

/** Whether the cell is a year, a part of one, or a span of years: 2020, 2020Q1, 2020/21. */
export function isPeriod(cell: string): boolean {
  return /^(?:FY ?)?(?:1[6-9]|2[01])\d\d(?:[-/–]\d\d(?:\d\d)?|[- ]?[QH]\d|\.0)?$/.test(cell);
}

/** Whether the cells are periods that only rise or only fall. */
export function arePeriods(labels: readonly string[]): boolean {
  const cells = withoutTotal(labels);
  if (cells.length === 0 || !cells.every(isPeriod)) return false;
  const rises = cells.slice(1).map((cell, k) => (cell === cells[k] ? undefined : cell > cells[k]));
  return rises.every((rise) => rise !== undefined && rise === rises[0]);
}

export function countsFrom(start: number, labels: readonly string[]): boolean {
  const cells = withoutTotal(labels);
  return cells.length > 0 && cells.every((cell, k) => cell === String(start + k));
}
