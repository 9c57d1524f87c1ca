// One matrix in LaTeX, as it is copied from a paper, a web page or another system.

import { excerpt, located } from "@ringmat/basics";
import { type Expression, tree } from "@ringmat/expression";
import type { RingmatError } from "@ringmat/ring";
import { NAMED_LETTERS } from "../../symbols/letters.ts";
import { BAR, emptyGrid, type Grid, gridOfRows, scaledBy, transposed } from "../grid/grid.ts";
import type { ParseOptions } from "../input/options.ts";
import { readAfter } from "./after.ts";
import { type BeforeMatrix, readBefore } from "./before.ts";
import { Delimiters } from "./delimiters.ts";
import { looksLikeLatex } from "./detection.ts";
import { isTimes, parseEntry } from "./entry.ts";
import { type Body, type CellReader, opensMatrix, readBody } from "./rows.ts";
import { SymbolTable } from "./symbol-table.ts";
import { changeOfDepth, errorAt, type Token, Tokenizer, withPlace } from "./tokens.ts";

function noMatrix(tokens: readonly Token[], tokenizer: Tokenizer): RingmatError {
  const at = tokens.findLast(({ text }) => /^\\(?:begin|bordermatrix)/.test(text));
  const comment = tokenizer.comments.find(({ text }) => looksLikeLatex(text));
  const found = at && !comment ? `, but found ${excerpt(at.text)}` : comment ? " outside the comments" : "";
  return errorAt(
    comment ?? at ?? tokens[0] ?? tokenizer.peek(),
    `Expected an environment such as pmatrix, bmatrix or array${found}.`,
  );
}

/** Reads the rows. Two environments with a bar between them are joined into one augmented matrix. */
function readAugmentedBody(tokenizer: Tokenizer, opener: Token, readCell: CellReader): Body {
  const left = readBody(tokenizer, opener, readCell);
  const isUnfenced = ({ text }: Token): boolean => /^\\begin\{(?:matrix|array)\}$/.test(text);
  if (!isUnfenced(opener) || tokenizer.peek().text !== BAR || !isUnfenced(tokenizer.peek(1))) return left;
  const bar = tokenizer.next();
  const right = readBody(tokenizer, tokenizer.next(), readCell);
  if (left.rows.length !== right.rows.length)
    throw errorAt(
      bar,
      `The bar has ${left.rows.length} rows on its left, and ${right.rows.length} on its right.`,
      "ragged-rows",
    );
  return { rows: left.rows.map((row, i) => [...row, BAR, ...right.rows[i]]) };
}

function isWord(expression: Expression): boolean {
  if (expression.kind === "negation") return isWord(expression.operand);
  if (expression.kind === "product") return expression.factors.some(isWord);
  const letters =
    expression.kind === "symbol" ? /^(?:math\w+\()?([A-Za-z]{2,})(?![(\w])/.exec(expression.name)?.[1] : undefined;
  return letters !== undefined && !NAMED_LETTERS.has(letters);
}

/** Reads one factor before the matrix. It may be a bare sign, and may end in \cdot. */
function readFactor(
  written: readonly Token[],
  matrix: Token,
  names: SymbolTable,
  isBare: boolean,
  options: ParseOptions,
): Expression {
  const tokens = written.length > 1 && isTimes(written[written.length - 1]) ? written.slice(0, -1) : written;
  if (tokens.length === 1 && /^[-+]$/.test(tokens[0].text)) return tree.integer(tokens[0].text === "-" ? -1n : 1n);
  if (tokens.length === 1 && /^[A-Zfgh]$/.test(tokens[0].text))
    names.note("factor", `Read the ${tokens[0].text} before the matrix as a factor of each entry.`);
  const refusal = (): RingmatError =>
    errorAt(tokens[0], "Expected only a name with its = or a factor before the matrix.");
  if (/^[-+]$/.test(tokens[tokens.length - 1].text) || hasWord(tokens, isBare ? 2 : 3)) throw refusal();
  // In \exp t M, the matrix belongs to the argument.
  if (tokens.some(({ text }) => text === "\\exp") && !/^[)\]}]$/.test(tokens[tokens.length - 1].text)) throw refusal();
  try {
    const { expression, shape } = parseEntry(tokens, matrix, names, options);
    if (shape !== "sum" && !isWord(expression)) return expression;
  } catch (error) {
    throw located(error, "The factor before the matrix");
  }
  throw refusal();
}

