// An entry in the Wolfram Language, turned into ringmat's spelling.

import { excerpt } from "@ringmat/basics";
import {
  APPLIED_TO,
  DOUBLE_STRUCK,
  DOUBLE_STRUCK_I,
  functionNamed,
  GREEK,
  kindOfWord,
  symbolName,
} from "@ringmat/expression";
import { RingmatError } from "@ringmat/ring";
import { isAccentOrFont, WOLFRAM_ACCENTS } from "../../symbols/accents.ts";
import { rootFromSystem } from "../../symbols/indexed-roots.ts";
import { closingBracket, splitOutside, unquoted } from "../grid/splitting.ts";

/**
 * Rewrites \[Alpha] as alpha. Capitals get the prefix Global`, which marks a user's symbol, so that Gamma is no
 * function.
 */
function withGreekNames(text: string): string {
  return text.replace(/\\\[(Capital|Curly)?([A-Z][A-Za-z]+)\]/g, (whole, kind, word) => {
    if (word === "ImaginaryI") return DOUBLE_STRUCK_I;
    if (word === "ExponentialE") return DOUBLE_STRUCK.e;
    if (word === "Degree") return "°";
    const name = kind === "Capital" ? word : word.toLowerCase();
    return GREEK.has(name) ? `${kind === "Capital" ? "Global`" : kind === "Curly" ? "var" : ""}${name}` : whole;
  });
}

/**
 * Puts a * before a round bracket, which only groups in Wolfram. Keeps sqrt(2) and sin(x), which people write all the
 * same.
 */
function withProducts(text: string): string {
  return text.replace(/(?<![A-Za-z])([A-Za-z]*)(?<=[\w\]']) ?\(/g, (whole, word) =>
    kindOfWord(word) === "function" || isAccentOrFont(word) ? whole : `${word}*(`,
  );
}

/** Rewrites a call such as Sqrt[2] or Subscript[a, 1], or gives `undefined` for a function that is not supported. */
function rewrittenCall(head: string, given: readonly string[]): string | undefined {
  const args = given.map((argument) => (argument.startsWith('"') ? unquoted(argument) : withCallsRewritten(argument)));
  const [first, ...others] = args;
  const index = others.join();
  const name = head === "CubeRoot" ? "cbrt" : head.toLowerCase();
  if (args.length === 1 && functionNamed(name)) return `${name}(${first})`;
  if (args.length === 2 && head === "Log") return `(log(${index})/log(${first}))`;
  if (args.length === 2 && head === "Power") return `((${first})^(${index}))`;
  // The third argument of Root only names the method that isolates the roots.
  if (head === "Root" && /^\d+(?:,[01])?$/.test(index)) return rootOfPureFunction(first, Number(others[0]));
  const accent = Object.keys(WOLFRAM_ACCENTS).find((own) => WOLFRAM_ACCENTS[own] === head);
  if (args.length === 1 && accent) return `${accent}(${first})`;
  if (args.length === 2 && head === "Rational") return `((${first})/(${index}))`;
  if (args.length === 2 && head === "Complex") return `((${first}) + (${index})*${DOUBLE_STRUCK_I})`;
  if (args.length === 2 && head === "Overscript" && isAccentOrFont(index)) return `${index}(${first})`;
  if (args.length === 2 && head === "Superscript") return `${first}^{${index}}`;
  if (args.length >= 2 && head === "Subscript")
    return index === "" ? `${first}_` : symbolName.tidy(`${first}_{${index}}`);
  if (args.length === 2 && head === "Indexed") return `${first}[${index.replace(/^\{(.*)\}$/, "$1")}]`;
  const isSymbol = /^(?:Global`|[a-z]|[A-CE-MO-Z]\d*$|$)/.test(head) && kindOfWord(head) !== "function";
  if (isSymbol && args.every((argument) => /^-?\d+$/.test(argument))) return `${head}[${args.join()}]`;
  return isSymbol && args.every(symbolName.isValid) ? `${head}${APPLIED_TO}(${args.join(", ")})` : undefined;
}

function rootOfPureFunction(text: string, index: number): string | undefined {
  const body = /^([^A-Za-z&]*)&$/.exec(text)?.[1];
  return body && rootFromSystem(body.replace(/#1?/g, "x"), index, "Wolfram");
}

function withCallsRewritten(text: string): string {
  // The head is empty where an index follows another call, as in OverHat[x][1].
  const call = /(?<![\w`])((?:Global`)?[A-Za-z]\w*'*|(?<=\])'*)\[/g;
  let [result, copied] = ["", 0];
  // Include the last call's closing bracket, so that a round bracket after it makes a product.
  const plainUpTo = (end: number): string =>
    copied === 0 ? withProducts(text.slice(0, end)) : withProducts(text.slice(copied - 1, end)).slice(1);
  for (let match = call.exec(text); match; match = call.exec(text)) {
    const end = closingBracket(text, call.lastIndex - 1);
    if (end === undefined) break;
    const args = splitOutside(text.slice(call.lastIndex, end), ",").map((argument) => argument.trim());
    const spelling = rewrittenCall(match[1], args);
    if (spelling === undefined)
      throw new RingmatError("unsupported", `The function ${excerpt(match[1])}[...] is not supported.`);
    result += plainUpTo(match.index) + spelling;
    copied = call.lastIndex = end + 1;
  }
  return (result + plainUpTo(text.length)).replaceAll("Global`", "");
}

export function fromWolfram(value: string): string {
  const numbers = value
    .replace(/\bDerivative\[([1-9])\]\[(\w+)\]/g, (_, order, name) => name + "'".repeat(Number(order)))
    .replace(/(?<=[\d.])``?[\d.]*/g, "")
    .replace(/(?<=[\d.])\*\^/g, "e");
  return withCallsRewritten(withGreekNames(numbers));
}
