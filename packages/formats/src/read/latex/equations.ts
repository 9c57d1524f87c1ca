// A system of equations in LaTeX, as in cases, aligned or array.

import type { Expression } from "@ringmat/expression";
import type { ParseOptions } from "../input/options.ts";
import { parseEntry } from "./entry.ts";
import { type FunctionValue, functionValuesIn } from "./function-values.ts";
import { SymbolTable } from "./symbol-table.ts";
import { changeOfDepth, errorAt, isDigits, type Token, Tokenizer, withPlace } from "./tokens.ts";

/** Tokens that only lay a system out. */
const LAYOUT =
  /^(?:&|\$\$?|\\[[\](){}]|\\(?:left|right|nonumber|notag|displaystyle)|\\(?:begin|end)\{(?:[dr]?cases|align(?:ed)?(?:at)?|eqnarray|equation|gather(?:ed)?|split|array|matrix)\*?\})$/;
const HAS_COLUMNS = /^\\begin\{(?:array|align(?:ed)?at)/;

/** Lists the tokens of each equation. A row, or a comma or a semicolon outside brackets, ends one. */
function rowsOf(tokenizer: Tokenizer): Token[][] {
  const rows: Token[][] = [[]];
  let [depth, previous] = [0, ""];
  for (let token = tokenizer.next(); token.text !== ""; [previous, token] = [token.text, tokenizer.next()]) {
    const { text } = token;
    if (HAS_COLUMNS.test(text)) while (!["}", ""].includes(tokenizer.next().text));
    const isStop = text === "." && (previous === "\\right" || !isDigits(tokenizer.peek()));
    if (LAYOUT.test(text) || isStop) continue;
    depth += changeOfDepth(token);
    if (text === "\\\\" || (depth === 0 && (text === "," || text === ";"))) rows.push([]);
    else rows[rows.length - 1].push(token);
  }
  return rows.filter((row) => row.length > 0);
}

/** The symbols that stand in for values of functions while a row is parsed. The zeros keep them apart from those of a book. */
const STAND_IN = /Q_\{?000(\d+)\}?/g;

function withStandIns(row: readonly Token[], values: readonly FunctionValue[], first: number): Token[] {
  return values.reduceRight(
    (tokens, { start, end }, k) =>
      tokens.toSpliced(
        start,
        end - start,
        ...["Q", "_", "{", `000${first + k}`, "}"].map((text, at) => ({ ...row[start], text, gap: at ? "" : " " })),
      ),
    [...row],
  );
}

/** Rewrites equations in LaTeX as plain ones, a line each. With `hasFunctions`, they may hold y'(0), \dot x and \frac{dy}{dt}. */
export function latexEquations(text: string, options: ParseOptions, hasFunctions = false): string {
  const tokenizer = new Tokenizer(text);
  const names = new SymbolTable(options);
  const parsed = (tokens: readonly Token[], follower = tokenizer.peek()): Expression =>
    parseEntry(tokens, follower, names, options).expression;
  try {
    const rows = rowsOf(tokenizer);
    const found = hasFunctions ? functionValuesIn(rows) : [];
    const values: FunctionValue[] = [];
    const equations = rows.map((written, i) => {
      const row = withStandIns(written, found[i] ?? [], values.length);
      values.push(...(found[i] ?? []));
      const cuts = row.flatMap((token, k) => (token.text === "=" ? [k] : []));
      if (cuts.length === 0) throw errorAt(row[0], "Expected an equation, with =.");
      return [-1, ...cuts].map((cut, k) => parsed(row.slice(cut + 1, cuts[k]), row[cuts[k]]));
    });
    const places = values.map(({ at }) => (at.length > 0 ? [parsed(at)] : []));
    const print = names.settle([...equations, ...places].flat());
    const plain = equations.map((sides) => sides.map((side) => print(side)).join(" = ")).join("\n");
    return plain.replace(STAND_IN, (whole, k) =>
      values[k] ? `(${values[k].head}${places[k].map((at) => `(${print(at)})`).join("")})` : whole,
    );
  } catch (error) {
    throw withPlace(error, text);
  }
}