/** Whether so many letters stand side by side, outside all brackets, that they are more likely a word than a product. */
function hasWord(tokens: readonly Token[], length: number): boolean {
  let [depth, run] = [0, 0];
  return tokens.some((token) => {
    const { text, gap } = token;
    depth += changeOfDepth(token);
    run = depth === 0 && /^[A-Za-z]$/.test(text) ? (gap === "" ? run : 0) + 1 : 0;
    return run >= length;
  });
}

/** Drops a \det before the matrix. Refuses a factor of a determinant, since c·det A is not det(cA). */
function withoutDeterminant(
  { factors, bars }: BeforeMatrix,
  matrix: Token,
  { onNote }: ParseOptions,
): BeforeMatrix["factors"] {
  const at = factors.findIndex((tokens) => tokens[tokens.length - 1].text === "\\det");
  const isAlone = at === 0 && factors[0].length === 1;
  if (isAlone) onNote?.("Skipped \\det before the matrix.");
  const rest = isAlone ? factors.slice(1) : factors;
  const hasBars = bars === "|";
  if (rest.length > 0 && (bars === "\\|" || matrix.text.startsWith("\\begin{V")))
    onNote?.("Read the double bars as a matrix's brackets, so the factor multiplies each entry.");
  if (rest.length === 0 || (at < 0 && !hasBars && !/^\\(?:begin\{)?v/.test(matrix.text))) return rest;
  if (isAlone && !hasBars) return rest;
  const message = "A factor of a determinant is no factor of its entries. Remove it, and multiply the answer.";
  throw errorAt(rest[0][0], message, "ambiguous-input");
}

function readMatrix(tokenizer: Tokenizer, options: ParseOptions): Grid {
  const start: Token[] = [];
  while (!opensMatrix(tokenizer.peek())) {
    if (tokenizer.peek().text === "") throw noMatrix(start, tokenizer);
    start.push(tokenizer.next());
  }
  const opener = tokenizer.next();
  const [names, delimiters] = [new SymbolTable(options), new Delimiters()];
  const before = readBefore(start, opener, delimiters, options);
  const factors = withoutDeterminant(before, opener, options).map((tokens) =>
    readFactor(tokens, opener, names, !delimiters.isInMathematics, options),
  );
  const expressions = [...factors];
  const body = readAugmentedBody(tokenizer, opener, (tokens, follower) => {
    const { expression } = parseEntry(tokens, follower, names, options);
    expressions.push(expression);
    return expression;
  });
  const end = [tokenizer.next()];
  while (end[end.length - 1].text !== "") end.push(tokenizer.next());
  const { isTransposed, shape } = readAfter(end, delimiters, options);

  names.hasFloats ||= body.rows.some((row) => row.some((cell) => typeof cell === "string" && cell.includes(".")));
  const print = names.settle(expressions);
  const spelled = (cell: string | Expression): string => (typeof cell === "string" ? cell : print(cell));
  const isEmpty = body.rows.length === 0 && shape?.every(Number.isInteger);
  const grid = shape && isEmpty ? emptyGrid(...shape) : gridOfRows(body.rows.map((row) => row.map(spelled)));
  const bar = grid.bar ?? (body.bar !== undefined && body.bar < grid.cols ? body.bar : undefined);
  const read = isTransposed ? { ...transposed(grid), bar: undefined } : { ...grid, bar };
  return factors.length === 0 ? read : scaledBy(read, spelled({ kind: "product", factors }));
}

/** Undoes the doubled backslashes of a string as Python or JSON prints it. */
function unescaped(source: string, { onNote }: ParseOptions): string {
  if (!source.includes("\\\\begin{") || /(?<!\\)\\(?:begin|end)\b/.test(source)) return source;
  onNote?.("Read each \\\\ as one backslash, as in a program's string.");
  return source
    .trim()
    .replace(/^(['"])(.*)\1$/s, "$2")
    .replace(/\\([\\n])/g, (_, escaped) => (escaped === "n" ? "\n" : "\\"));
}

export function readLatex(source: string, options: ParseOptions): Grid {
  const text = unescaped(source, options);
  const tokenizer = new Tokenizer(text);
  try {
    const grid = readMatrix(tokenizer, options);
    if (tokenizer.percentNote) options.onNote?.(tokenizer.percentNote);
    const [first, ...others] = tokenizer.comments;
    if (first)
      options.onNote?.(
        `Skipped the comment "${excerpt(first.text)}"${others.length > 0 ? `, and ${others.length} more` : ""}.`,
      );
    return grid;
  } catch (error) {
    throw withPlace(error, text);
  }
}
