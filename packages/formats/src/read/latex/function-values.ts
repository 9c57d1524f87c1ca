// Finds the derivatives and the values of unknown functions, which an entry cannot hold. The patterns match tokens, each
// followed by a space.

import type { Token } from "./tokens.ts";

const NAME = String.raw`[A-Za-z] (?:_ (?:\d+ |\{ \d+ \} ))?`;
const ORDER = String.raw`(?:\^ (?:\d |\{ \d \} ))?`;
const D = String.raw`(?:d |\\mathrm \{ d \} )`;
const LEIBNIZ = String.raw`\\frac \{ ${D}(?<order>${ORDER})(?<above>${NAME})\} \{ ${D}(?<below>[a-z] )${ORDER}\} `;
const DOTTED = String.raw`\\(?<dots>d+)ot (?<dotted>\{ ${NAME}\} |${NAME})`;
const PRIMED = `(?<plain>${NAME})(?<primes>(?:' )*)`;
const VALUE = /* @__PURE__ */ new RegExp(
  String.raw`(?<=^| )(?:${LEIBNIZ}|(?:${DOTTED}|${PRIMED})(?:\( (?<at>[^()]+)\) )?)`,
  "g",
);

/** A run of tokens such as y'(0) or \frac{dy}{dt}. */
export interface FunctionValue {
  readonly start: number;
  readonly end: number;
  /** The function with its derivative, in plain text. */
  readonly head: string;
  /** The tokens in its bracket. */
  readonly at: readonly Token[];
}

function candidatesIn(row: readonly Token[]): (FunctionValue & { name: string; isSure: boolean })[] {
  const text = row.map((token) => `${token.text} `).join("");
  const count = (part = ""): number => part.split(" ").length - 1;
  const bare = (part = ""): string => part.replace(/[{} ]/g, "");
  let [start, passed] = [0, 0];
  return [...text.matchAll(VALUE)].map(({ 0: whole, index, groups = {} }) => {
    const { order, above, below, dots = "", dotted, plain, primes, at = "" } = groups;
    [start, passed] = [start + count(text.slice(passed, index)), index];
    const [name, end] = [bare(above ?? dotted ?? plain), start + count(whole)];
    const head = above
      ? `d${bare(order)}${name}/d${bare(below)}${bare(order)}`
      : name + bare(primes) + "'".repeat(dots.length);
    const isShifted = /^[nk](?:[-+]\d+)?$/.test(bare(at)) && bare(at)[0] !== name;
    return { start, end, name, head, at: row.slice(end - 1 - count(at), end - 1), isSure: head !== name || isShifted };
  });
}

/** Lists the values of functions in each row. A letter is a function if it has a derivative, or stands before a bracket such as (n + 1). */
export function functionValuesIn(rows: readonly (readonly Token[])[]): FunctionValue[][] {
  const found = rows.map(candidatesIn);
  const functions = new Set(found.flat().flatMap(({ name, isSure }) => (isSure ? [name] : [])));
  return found.map((row) => row.filter(({ name, at, isSure }) => isSure || (functions.has(name) && at.length > 0)));
}
