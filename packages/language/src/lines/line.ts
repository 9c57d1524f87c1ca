// A line of a worksheet: a statement, equations, an operation in words, or a pasted matrix.

import { statementsOf } from "@ringmat/expression";
import { splitOutside } from "@ringmat/formats/internal";
import { isOptionName } from "../operations/options.ts";
import { callOfWords } from "./words.ts";

/** A line in the terms of the language. */
export type Line =
  | { readonly kind: "comment" }
  | { readonly kind: "statements" | "equations"; readonly text: string }
  | { readonly kind: "pasted"; readonly text: string; readonly name: string | undefined };

const ASSIGNMENT = /^\s*([\p{L}][\p{L}\p{N}_]*(?:\{\w+\})?)\s*:?=(?!=)/u;
/** Ax = b asks for x. */
const MATRIX_EQUATION = /^\s*[A-Z]([xX])\s*=(?!.*\1)/;
const MAP = /^\s*\p{L}\w*\(\s*\p{L}[\p{L}\p{N}_]*(?:\s*,\s*\p{L}[\p{L}\p{N}_]*)*\s*\)\s*=\s*\([^=]*,[^=]*\)\s*$/u;
const FOREIGN_MATRIX =
  /^(?:\{\s*[{"]|(?:\w+\.)*(?:array|[Mm]atrix|Mat)\s*\(|\$|\\\[|\{\\displaystyle|%%MatrixMarket|[⎡⎛┌│|].*\n)/;
const OPTIONS = /\s+(?:with\s+([a-z]\w+\s*(?:=.*|,.*)?)|for\s+([\p{L}\p{N}_, ]+))$/u;

/** Gives the name that a text starts by defining, as the language spells it. */
export function assignedName(text: string): string | undefined {
  const written = MATRIX_EQUATION.test(text) ? undefined : ASSIGNMENT.exec(text)?.[1];
  const [tokens] = written === undefined ? [] : statementsOf(written);
  return tokens?.length === 2 ? tokens[0].text : undefined;
}

function isPasted(text: string): boolean {
  if (FOREIGN_MATRIX.test(text)) return !text.includes("=") || /^[{\w%]/.test(text) || /matrix\}/.test(text);
  if (!/[\t\n]/.test(text) || /=|[a-z]{3}\(|[-+*/^]\s*\n|^\\/.test(text.replace(/sqrt|sin|cos|exp/g, ""))) return false;
  return splitOutside(text, "\t\n").length > 1;
}

function isEquation(piece: string): boolean {
  const sides = splitOutside(piece.replace(/[=!]=/g, ""), "=");
  return sides.length > 1 && assignedName(piece) === undefined && !MAP.test(piece);
}

/** Gives a call of the operation that solves equations of this kind. Definitions of matrices before them stay statements. */
function callOfEquations(text: string): string | undefined {
  if (/^(?:\$|\\\[|\\left\\\{|\\begin\{(?:cases|align|equation))/.test(text))
    return `solve("${text.replaceAll('"', "")}")`;
  const pieces = splitOutside(text, ",;\n").filter((piece) => piece.trim() !== "");
  if (!pieces.some(isEquation)) return undefined;
  const first = pieces.findIndex((piece) => isEquation(piece) || !/=\s*(?:\[|\(.*,)/.test(piece));
  const system = pieces.slice(first).join(",");
  const isDifferential = /[a-z]['′’]+(?![A-Za-z])|d\w\/d\w/.test(system);
  const index = /[A-Za-z]_?[({]\s*([nk])\s*[-+]\s*\d/.exec(system)?.[1];
  const isRecurrent = index !== undefined && new RegExp(`[A-Za-z](?:_${index}|_?[({]${index}[)}])`).test(system);
  const operation = isDifferential ? "ode" : isRecurrent ? "recurrence" : "solve";
  return [...pieces.slice(0, first), `${operation}(${system.trim()})`].join(";");
}

/** Moves a closing "for x, y" or "with degree = 2" into the last call. */
function withOptions(text: string, rewrite: (rest: string) => string | undefined): string | undefined {
  const { 1: options, 2: unknowns, index } = OPTIONS.exec(text) ?? { 1: "", 2: "", index: text.length };
  const hasOwn = options ? isOptionName(options.replace(/\W.*/, "")) : Boolean(unknowns) && text.includes("=");
  if (!hasOwn) return rewrite(text);
  const rest = text.slice(0, index);
  const call = withOptions(rest, rewrite) ?? (/^\w+\(.*\)$/s.test(rest) ? rest : undefined);
  return call && `${call.slice(0, -1)}, ${options || unknowns})`;
}

export function readLine(written: string): Line {
  const whole = written.replace(/"[^"]*"|#.*/g, (part) => (part[0] === "#" ? "" : part)).trim();
  if (whole === "") return { kind: "comment" };
  const name = assignedName(whole);
  const value = name === undefined ? whole : whole.slice(whole.indexOf("=") + 1).trim();
  if (isPasted(value))
    return {
      kind: "pasted",
      text: (name === undefined ? written : written.slice(written.indexOf("=") + 1)).replace(/^ *\n?|\s+$/g, ""),
      name,
    };
  const call = withOptions(value, (rest) => callOfWords(rest, rest !== value));
  if (call) return { kind: "statements", text: name === undefined ? call : `${name} = ${call}` };
  const system = withOptions(whole, callOfEquations);
  return system ? { kind: "equations", text: system } : { kind: "statements", text: written };
}
